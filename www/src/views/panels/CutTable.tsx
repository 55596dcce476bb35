/** The arcs of the cut that proves an answer, with what each of them counts. */

import type { Frame, Proof } from "#wasm";
import type { JSX } from "preact";
import { Prose } from "../../base/widgets/Prose";
import type { Run } from "../../session/run";
import { ChartTools } from "./chart/ChartPanel";
import "./cut-table.css";

const MOST_LISTED = 20;

export function CutTable({ run, frame, proof }: { run: Run; frame: Frame; proof: Proof }): JSX.Element {
  const picture = frame.panes[0]?.picture;
  const names = picture && run.overview.shapes[picture.shape]?.nodes.filter((_, node) => picture.nodes[node]?.inRegion);
  const side = names && names.length <= MOST_LISTED && names.map(({ name }) => name).join(", ");
  const isMaximum = run.menu.problem === "max-flow";
  // Beside a map most rows are scrolled out of sight.
  const parts = proof.rows.length + proof.more;
  const isBesidePlot = frame.charts.length > 0;
  return (
    <>
      <div class="heading">
        <h2>
          {run.choice.amount
            ? "The roads that decide the time"
            : isMaximum
              ? "The minimum cut"
              : "The cut that proves it"}
        </h2>
        {!isBesidePlot && <ChartTools run={run} frame={frame} />}
      </div>
      <div class="scrolling" tabIndex={0}>
        <table class="cut-table">
          <thead>
            <tr>
              <th scope="col">Across the cut</th>
              <th scope="col">Counts</th>
            </tr>
          </thead>
          <tbody>
            {proof.rows.map(({ part, amount }, row) => (
              <tr key={row} class={amount === undefined ? "quiet" : undefined}>
                <td>{part}</td>
                <td>{amount ?? "does not count"}</td>
              </tr>
            ))}
            {proof.more > 0 && (
              <tr class="quiet">
                <td colSpan={2}>and {proof.more} more</td>
              </tr>
            )}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">{run.view.isLarge && parts > 1 ? `All ${parts}` : "In all"}</th>
              <td>{proof.value}</td>
            </tr>
          </tfoot>
        </table>
        {side && <p>The source side is S = {`{${side}}`}.</p>}
        <p class="quiet">
          <Prose text={proof.others ?? ""} />
        </p>
      </div>
    </>
  );
}
