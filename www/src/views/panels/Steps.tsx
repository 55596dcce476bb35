/** The steps of a run: the network with this step's sentence, the timeline, the evidence and the pseudocode. */

import type { ComponentChildren, JSX } from "preact";
import type { Run, ViewProps } from "../../session/run";
import { storyOf } from "../../session/stories";
import { CodePanel } from "./CodePanel";
import { stylesOf } from "./networkStyles";
import { Sentence } from "./Sentence";
import { Transport } from "./timeline/Transport";
import { Warnings } from "./Warnings";
import "./steps.css";

/** Returns the sentence that is shown before the first step, which states the question. */
function opening(run: Run): [headline: string, reason: string] {
  const story = storyOf(run);
  const ofAlgorithm = story?.steps?.[run.overview.algorithm];
  return [
    story?.question ?? run.overview.question,
    ofAlgorithm ?? story?.story ?? "This is the network as it was given. Press Play, or step forward.",
  ];
}

function Stage({ run, frame, stageClass }: ViewProps & { stageClass: string }): JSX.Element {
  const { overview, view } = run;
  const verdict = frame.shows === "network" ? opening(run) : frame.verdict;
  return (
    <section class={`card stage ${overview.find ? "racing" : ""} ${stageClass}`} aria-label="Network">
      {view.toolbar?.({ run, frame })}
      <Warnings run={run} />
      {overview.unanimated && <p class={view.network ? "notice" : "notice alone"}>{overview.unanimated}</p>}
      {view.network?.({ run, frame, style: stylesOf(overview, frame.panes).style })}
      <div class="sentence" role="status" tabIndex={0}>
        {verdict ? (
          <Sentence headline={verdict[0]} reason={verdict[1]} />
        ) : (
          frame.panes.map((pane, index) => <Sentence key={index} {...pane} />)
        )}
      </div>
    </section>
  );
}

interface Props extends ViewProps {
  /** A further class for the card that holds the network. */
  stageClass?: string;
  evidenceLabel?: string;
  /** An application's own panel. */
  children?: ComponentChildren;
}

export function Steps({ run, frame, stageClass = "", evidenceLabel = "Plot", children }: Props): JSX.Element {
  return (
    <>
      <Stage run={run} frame={frame} stageClass={stageClass} />
      {!run.overview.unanimated && <Transport overview={run.overview} frame={frame} />}
      {children}
      <section class="card plot" aria-label={evidenceLabel}>
        {run.view.evidence({ run, frame })}
      </section>
      <CodePanel run={run} panel={frame.panel} />
    </>
  );
}
