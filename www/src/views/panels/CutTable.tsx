/** A table of the arcs in the cut that proves an answer, with the amount that each contributes. */

import type { Frame, Proof } from "#wasm";
import type { JSX } from "preact";
import { Prose } from "../../base/widgets/Prose";
import type { Run } from "../../session/run";
import { ChartTools } from "./chart/ChartPanel";
import "./cut-table.css";

const MOST_LISTED = 20;

function headingOf({ choice, menu }: Run): string {
  if (choice.amount) return "The roads that decide the time";
  return menu.problem === "max-flow" ? "The minimum cut" : "The cut that proves it";
}

export function CutTable({ run, frame, proof }: { run: Run; frame: Frame; proof: Proof }): JSX.Element {
  const picture = frame.panes[0]?.picture;
  const sourceSideNodes =
    picture && run.overview.shapes[picture.shape]?.nodes.filter((_, node) => picture.nodes[node]?.inRegion);
  const sourceSide =
    sourceSideNodes && sourceSideNodes.length <= MOST_LISTED && sourceSideNodes.map(({ name }) => name).join(", ");
  // Beside a map most rows are scrolled out of sight, so the last row says how many there are.
  const rowCount = proof.rows.length + proof.more;
  const isBesidePlot = frame.charts.length > 0;
  return (
    <>
      <div class="heading">
        <h2>{headingOf(run)}</h2>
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
              <th scope="row">{run.view.isLarge && rowCount > 1 ? `All ${rowCount}` : "In all"}</th>
              <td>{proof.value}</td>
            </tr>
          </tfoot>
        </table>
        {sourceSide && <p>The source side is S = {`{${sourceSide}}`}.</p>}
        <p class="quiet">
          <Prose text={proof.others ?? ""} />
        </p>
      </div>
    </>
  );
}
