/** The answer by itself: the question, the picture, one thing to drag, and the proof as a sum. */

import type { ComponentChildren, JSX } from "preact";
import type { Frame } from "../../../pkg/kappaflow";
import { Panes, SlashSwitch } from "./Stage";
import { watch } from "../../session/playback";
import { mode, type Run } from "../../session/screen";
import { storyOf } from "../../session/stories";
import { factsOf } from "../../session/stories/story";
import { Icon } from "../../base/widgets/Icon";
import { Prose } from "../../base/widgets/Prose";
import { Warnings } from "./Warnings";
import { Evidence } from "./CutTable";

/** The cut's sum stands out in the colour of its arcs. */
function WithSum({ text, sum }: { text: string; sum?: string }): JSX.Element {
  const at = sum?.includes("=") ? text.indexOf(sum) : -1;
  if (!sum || at < 0) return <Prose text={text} />;
  return (
    <>
      <Prose text={text.slice(0, at)} />
      <b class="sum">{sum}</b>
      <Prose text={text.slice(at + sum.length)} />
    </>
  );
}

function invitation({ overview }: Run, { lambda }: Frame): string {
  if (overview.pairs) return "Choose any two nodes to see the cut between them.";
  if (lambda) return "Drag λ to see the flow and its cut there.";
  if (overview.horizon !== undefined) return "Drag the time to see what is on its way.";
  return "Each arc shows its flow and its bounds. Point at one for more.";
}

/** For a picture that has its evidence in a column beside it. */
export function Question({ run, hint }: { run: Run; hint?: string }): JSX.Element {
  const story = storyOf(run);
  return (
    <div class="question">
      <h2>{story?.question ?? run.overview.question}</h2>
      <p>{story?.story ?? hint}</p>
    </div>
  );
}

/** The answer in words, and the way to its steps. */
export function Conclusion({ run: { overview }, children }: { run: Run; children: ComponentChildren }): JSX.Element {
  return (
    <div class="conclusion">
      <p role="status">{children}</p>
      {overview.unanimated
        ? (overview.shapes.length > 0 || overview.map) && <p class="quiet">{overview.unanimated}</p>
        : mode.value !== "embed" && (
            <button class="primary" onClick={() => void watch()}>
              <Icon name="play" /> Watch it being solved
            </button>
          )}
    </div>
  );
}

export function AnswerView({ run, frame }: { run: Run; frame: Frame }): JSX.Element {
  const { overview } = run;
  const [story, facts] = [storyOf(run), factsOf(run, frame)];
  const [headline, reason] = (facts && story?.answer?.(facts)) ?? frame.verdict ?? [overview.summary, ""];
  const [first] = frame.panes;
  // "3 of 5" speaks for itself, but lower bounds and transit times do not.
  const needsKey = first && (first.picture.clock !== undefined || first.picture.arcs.some(({ lower }) => lower !== 0));
  const isDrawn = overview.shapes.length > 0 || overview.map !== undefined;
  return (
    <>
      <div class="question">
        <h2>{story?.question ?? overview.question}</h2>
        <p>{story?.story ?? (isDrawn && invitation(run, frame))}</p>
      </div>
      <section class={`card stage solved ${overview.pairs ? "forest" : ""}`} aria-label="Answer and proof">
        <div class="picture">
          {needsKey && <p class="legend">{first.picture.key}</p>}
          {overview.warnings.length > 0 && <Warnings run={run} />}
          {isDrawn ? <Panes run={run} frame={frame} view="flow" /> : <p class="notice alone">{overview.unanimated}</p>}
        </div>
        <div class="plot">
          <Evidence run={run} frame={frame} />
          {isDrawn && frame.charts.length === 0 && !overview.pairs && <SlashSwitch run={run} />}
        </div>
        <Conclusion run={run}>
          <strong>{headline}</strong> <WithSum text={reason} sum={frame.proof?.sum} />
        </Conclusion>
      </section>
    </>
  );
}
