/** The toolbar of a map, which sets what a click does and searches for a node by its name. */

import type { MapShape } from "#wasm";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { matches } from "../../base/text/search";
import { SearchField } from "../../base/widgets/SearchField";
import type { Run } from "../../session/run";
import { mode } from "../../session/screen";
import { addsTerminals, setTerminals, tool } from "./terminals";

const MOST_SUGGESTED = 12;

export function MapTools({
  run,
  map,
  onFind,
}: {
  run: Run;
  map: MapShape;
  onFind: (node: number) => void;
}): JSX.Element | null {
  const [query, setQuery] = useState("");
  const found = map.names.indexOf(query.trim());
  const suggested = useMemo(() => {
    const names: string[] = [];
    if (!query.trim()) return names;
    for (const name of map.names) {
      if (matches(query, name)) names.push(name);
      if (names.length >= MOST_SUGGESTED) break;
    }
    return names;
  }, [query, run.source]);
  if (mode.value === "embed") return null;
  const count = (nodes: number[], noun: string): string => `${nodes.length} ${noun}${nodes.length === 1 ? "" : "s"}`;
  const titles = { move: "Move", source: `● ${count(map.sources, "source")}`, sink: `○ ${count(map.sinks, "sink")}` };
  const search = (text: string): void => {
    setQuery(text);
    if (map.names.includes(text.trim())) onFind(map.names.indexOf(text.trim()));
  };
  const canChoose = run.menu.terminals !== undefined;
  const hint = (): string => {
    if (query.trim() && suggested.length === 0) return "No node has such a name.";
    if (!canChoose) return "";
    if (tool.value === "move") return "Press ● or ○ to choose others. Zoom in for names and numbers.";
    return `Click a node, or draw around several, for the ${tool.value}s.`;
  };
  return (
    <div class="row tools">
      {canChoose && (
        <div class="switch" role="group" aria-label="A click or a drag on the map">
          {(["move", "source", "sink"] as const).map((name) => (
            <button
              key={name}
              aria-pressed={tool.value === name}
              title={name === "move" ? "Drag to pan" : `Click a node or lasso several to choose the ${name}s`}
              onClick={() => {
                tool.value = name;
              }}
            >
              {titles[name]}
            </button>
          ))}
        </div>
      )}
      {canChoose && tool.value !== "move" && (
        <label class="option" title="Or hold Shift. Choosing them again takes them away.">
          <input
            type="checkbox"
            checked={addsTerminals.value}
            onChange={() => {
              addsTerminals.value = !addsTerminals.value;
            }}
          />{" "}
          Add
        </label>
      )}
      <SearchField label="Find a node" list="map-nodes" query={query} onChange={search} />
      <datalist id="map-nodes">
        {suggested.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      {canChoose &&
        found >= 0 &&
        (["source", "sink"] as const).map((end) => (
          <button key={end} onClick={() => setTerminals(map, end, [found])}>
            As {end}
          </button>
        ))}
      {found < 0 && <p class="legend">{hint()}</p>}
    </div>
  );
}
