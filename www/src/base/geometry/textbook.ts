/** A small network as a textbook draws it: a column for each distance from the source, with arcs inside a column too. */

import type { Shape } from "#wasm";
import { between, clamp, distance, extent, type Point } from "./point";

/** The picture is judged in a box this much wider than high. */
const WIDTH = 1.8;
/** An arc that comes this near to a third node counts as this many crossings. */
const GRAZING = { distance: 0.12, crossings: 2 };

/** A chain of this many arcs zigzags, to make them long enough for their labels. */
const LONG_CHAIN = 6;

function inBox(points: Point[]): Point[] {
  const [[left, right], [top, bottom]] = [extent(points.map(({ x }) => x)), extent(points.map(({ y }) => y))];
  return points.map(({ x, y }) => ({
    x: (WIDTH * (x - left)) / (right - left || 1),
    y: (y - top) / (bottom - top || 1),
  }));
}

const turn = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

function gap(point: Point, from: Point, to: Point): number {
  const share = ((point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y)) / distance(from, to) ** 2;
  return distance(point, between(from, to, clamp(share, 0, 1)));
}

/** How hard a layout is to read, in crossings of arcs. */
export function clutter(layout: Point[], { arcs }: Shape): number {
  const points = inBox(layout);
  const links = new Map(arcs.map((ends) => [ends.toSorted().join(), ends.map((node) => points[node])]));
  const lines = Array.from(links.values()).flatMap(([a, b]) => (a && b && a !== b ? [[a, b] as const] : []));
  let total = 0;
  lines.forEach(([a, b], index) => {
    const crosses = ([c, d]: readonly [Point, Point]): boolean =>
      turn(a, b, c) * turn(a, b, d) < -1e-9 && turn(c, d, a) * turn(c, d, b) < -1e-9;
    const grazed = points.filter((point) => point !== a && point !== b && gap(point, a, b) < GRAZING.distance);
    total += lines.slice(0, index).filter(crosses).length + GRAZING.crossings * grazed.length;
  });
  return total;
}

/** `depths` are the distances from the sources. Two nodes of a column change places while that helps. */
export function inColumns(shape: Shape, depths: (number | undefined)[]): Point[] {
  const isSink = (node: number): boolean => shape.nodes[node]?.role === "sink";
  const last = 1 + Math.max(0, ...depths.map((depth, node) => (isSink(node) ? 0 : (depth ?? 0))));
  // A node that no arc joins to the others stands with the sources.
  const columns = depths.map((depth, node) => (isSink(node) ? last : (depth ?? 0)));
  let points = columns.map((x, node) => {
    const [above, all] = [columns.slice(0, node), columns].map((some) => some.filter((other) => other === x).length);
    return { x, y: (above ?? 0) - ((all ?? 1) - 1) / 2 };
  });
  const pairs = columns.flatMap((x, one) =>
    columns.slice(0, one).flatMap((own, other) => (own === x ? [{ one, other }] : [])),
  );
  for (let [least, before] = [clutter(points, shape), Infinity]; least < before;) {
    before = least;
    for (const { one, other } of pairs) {
      const swapped = points.map((point, node) => points[node === one ? other : node === other ? one : node] ?? point);
      const own = clutter(swapped, shape);
      if (own < least) [points, least] = [swapped, own];
    }
  }
  if (last >= LONG_CHAIN && points.every(({ y }) => y === 0)) return points.map(({ x }) => ({ x, y: (x % 2) / 4 }));
  // The arcs of a terminal run aslant, so they can spare width for the level ones.
  return points.map(({ x, y }) => ({
    x: last > 2 && points.some((it) => it.y !== 0) ? clamp(x, 0.2, last - 0.2) : x,
    y,
  }));
}
