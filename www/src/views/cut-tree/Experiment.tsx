/** A dialog that repeats the paper's experiment in a worker of its own. Closing the dialog stops the worker. */

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Cells } from "../../base/widgets/Cells";
import { Dialog } from "../../base/widgets/Dialog";
import type { Calls } from "../../base/worker/calls";
import { Solver } from "../../base/worker/client";
import { ChartCanvas } from "../panels/chart/ChartCanvas";
import "./experiment.css";

/** The number of random graphs, which is the same as in the paper. */
const GRAPH_COUNT = 7_500;

export function Experiment({ onClose }: { onClose: () => void }): JSX.Element {
  const [progress, setProgress] = useState<Calls["experiment"]["output"]>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    const solver = new Solver();
    const advance = async (): Promise<void> => {
      const outcome = await solver.call("experiment", { graphs: GRAPH_COUNT, seed: 1 });
      if (outcome.kind === "failed") setFailure(outcome.refusal.message);
      if (outcome.kind !== "done") return;
      setProgress(outcome.output);
      if (outcome.output.done < 1) void advance();
    };
    void advance();
    return () => solver.stop();
  }, []);
  const { done = 0, findings } = progress ?? {};
  return (
    <Dialog title="The merge heuristic on random graphs" onClose={onClose}>
      <div class="experiment">
        {failure && <p role="alert">{failure}</p>}
        <p class="row">
          <progress aria-label="The experiment" value={done} /> {done < 1 ? "So far:" : "Done:"} {findings?.tally}
        </p>
        <div class="figures">
          {findings?.charts.map((chart) => (
            <ChartCanvas key={chart.title} chart={chart} titled description={chart.title} />
          ))}
        </div>
        <Cells headings={["What", "The paper", "Our reading", "Read literally"]} rows={findings?.comparison} />
        <details>
          <summary>The charts as a table</summary>
          <Cells headings={["Graphs", "Density", "Right", "Deviation", "Read literally"]} rows={findings?.densities} />
        </details>
        <p class="quiet">{findings?.reading}</p>
      </div>
    </Dialog>
  );
}
