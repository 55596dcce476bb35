/**
 * A table of the cut value that the tree gives for each pair of nodes, with the heuristic's errors marked. Choosing a
 * pair shows its path and its cut.
 */

import type { Pairs } from "#wasm";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Picker } from "../../base/widgets/Picker";
import type { ViewProps } from "../../session/run";
import { Experiment } from "./Experiment";
import { askPair, firstOfPair } from "./pair";
import "./cut-tree.css";

function PairTable({
  names,
  rows,
  chosen,
}: {
  names: string[];
  rows: Pairs["rows"];
  chosen?: [number, number];
}): JSX.Element {
  return (
    <table class="pairs">
      <tbody>
        {rows.slice(1).map((cells, rowAbove) => (
          <tr key={rowAbove}>
            <th scope="row">{names[rowAbove + 1]}</th>
            {cells.map(([value, error], column) => (
              <td key={column}>
                <button
                  class={error && "off"}
                  aria-label={`${names[column] ?? ""} and ${names[rowAbove + 1] ?? ""}: ${value}${error ? `, off by ${error}` : ""}`}
                  aria-pressed={chosen?.includes(column) && chosen.includes(rowAbove + 1)}
                  onClick={() => askPair(column, rowAbove + 1)}
                >
                  {value}
                  {error && <small>{error}</small>}
                </button>
              </td>
            ))}
          </tr>
        ))}
        <tr>
          <td />
          {names.slice(0, rows.length - 1).map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </tbody>
    </table>
  );
}

export function PairsPanel({ run, frame, pairs }: ViewProps & { pairs: Pairs }): JSX.Element {
  const [isExperimenting, setExperimenting] = useState(false);
  const names = run.menu.nodes;
  const pair = frame.pair;
  const [first, second] = firstOfPair.value === undefined ? (pair ?? []) : [firstOfPair.value];
  const items = [{ name: "", title: "…" }, ...names.map((title, node) => ({ name: String(node), title }))];
  const node = (name: string): number | undefined => (name === "" ? undefined : Number(name));
  const table = useMemo(
    () => pairs.rows.length > 1 && <PairTable names={names} rows={pairs.rows} chosen={pair} />,
    [pairs, pair?.join()],
  );
  return (
    <>
      <div class="heading">
        <h2>All pairs</h2>
        <button class="small" onClick={() => setExperimenting(true)}>
          The paper's experiment
        </button>
      </div>
      <p class="quiet">{pairs.summary}</p>
      <div class="scrolling">{table}</div>
      {run.overview.shapes.length > 0 && (
        <div class="row">
          <Picker
            label="From"
            items={items}
            value={String(first ?? "")}
            onPick={(name) => askPair(node(name), node(name) === second ? first : second)}
          />
          <Picker
            label="To"
            items={items}
            value={String(second ?? "")}
            onPick={(name) => askPair(node(name) === first ? second : first, node(name))}
          />
          <span class="quiet">or click two nodes, or a number</span>
        </div>
      )}
      {isExperimenting && <Experiment onClose={() => setExperimenting(false)} />}
    </>
  );
}
