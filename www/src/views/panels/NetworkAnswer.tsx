/** Shows the answer on a network: the question, the picture, the plot or the cut, and the conclusion. */

import type { Frame } from "#wasm";
import type { ComponentChildren, JSX } from "preact";
import { Prose } from "../../base/widgets/Prose";
import type { AnswerProps, Run } from "../../session/run";
import { storyOf } from "../../session/stories";
import { factsOf } from "../../session/stories/story";
import { ClockSwitch } from "./clock";
import { Conclusion } from "./Conclusion";
import { QuestionHeading } from "./QuestionHeading";
import { SlashSwitch } from "./switches";
import { Warnings } from "./Warnings";
import "./network-answer.css";

/** Writes a text in which the cut's sum has the colour of the cut's arcs. */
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

function usualHint({ overview }: Run, { lambda }: Frame): string {
  if (lambda) return "Drag λ to see the flow and its cut there.";
  if (overview.horizon !== undefined) return "Drag the time to see what is on its way.";
  return "Each arc shows its flow and its bounds. Point at one for more.";
}

interface Props extends AnswerProps {
  /** A sentence that tells the user what can be done with the picture. */
  hint?: string;
  /** A further class for the card that holds the picture. */
  stageClass?: string;
  /** Whether the arcs carry flows, which can be written in two ways. */
  hasFlow?: boolean;
  /** An application's own panel. */
  children?: ComponentChildren;
}

export function NetworkAnswer(props: Props): JSX.Element {
  const { run, frame, filePanel, hint = usualHint(run, frame), stageClass = "", hasFlow = true, children } = props;
  const { overview, view } = run;
  const facts = factsOf(run, frame);
  const [headline, reason] = (facts && storyOf(run)?.answer?.(facts)) ?? frame.verdict ?? [overview.summary, ""];
  const picture = frame.panes[0]?.picture;
  // A label such as "3 of 5" explains itself, but lower bounds and time need a key.
  const needsKey = picture && (overview.horizon !== undefined || picture.arcs.some(({ lower }) => lower !== 0));
  return (
    <>
      <QuestionHeading run={run} hint={view.network && hint} />
      <section class={`card stage solved ${stageClass}`} aria-label="Answer and proof">
        <div class="picture">
          {needsKey && (
            <div class="picture-key">
              <ClockSwitch run={run} frame={frame} />
              <p class="legend">{picture.key}</p>
            </div>
          )}
          <Warnings run={run} />
          {view.network?.({ run, frame, style: "flow" }) ?? <p class="notice alone">{overview.unanimated}</p>}
        </div>
        <div class="plot">
          {view.evidence({ run, frame })}
          {view.network && hasFlow && frame.charts.length === 0 && <SlashSwitch run={run} />}
        </div>
        <Conclusion run={run}>
          <strong>{headline}</strong> <WithSum text={reason} sum={frame.proof?.sum} />
        </Conclusion>
      </section>
      {children}
      {filePanel}
    </>
  );
}
