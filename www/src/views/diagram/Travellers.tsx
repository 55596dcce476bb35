/** Draws amounts of flow in motion. The style sheet moves each amount along the path that is set here. */

import type { Convoy } from "#wasm";
import type { JSX } from "preact";
import type { Point } from "../../base/geometry/point";
import { shortened, textWidth } from "../../base/text/measure";
import { pathOf, type Curve } from "./curves";
import type { Sizes } from "./scene";
import "./travellers.css";

function Amount({ amount, sizes: { font } }: { amount: string; sizes: Sizes }): JSX.Element {
  const text = shortened(amount, 24);
  const height = font * 1.6;
  const width = Math.max(height, textWidth(text, font) + font);
  return (
    <>
      <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={height / 2} />
      <text font-size={font}>{text}</text>
    </>
  );
}

function motion(route: Point[], ms: number): Record<string, string> {
  return { offsetPath: `path("${pathOf(route)}")`, animationDuration: `${ms}ms` };
}

/** Moves the amount that this step sends along its route, such as one arc for a push or two for a bipush. */
export function Packet({
  route,
  amount,
  sizes,
  ms,
}: {
  route: Point[];
  amount: string;
  sizes: Sizes;
  ms: number;
}): JSX.Element {
  return (
    <g class="packet" aria-hidden="true" style={motion(route, ms)}>
      <Amount amount={amount} sizes={sizes} />
    </g>
  );
}

/** Moves an amount of a flow over time, which may need several time steps to cross its arc. */
export function Traveller({
  convoy,
  curve,
  sizes,
  ms,
}: {
  convoy: Convoy;
  curve: Curve;
  sizes: Sizes;
  ms: number;
}): JSX.Element {
  const stretch = { "--from": `${100 * convoy.from}%`, "--to": `${100 * convoy.to}%` };
  return (
    <g class={convoy.arrives ? "packet convoy arriving" : "packet convoy"} style={{ ...motion(curve, ms), ...stretch }}>
      <Amount amount={convoy.amount} sizes={sizes} />
    </g>
  );
}

export function Clock({ time, horizon }: { time: number; horizon: number }): JSX.Element {
  return (
    <g class="clock" transform="translate(22 28)">
      <circle r={18} />
      <line y2={-13} style={{ rotate: `${(360 * time) / (horizon + 1)}deg` }} />
      <text x={28}>t = {time}</text>
    </g>
  );
}
