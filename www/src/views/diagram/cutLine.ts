/** A cut as a line across the picture: where the pull of the source side equals that of the sink side. */

import type { Picture } from "#wasm";
import { contours } from "d3-contour";
import { polygonContains } from "d3-polygon";
import type { Size } from "../../base/geometry/fit";
import type { Point } from "../../base/geometry/point";
import { along, clearance, lengthOf, type Body, type Curve } from "./curves";

const CELL = 7;
/** The grid reaches this many cells past the picture, so that outlines close out of sight. */
const BORDER = 3;
/** Among more arcs than this, the line cannot keep clear of them. */
const MOST_AVOIDED_ARCS = 120;
const ARC_WEIGHT = 0.3;

interface Charge extends Point {
  sign: number;
  weight: number;
}

/** 1 on the source side, −1 on the sink side, and 0 for a node that the cut runs through. */
export function sidesOf({ nodes }: Picture): number[] {
  return nodes.map(({ inRegion, inCut }) => (inCut ? 0 : inRegion ? 1 : -1));
}

/** Nodes, and points along the arcs that stay on one side, so that the line crosses only the arcs of the cut. */
function charges(sides: number[], bodies: Body[], ends: [number, number][], curves: Curve[]): Charge[] {
  const ofNodes = bodies.flatMap(({ x, y, stretch }, node) =>
    (stretch > 4 && bodies.length < 60 ? [-stretch, 0, stretch] : [0]).map((shift) => ({
      x: x + shift,
      y,
      sign: sides[node] ?? 0,
      weight: 1,
    })),
  );
  const ofArcs = ends.slice(0, ends.length > MOST_AVOIDED_ARCS ? 0 : undefined).flatMap(([from, to], arc) => {
    const [curve = [], sign] = [curves[arc], Math.trunc((sides[from] ?? 0) + (sides[to] ?? 0))];
    const count = sign === 0 ? 0 : Math.min(12, Math.floor(lengthOf(curve) / 28));
    const points = Array.from(
      { length: count },
      (_, index) => along(curve, (lengthOf(curve) * (index + 0.5)) / count).point,
    );
    const isClear = (point: Point): boolean =>
      bodies.every((body, node) => (sides[node] ?? 0) * sign >= 0 || clearance(point, body) > 1.5 * body.radius);
    return points.filter(isClear).map((point) => ({ ...point, sign: Math.sign(sign), weight: ARC_WEIGHT }));
  });
  return [...ofNodes.filter(({ sign }) => sign !== 0), ...ofArcs];
}

/** The closed outlines of the source side. `sides` may lie between their three values while the cut moves. */
export function cutOutlines(
  sides: number[],
  bodies: Body[],
  ends: [number, number][],
  curves: Curve[],
  size: Size,
): Curve[] {
  const all = charges(sides, bodies, ends, curves);
  const [columns, rows] = [Math.ceil(size.width / CELL) + 2 * BORDER, Math.ceil(size.height / CELL) + 2 * BORDER];
  const field = Array.from({ length: columns * rows }, (_, cell) => {
    const [x, y] = [((cell % columns) + 0.5 - BORDER) * CELL, (Math.floor(cell / columns) + 0.5 - BORDER) * CELL];
    let [pull, total] = [0, 0];
    for (const charge of all) {
      const squared = (charge.x - x) * (charge.x - x) + (charge.y - y) * (charge.y - y) + CELL;
      const strength = charge.weight / (squared * squared);
      pull += charge.sign * strength;
      total += strength;
    }
    return total > 0 ? pull / total : -1;
  });
  const rings = contours().size([columns, rows]).contour(field, 0).coordinates.flat();
  const onScreen = rings.map((ring) =>
    ring.map(([x = 0, y = 0]): [number, number] => [(x - BORDER) * CELL, (y - BORDER) * CELL]),
  );
  // Where arcs of the two sides cross, specks form that hold no node.
  const isSpeck = (ring: [number, number][]): boolean =>
    ring.every(([x, y]) => x > 0 && y > 0 && x < size.width && y < size.height) &&
    !bodies.some(({ x, y }) => polygonContains(ring, [x, y]));
  return onScreen.filter((ring) => !isSpeck(ring)).map((ring) => ring.map(([x, y]) => ({ x, y })));
}
