/** Shows a diagram's nodes and arcs as tables, for users of a screen reader or the keyboard. */

import type { Item, Pane, Shape } from "#wasm";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../../base/widgets/Dialog";
import { HistoryList, type Historian } from "../panels/HistoryList";
import { factsOf, laneOf, nameOf } from "./facts";

interface Props {
  shape: Shape;
  pane: Pane;
  step: number;
  historian?: Historian;
  onClose: () => void;
}

function Row({ item, shape, pane, step, historian, onClose }: Props & { item: Item }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const name = nameOf(item, shape, pane.picture);
  const lane = laneOf(item, shape, pane);
  const hasHistory = historian && lane !== undefined;
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>
        {factsOf(item, shape, pane.picture).join(" · ") || "–"}
        {hasHistory && isOpen && <HistoryList request={{ lane, step, item }} historian={historian} onLeave={onClose} />}
      </td>
      <td>
        {hasHistory && (
          <button aria-label={`History of ${name}`} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            History
          </button>
        )}
      </td>
    </tr>
  );
}

export function NetworkTables(props: Props): JSX.Element {
  const { nodes, arcs, key } = props.pane.picture;
  const tables: [string, Item[]][] = [
    ["Node", nodes.flatMap(({ presence }, node) => (presence === "absent" ? [] : { node }))],
    ["Arc", arcs.flatMap(({ presence }, arc) => (presence === "absent" ? [] : { arc }))],
  ];
  return (
    <Dialog title={`The network at step ${props.step}`} onClose={props.onClose}>
      <div class="tables">
        {tables.map(([noun, items]) => (
          <table key={noun}>
            <caption>{noun === "Node" ? "Nodes" : `Arcs: ${key.split(" · ")[0] ?? ""}`}</caption>
            <thead>
              <tr>
                <th scope="col">{noun}</th>
                <th scope="col">State</th>
                <td />
              </tr>
            </thead>
            <tbody>
              {items.map((item) => (
                <Row key={JSON.stringify(item)} item={item} {...props} />
              ))}
            </tbody>
          </table>
        ))}
      </div>
    </Dialog>
  );
}
