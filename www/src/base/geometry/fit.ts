/** Converts positions from a layout's own units to the pixels of the panel, before any zoom. */

import type { Grid } from "#wasm";
import { clamp, distance, extent, ORIGIN, type Point } from "./point";

export interface Size {
  width: number;
  height: number;
}

/** The margin leaves room for a node with its label above it and its excess below it. */
const MARGIN = { x: 62, y: 62 };
/** One axis may be stretched this many times more than the other. */
const MOST_STRETCH = 12;

/**
 * Scales a layout to fill a panel. If `mayTurn` is set, a wide layout is turned to suit a tall panel. `extra` is room
 * to keep free on each side, for long names and for arcs that bend outwards.
 */
export function fit(layout: Point[], { width, height }: Size, mayTurn: boolean, extra: Point = ORIGIN): Point[] {
  const span = (values: number[]): number => extent(values)[1] - extent(values)[0];
  // On a tall screen flow runs downwards.
  const turns = mayTurn && height > width && span(layout.map(({ x }) => x)) > span(layout.map(({ y }) => y));
  const points = turns ? layout.map(({ x, y }) => ({ x: y, y: x })) : layout;
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  const shrink = clamp(width / 700, 0.7, 1);
  const fullX = Math.max(1, width - 2 * (MARGIN.x + extra.x) * shrink) / span(xs);
  const fullY = Math.max(1, height - 2 * (clamp(height / 9, 44, MARGIN.y) + extra.y) * shrink) / span(ys);
  const place = (values: number[], scale: number, room: number) => {
    const [low, high] = extent(values);
    return (value: number): number => room / 2 + (high > low ? (value - (low + high) / 2) * scale : 0);
  };
  const placeX = place(xs, Math.min(fullX, fullY * MOST_STRETCH), width);
  const placeY = place(ys, Math.min(fullY, fullX * MOST_STRETCH), height);
  return points.map(({ x, y }) => ({ x: placeX(x), y: placeY(y) }));
}

/**
 * Returns the y coordinate of a label in the heights view. Nodes without a label stand in a row of their own at the
 * top.
 */
export function heightOf(label: number | undefined, highest: number, { height }: Size): number {
  const top = MARGIN.y * 0.7;
  const bottom = height - MARGIN.y;
  return bottom - ((label ?? highest + 1) / (highest + 1)) * (bottom - top);
}

/**
 * Returns each node's x coordinate in the heights view. Every node has a column of its own, in the order of the layout,
 * so that nodes with equal labels never collide.
 */
export function columns(layout: Point[], { width }: Size): number[] {
  const order = layout.map((point, node) => ({ ...point, node })).sort((a, b) => a.x - b.x || a.y - b.y);
  const isNarrow = width < 500;
  const left = isNarrow ? MARGIN.x : MARGIN.x + 10;
  const right = width - MARGIN.x * (isNarrow ? 0.3 : 0.7);
  const xs = layout.map(() => 0);
  order.forEach(({ node }, rank) => {
    xs[node] = left + ((right - left) * rank) / Math.max(1, order.length - 1);
  });
  return xs;
}

/** Returns a typical distance from a node to its nearest neighbour. About a fifth of the nodes have a nearer one. */
export function spacing(points: Point[]): number {
  const nearest = points.map((a) =>
    points.reduce((least, b) => (a === b ? least : Math.min(least, distance(a, b))), 400),
  );
  return nearest.sort((a, b) => a - b)[Math.floor(nearest.length / 5)] ?? 400;
}

/**
 * Returns the function that maps a place in the node × time grid to pixels. The grid has margins of its own, which
 * leave room for the names of its rows and columns.
 */
export function onGrid({ rows, horizon }: Grid, { width, height }: Size): (place: Point) => Point {
  const left = width < 500 ? 32 : 56;
  const right = width - left;
  const top = 66;
  const bottom = height - 60;
  const along = (from: number, to: number, place: number, last: number): number =>
    from + (to - from) * (last > 0 ? place / last : 0.5);
  return ({ x, y }) => ({ x: along(left, right, x, horizon), y: along(top, bottom, y, rows.length - 1) });
}
