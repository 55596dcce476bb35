/** A small picture of a drawing, by which the user can tell it from the others. */

import type { JSX } from "preact";
import { ORIGIN } from "../../base/geometry/point";
import { pathOf } from "../../views/diagram/curves";
import { SHEET, type Draft } from "./draft";

/** The space around the sheet, in the sheet's units, which keeps the outermost nodes whole. */
const MARGIN = 50;
/** Up to this many nodes are large enough to show the start of their names. */
const MOST_NAMED = 12;

export function Preview({ draft: { nodes, arcs } }: { draft: Draft }): JSX.Element {
  const places = new Map(nodes.map(({ id, place = ORIGIN }) => [id, place]));
  const lines = arcs.map(({ from, to }) => pathOf([places.get(from) ?? ORIGIN, places.get(to) ?? ORIGIN]));
  const showsNames = nodes.length <= MOST_NAMED;
  return (
    <svg
      class="preview"
      viewBox={`${-MARGIN} ${-MARGIN} ${SHEET.width + 2 * MARGIN} ${SHEET.height + 2 * MARGIN}`}
      aria-hidden="true"
    >
      <path d={lines.join("")} />
      {Array.from(places, ([id, { x, y }]) => (
        <g key={id} transform={`translate(${x} ${y})`}>
          <circle r={showsNames ? 62 : 20} />
          {showsNames && <text>{id.slice(0, 2)}</text>}
        </g>
      ))}
    </svg>
  );
}
