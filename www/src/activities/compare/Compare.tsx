/** The run on show beside another algorithm's, on one clock. */

import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Frame, FrameRequest, Overview } from "../../../pkg/kappaflow";
import type { Historian } from "../../views/panels/HistoryList";
import { Legend, Sentence, ViewSwitch } from "../../views/panels/Stage";
import { NetworkView } from "../../views/diagram/Diagram";
import { viewsOf } from "../../views/panels/networkStyles";
import { useOwnRun, type OwnRun } from "../../session/useOwnRun";
import { activity } from "../../session/status";
import { rivalLastStep } from "../../session/playback";
import { consult } from "../../session/solving";
import { algorithmTitle, position, report, view, type Run } from "../../session/screen";
import { Transport } from "../../views/panels/timeline/Transport";
import { IconButton } from "../../base/widgets/Icon";
import { sentence } from "../../base/text/sentence";
import { Picker } from "../../base/widgets/Picker";
import "./compare.css";
import { onOneClock, Tally } from "./tally";

/** Only the latest request is fetched, as for the run on show. */
function useFrame(own: OwnRun | undefined, request: FrameRequest): Frame | undefined {
  const [shown, setShown] = useState<{ own: OwnRun; frame: Frame }>();
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let isWanted = true;
    queue.current = queue.current.then(async () => {
      const outcome = isWanted ? await own?.solver.frame(request) : undefined;
      if (outcome?.kind === "failed") report(outcome.refusal);
      if (own && outcome?.kind === "done") setShown({ own, frame: outcome.output });
    });
    return () => void (isWanted = false);
  }, [own, request]);
  return shown?.own === own ? shown?.frame : undefined;
}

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

function Side({ run, frame, historian }: { run: Run; frame: Frame; historian: Historian }): JSX.Element {
  const { lastStep, unanimated } = run.overview;
  const { step } = position.value;
  const [headline, reason] = frame.verdict ?? [frame.panes[0]?.headline ?? "", frame.panes[0]?.reason ?? ""];
  const pane = frame.panes.at(-1);
  const { shown } = viewsOf(run.overview, frame.panes.slice(-1));
  return (
    <section class="card side" aria-label={algorithmTitle(run)}>
      <div class="heading">
        <h2>{algorithmTitle(run)}</h2>
        <p class="quiet">{step >= lastStep ? `✓ Done at step ${lastStep}` : `${lastStep - step} to go`}</p>
      </div>
      {pane && <Legend pane={pane} shown={shown} />}
      {unanimated ? (
        <p class="notice alone">{unanimated}</p>
      ) : (
        pane && <NetworkView run={run} pane={pane} step={frame.step} view={shown} historian={historian} />
      )}
      <div class="sentence" role="status" tabIndex={0}>
        <Sentence headline={headline} reason={reason} />
      </div>
      <Counts overview={run.overview} step={step} />
    </section>
  );
}

export function Compare({ run, frame }: { run: Run; frame: Frame }): JSX.Element {
  const able = run.menu.algorithms.filter(({ objection }) => !objection);
  const others = able.filter(({ name }) => name !== run.overview.algorithm);
  const algorithm = (able.find(({ name }) => name === activity.value.compare) ?? others[0])?.name;
  const question = useMemo(
    () =>
      algorithm ? { source: run.source, choice: { ...run.choice, problem: run.menu.problem, algorithm } } : undefined,
    [run, algorithm],
  );
  const { own, refusal } = useOwnRun(question);
  const rival = useFrame(own, position.value);
  useEffect(() => {
    rivalLastStep.value = own?.run.overview.lastStep ?? 0;
    return () => void (rivalLastStep.value = 0);
  }, [own]);
  useEffect(() => {
    if (algorithm && algorithm !== activity.value.compare) activity.value = { compare: algorithm };
  }, [algorithm]);
  const clock = useMemo(
    () =>
      own ? onOneClock(run.overview, own.run.overview, [algorithmTitle(run), algorithmTitle(own.run)]) : run.overview,
    [run, own],
  );
  const [left, right] = [viewsOf(run.overview, frame.panes), own && rival && viewsOf(own.run.overview, rival.panes)];
  const views = [...left.views, ...(right?.views ?? [])];
  return (
    <>
      <section class="card settings" aria-label="Comparison">
        <h2>Compare</h2>
        {algorithm && (
          <Picker label="With" items={able} value={algorithm} onPick={(compare) => (activity.value = { compare })} />
        )}
        <ViewSwitch views={views} shown={views.includes(view.value) ? view.value : "flow"} />
        <IconButton icon="close" label="Leave the comparison" onClick={() => (activity.value = {})} />
      </section>
      <Side run={run} frame={frame} historian={(request) => consult("history", request)} />
      {own && rival ? (
        <Side run={own.run} frame={rival} historian={(request) => own.solver.call("history", request)} />
      ) : (
        <div class="card side">
          <p class="notice alone">
            {!algorithm ? "No other algorithm takes this problem." : refusal ? sentence(refusal.message) : "Solving…"}
          </p>
        </div>
      )}
      <Transport
        overview={clock}
        frame={{ ...frame, step: Math.min(position.value.step, clock.lastStep), lanes: [] }}
      />
    </>
  );
}
