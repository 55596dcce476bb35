/** The axes behind a network: the levels of the heights view, and the time columns of a time-expanded network. */

import type { Grid } from "#wasm";
import type { ZoomTransform } from "d3-zoom";
import type { JSX } from "preact";
import { heightOf, onGrid, type Size } from "../../base/geometry/fit";

/** Returns the multiples of `stride` from 0 to `last`. The stride is first rounded up to a positive integer. */
function multiplesOf(stride: number, last: number): number[] {
  const step = Math.max(1, Math.ceil(stride) || 1);
  return Array.from({ length: Math.floor(last / step) + 1 }, (_, index) => index * step);
}

interface LevelsProps {
  highest: number;
  /** Whether some nodes have no distance label. These stand on a shelf above the highest level. */
  hasShelf: boolean;
  size: Size;
  toScreen: (y: number) => number;
}

export function Levels({ highest, hasShelf, size, toScreen }: LevelsProps): JSX.Element {
  const y = (label: number | undefined): number => toScreen(heightOf(label, highest, size));
  const levels = multiplesOf(20 / (y(0) - y(1)), highest);
  const shelf = hasShelf && y(levels.at(-1)) - y(undefined) >= 14 ? [undefined] : [];
  return (
    <g class="levels">
      {[...levels, ...shelf].map((label) => (
        <g key={label ?? "none"} transform={`translate(0 ${y(label)})`}>
          <line x1={44} x2={size.width} />
          <text x={2}>{label === undefined ? "no d" : `d = ${label}`}</text>
        </g>
      ))}
    </g>
  );
}

export function TimeGrid({ grid, size, transform }: { grid: Grid; size: Size; transform: ZoomTransform }): JSX.Element {
  const x = (time: number): number => transform.applyX(onGrid(grid, size)({ x: time, y: 0 }).x);
  return (
    <g class="times">
      {multiplesOf(50 / (x(1) - x(0)), grid.horizon).map((time) => (
        <g key={time} transform={`translate(${x(time)} 0)`}>
          <line y1={22} y2={size.height} />
          <text y={11}>t = {time}</text>
        </g>
      ))}
    </g>
  );
}
