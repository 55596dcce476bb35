/**
 * Lays out a small network as a textbook does, with a column for each distance from the source. Arcs may run inside a
 * column.
 */

import type { Shape } from "#wasm";
import { between, clamp, distance, extent, type Point } from "./point";

/** A layout is judged in a box whose width is this many times its height. */
const WIDTH = 1.8;
/** An arc that passes within `distance` of a third node counts as `crossings` crossings. */
const GRAZING = { distance: 0.12, crossings: 2 };

/** A chain of at least this many arcs zigzags, which makes the arcs long enough for their labels. */
const LONG_CHAIN = 6;

function withSwapped(points: Point[], one: number, other: number): Point[] {
  return points.map((point, node) => {
    if (node === one) return points[other] ?? point;
    if (node === other) return points[one] ?? point;
    return point;
  });
}

function inBox(points: Point[]): Point[] {
  const [left, right] = extent(points.map(({ x }) => x));
  const [top, bottom] = extent(points.map(({ y }) => y));
  return points.map(({ x, y }) => ({
    x: (WIDTH * (x - left)) / (right - left || 1),
    y: (y - top) / (bottom - top || 1),
  }));
}

/** Returns a cross product, whose sign tells on which side of the line from `a` to `b` the point `c` lies. */
const turn = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

function distanceToSegment(point: Point, from: Point, to: Point): number {
  const share = ((point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y)) / distance(from, to) ** 2;
  return distance(point, between(from, to, clamp(share, 0, 1)));
}

/** Returns how hard a layout is to read, measured in crossings of arcs. */
export function clutter(layout: Point[], { arcs }: Shape): number {
  const points = inBox(layout);
  const links = new Map(arcs.map((ends) => [ends.toSorted().join(), ends.map((node) => points[node])]));
  const lines = Array.from(links.values()).flatMap(([a, b]) => (a && b && a !== b ? [[a, b] as const] : []));
  let total = 0;
  lines.forEach(([a, b], index) => {
    const crosses = ([c, d]: readonly [Point, Point]): boolean =>
      turn(a, b, c) * turn(a, b, d) < -1e-9 && turn(c, d, a) * turn(c, d, b) < -1e-9;
    const grazed = points.filter(
      (point) => point !== a && point !== b && distanceToSegment(point, a, b) < GRAZING.distance,
    );
    total += lines.slice(0, index).filter(crosses).length + GRAZING.crossings * grazed.length;
  });
  return total;
}

/**
 * Puts the nodes into columns by `depths`, their distances from the sources. Two nodes of a column then change places
 * for as long as that lowers the clutter.
 */
export function inColumns(shape: Shape, depths: (number | undefined)[]): Point[] {
  const isSink = (node: number): boolean => shape.nodes[node]?.role === "sink";
  const last = 1 + Math.max(0, ...depths.map((depth, node) => (isSink(node) ? 0 : (depth ?? 0))));
  // A node that no arc joins to the others stands with the sources.
  const columns = depths.map((depth, node) => (isSink(node) ? last : (depth ?? 0)));
  let points = columns.map((x, node) => {
    const above = columns.slice(0, node).filter((other) => other === x).length;
    const inColumn = columns.filter((other) => other === x).length;
    return { x, y: above - (inColumn - 1) / 2 };
  });
  const pairs = columns.flatMap((x, one) =>
    columns.slice(0, one).flatMap((own, other) => (own === x ? [{ one, other }] : [])),
  );
  let least = clutter(points, shape);
  let before = Infinity;
  while (least < before) {
    before = least;
    for (const { one, other } of pairs) {
      const swapped = withSwapped(points, one, other);
      const swappedClutter = clutter(swapped, shape);
      if (swappedClutter < least) {
        points = swapped;
        least = swappedClutter;
      }
    }
  }
  if (last >= LONG_CHAIN && points.every(({ y }) => y === 0)) return points.map(({ x }) => ({ x, y: (x % 2) / 4 }));
  // The terminals move inwards. Their arcs are slanted and so longer, and can spare some width for the horizontal arcs.
  return points.map(({ x, y }) => ({
    x: last > 2 && points.some((point) => point.y !== 0) ? clamp(x, 0.2, last - 0.2) : x,
    y,
  }));
}
