/** The comparison shows the run on show beside another algorithm's run, and moves through both with one clock. */

import type { FrameRequest, Overview } from "#wasm";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { shortened } from "../../base/text/measure";
import { sentence } from "../../base/text/sentence";
import { IconButton } from "../../base/widgets/Icon";
import { Picker } from "../../base/widgets/Picker";
import type { Refusal } from "../../base/worker/refusal";
import { rivalLastStep } from "../../session/playback";
import { algorithmTitle, rivalOf } from "../../session/run";
import { begin, display, leave, type Shown } from "../../session/screen";
import { consult, moveTo, requested } from "../../session/solving";
import { report } from "../../session/status";
import { useOwnRun, type OwnRun } from "../../session/useOwnRun";
import { Diagram } from "../../views/diagram/Diagram";
import type { Historian } from "../../views/panels/HistoryList";
import { Legend } from "../../views/panels/Legend";
import { stylesOf } from "../../views/panels/networkStyles";
import { Sentence } from "../../views/panels/Sentence";
import { StyleSwitch } from "../../views/panels/switches";
import { Transport } from "../../views/panels/timeline/Transport";
import { agreementOf, type Finding } from "./agreement";
import { onOneClock, Tally } from "./tally";
import "./compare.css";

/** Fetches the rival's frame for a moment. A request that a later one has overtaken is skipped. */
function useRivalFrame(own: OwnRun | undefined, request: FrameRequest): Shown | undefined {
  const [shown, setShown] = useState<Shown>();
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let isWanted = true;
    queue.current = queue.current.then(async () => {
      const outcome = isWanted ? await own?.solver.frame(request) : undefined;
      if (outcome?.kind === "failed") report(outcome.refusal);
      if (own && outcome?.kind === "done") setShown({ run: own.run, moment: request, frame: outcome.output });
    });
    return () => {
      isWanted = false;
    };
  }, [own, request]);
  return shown?.run === own?.run ? shown : undefined;
}

/**
 * Returns the moment at which to show the rival. It follows the first run's λ wherever its own steps allow, and once it
 * is done it stays at that λ, so that the two runs end at one λ.
 */
function rivalMoment({ moment, frame }: Shown, lastStep: number): FrameRequest {
  return { ...moment, lambda: frame.lambda?.exact, pinned: moment.pinned || moment.step >= lastStep };
}

function isDone({ run, moment }: Shown): boolean {
  return moment.step >= run.overview.lastStep;
}

function findingOf({ run, frame }: Shown): Finding {
  return { title: algorithmTitle(run), overview: run.overview, lambda: frame.lambda };
}

/** Says whether the two runs agree, once both are done and the rival's frame has caught up with the first run's λ. */
function Verdict({ first, second }: { first: Shown; second: Shown | undefined }): JSX.Element {
  const areDone = second && isDone(first) && isDone(second) && first.frame.lambda?.exact === second.frame.lambda?.exact;
  const agreement = areDone ? agreementOf(findingOf(first), findingOf(second)) : undefined;
  return (
    <p class="agreement" aria-live="polite">
      {agreement ? (
        <>
          <strong>{agreement.agrees ? "✓ They agree." : "✗ They do not agree."}</strong> {agreement.reason}
        </>
      ) : (
        <span class="quiet">Go to the end to see whether the two agree.</span>
      )}
    </p>
  );
}

/** Lists how many events of each kind have happened up to `step`, beside the totals of the whole run. */
function Counts({ overview, step }: { overview: Overview; step: number }): JSX.Element {
  const soFar = useMemo(() => new Tally(overview), [overview]).upTo(step);
  return (
    <ul class="tally" aria-label="Counts so far, of the whole run's">
      {overview.totals.map(({ letter, count }) => (
        <li key={letter}>
          <b>{soFar.get(letter) ?? 0}</b> of {count}
        </li>
      ))}
    </ul>
  );
}

/** Draws one of the two runs: its network, its sentence and its counts. */
function Side({ run, moment, frame, historian }: Shown & { historian: Historian }): JSX.Element {
  const { lastStep, unanimated } = run.overview;
  const { step } = moment;
  const [headline, reason] = frame.verdict ?? [frame.panes[0]?.headline ?? "", frame.panes[0]?.reason ?? ""];
  const pane = frame.panes.at(-1);
  const { style } = stylesOf(run.overview, frame.panes.slice(-1));
  return (
    <section class="card side" aria-label={algorithmTitle(run)}>
      <div class="heading">
        <h2>{algorithmTitle(run)}</h2>
        {frame.lambda && <p class="side-lambda">λ = {shortened(frame.lambda.shown, 14)}</p>}
        <p class="quiet">{step >= lastStep ? `✓ Done at step ${lastStep}` : `${lastStep - step} to go`}</p>
      </div>
      {pane && <Legend pane={pane} style={style} />}
      {unanimated ? (
        <p class="notice alone">{unanimated}</p>
      ) : (
        pane && <Diagram run={run} pane={pane} step={frame.step} style={style} historian={historian} />
      )}
      <div class="sentence" role="status" tabIndex={0}>
        <Sentence headline={headline} reason={reason} />
      </div>
      <Counts overview={run.overview} step={step} />
    </section>
  );
}

/** Returns the text that stands in the rival's place while there is no frame of it. */
function rivalNotice(algorithm: string | undefined, refusal: Refusal | undefined): string {
  if (!algorithm) return "No other algorithm takes this problem.";
  return refusal ? sentence(refusal.message) : "Solving…";
}

function compareWith(rival: string): void {
  begin({ kind: "comparing", rival });
}

export function Compare({ first, rival }: { first: Shown; rival: string }): JSX.Element {
  const { run, moment, frame } = first;
  const applicable = run.menu.algorithms.filter(({ objection }) => !objection);
  const algorithm = rivalOf(run, rival);
  const question = useMemo(
    () =>
      algorithm ? { source: run.source, choice: { ...run.choice, problem: run.menu.problem, algorithm } } : undefined,
    [run, algorithm],
  );
  const { own, refusal } = useOwnRun(question);
  const request = useMemo(() => rivalMoment(first, own?.run.overview.lastStep ?? 0), [first, own]);
  const second = useRivalFrame(own, request);
  useEffect(() => {
    rivalLastStep.value = own?.run.overview.lastStep ?? 0;
    return () => {
      rivalLastStep.value = 0;
    };
  }, [own]);
  // A run that takes one λ after another ends at its last. The comparison ends at the λ that the user came with.
  const isOver = own !== undefined && isDone(first) && moment.step >= own.run.overview.lastStep;
  const hasLeftLambda = frame.lambda && moment.lambda !== undefined && moment.lambda !== frame.lambda.exact;
  const returnsToLambda = isOver && hasLeftLambda && !moment.pinned;
  useEffect(() => {
    if (returnsToLambda && requested.value === moment) void moveTo({ pinned: true });
  }, [returnsToLambda, moment]);
  const clock = useMemo(
    () =>
      own ? onOneClock(run.overview, own.run.overview, [algorithmTitle(run), algorithmTitle(own.run)]) : run.overview,
    [run, own],
  );
  const available = [first, second].flatMap((side) =>
    side ? stylesOf(side.run.overview, side.frame.panes).available : [],
  );
  const { networkStyle } = display.value;
  return (
    <>
      <section class="card settings" aria-label="Comparison">
        <h2>Compare</h2>
        {algorithm && <Picker label="With" items={applicable} value={algorithm} onPick={compareWith} />}
        <StyleSwitch
          available={available}
          style={available.includes(networkStyle) ? networkStyle : "flow"}
          runHasLabels={run.overview.highestLabel !== undefined}
        />
        <IconButton icon="close" label="Leave the comparison" onClick={leave} />
      </section>
      <Side {...first} historian={(request) => consult("history", request)} />
      {own && second ? (
        <Side {...second} historian={(request) => own.solver.call("history", request)} />
      ) : (
        <div class="card side">
          <p class="notice alone">{rivalNotice(algorithm, refusal)}</p>
        </div>
      )}
      <Verdict first={first} second={second} />
      <Transport overview={clock} frame={{ ...frame, step: Math.min(moment.step, clock.lastStep), lanes: [] }} />
    </>
  );
}
