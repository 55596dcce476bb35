/** Shows a map's nodes and arcs as searchable tables, for users of a screen reader or the keyboard. */

import type { Frame, Item, MapPicture, MapShape } from "#wasm";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { matches } from "../../base/text/search";
import { Dialog } from "../../base/widgets/Dialog";
import { SearchField } from "../../base/widgets/SearchField";
import { consult } from "../../session/solving";
import { HistoryList } from "../panels/HistoryList";
import { nameOf } from "./scene";
import { useTexts } from "./useTexts";

const MOST_ROWS = 100;

interface Props {
  map: MapShape;
  picture: MapPicture;
  frame: Frame;
  onClose: () => void;
}

function roleOf({ sources, sinks }: MapShape, { cut }: MapPicture, item: Item): string | undefined {
  if ("node" in item) {
    if (sources.includes(item.node)) return "a source";
    return sinks.includes(item.node) ? "a sink" : undefined;
  }
  return cut.includes(item.arc) ? "in the cut" : undefined;
}

/** Joins an item's numbers, given as `text`, with its role as a source, a sink or an arc of the cut. */
export function factsOf(map: MapShape, picture: MapPicture, item: Item, text?: string): string {
  return [text, roleOf(map, picture, item)].filter(Boolean).join(" · ");
}

export function MapTables({ map, picture, frame, onClose }: Props): JSX.Element {
  const [query, setQuery] = useState("");
  const [opened, setOpened] = useState<string>();
  const items = useMemo(() => {
    const nameMatches = query.trim() ? map.names.map((name) => matches(query, name)) : undefined;
    const isMatch = (node = 0): boolean => nameMatches?.[node] ?? true;
    const firstRows = (all: number[], fits: (item: number) => boolean): number[] =>
      Array.from(new Set(all.filter(fits))).slice(0, MOST_ROWS);
    const touchesMatch = (arc: number): boolean => isMatch(map.ends[2 * arc]) || isMatch(map.ends[2 * arc + 1]);
    return {
      nodes: firstRows(
        [...picture.focus, ...picture.holding, ...map.sources, ...map.sinks, ...map.names.keys()],
        isMatch,
      ),
      arcs: firstRows(
        [...picture.route, ...picture.cut, ...picture.carrying, ...Array(map.ends.length / 2).keys()],
        touchesMatch,
      ),
    };
  }, [query, picture]);
  const texts = useTexts(frame, map, items);
  const lane = map.traced && !frame.shows ? frame.panes[0]?.lane : undefined;
  const row = (item: Item, text?: string): JSX.Element => {
    const name = nameOf(map, item);
    const key = JSON.stringify(item);
    return (
      <tr key={key}>
        <th scope="row">{name}</th>
        <td>
          {factsOf(map, picture, item, text) || "–"}
          {lane !== undefined && opened === key && (
            <HistoryList
              request={{ lane, step: frame.step, item }}
              historian={(request) => consult("history", request)}
              onLeave={onClose}
            />
          )}
        </td>
        <td>
          {lane !== undefined && (
            <button
              aria-label={`History of ${name}`}
              aria-expanded={opened === key}
              onClick={() => setOpened(opened === key ? undefined : key)}
            >
              History
            </button>
          )}
        </td>
      </tr>
    );
  };
  const tables = {
    Arcs: items.arcs.map((arc, at) => row({ arc }, texts?.arcs[at])),
    Nodes: items.nodes.map((node, at) => row({ node }, texts?.nodes[at])),
  };
  return (
    <Dialog title={frame.shows ? "The network" : `The network at step ${frame.step}`} onClose={onClose}>
      <div class="tables">
        <SearchField label="Only nodes named" query={query} onChange={setQuery} />
        <p class="quiet">
          Each table has up to {MOST_ROWS} rows, the busy ones first. Share saves the flow on every arc.
        </p>
        {Object.entries(tables).map(([caption, rows]) => (
          <table key={caption}>
            <caption>{caption}</caption>
            <tbody>{rows}</tbody>
          </table>
        ))}
      </div>
    </Dialog>
  );
}
