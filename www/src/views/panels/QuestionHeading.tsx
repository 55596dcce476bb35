import type { JSX } from "preact";
import type { Run } from "../../session/run";
import { storyOf } from "../../session/stories";
import "./question.css";

/** The question above an answer. Under it stands the example's story, or else the hint. */
export function QuestionHeading({ run, hint }: { run: Run; hint?: string }): JSX.Element {
  const story = storyOf(run);
  return (
    <div class="question">
      <h2>{story?.question ?? run.overview.question}</h2>
      <p>{story?.story ?? hint}</p>
    </div>
  );
}
