import type { ComponentChildren, JSX } from "preact";
import type { Run } from "../../session/run";
import { QuestionHeading } from "./QuestionHeading";
import "./large-answer.css";

/** The class that lays out a `LargeAnswer`. */
export const LARGE_ANSWER = "answering large";

interface Props {
  run: Run;
  hint?: string;
  /** The cards in the column beside the picture. */
  side: ComponentChildren;
  /** The picture and its conclusion. */
  children: ComponentChildren;
}

/** An answer whose picture takes most of the page, with its evidence in a column beside it. */
export function LargeAnswer({ run, hint, side, children }: Props): JSX.Element {
  return (
    <>
      <QuestionHeading run={run} hint={hint} />
      <section class="card stage" aria-label="Answer and proof">
        {children}
      </section>
      <div class="side">{side}</div>
    </>
  );
}
