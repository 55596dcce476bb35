/**
 * Traces a cut as a line across the picture. The source side carries positive charges and the sink side negative ones,
 * and the line runs where their fields cancel.
 */

import type { Picture } from "#wasm";
import { contours } from "d3-contour";
import { polygonContains } from "d3-polygon";
import type { Size } from "../../base/geometry/fit";
import type { Point } from "../../base/geometry/point";
import { along, clearance, lengthOf, type Body, type Curve } from "./curves";

/** The field is sampled on a grid whose cells have sides of this many pixels. */
const CELL = 7;
/** The grid reaches this many cells past the picture, so that outlines close out of sight. */
const BORDER = 3;
/** If there are more arcs than this, the line does not try to avoid them. */
const MOST_AVOIDED_ARCS = 120;
const ARC_WEIGHT = 0.3;

interface Charge extends Point {
  sign: number;
  weight: number;
}

/**
 * Returns the side of each node: 1 for the source side, −1 for the sink side, and 0 if the cut runs through the node.
 */
export function sidesOf({ nodes }: Picture): number[] {
  return nodes.map(({ inRegion, inCut }) => {
    if (inCut) return 0;
    return inRegion ? 1 : -1;
  });
}

/**
 * Puts charges on the nodes and along the arcs that stay on one side, so that the line crosses only the arcs of the
 * cut.
 */
function charges(sides: number[], bodies: Body[], ends: [number, number][], curves: Curve[]): Charge[] {
  const ofNodes = bodies.flatMap(({ x, y, stretch }, node) =>
    (stretch > 4 && bodies.length < 60 ? [-stretch, 0, stretch] : [0]).map((shift) => ({
      x: x + shift,
      y,
      sign: sides[node] ?? 0,
      weight: 1,
    })),
  );
  const avoided = ends.length > MOST_AVOIDED_ARCS ? [] : ends;
  const ofArcs = avoided.flatMap(([from, to], arc) => {
    const curve = curves[arc] ?? [];
    const sign = Math.trunc((sides[from] ?? 0) + (sides[to] ?? 0));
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

/** Returns the closed outlines of the source side. While the cut moves, `sides` may hold any values from −1 to 1. */
export function cutOutlines(
  sides: number[],
  bodies: Body[],
  ends: [number, number][],
  curves: Curve[],
  size: Size,
): Curve[] {
  const all = charges(sides, bodies, ends, curves);
  const columns = Math.ceil(size.width / CELL) + 2 * BORDER;
  const rows = Math.ceil(size.height / CELL) + 2 * BORDER;
  const field = Array.from({ length: columns * rows }, (_, cell) => {
    const x = ((cell % columns) + 0.5 - BORDER) * CELL;
    const y = (Math.floor(cell / columns) + 0.5 - BORDER) * CELL;
    let pull = 0;
    let total = 0;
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
  // Where arcs of the two sides cross, small outlines form that hold no node. These specks are dropped.
  const isSpeck = (ring: [number, number][]): boolean =>
    ring.every(([x, y]) => x > 0 && y > 0 && x < size.width && y < size.height) &&
    !bodies.some(({ x, y }) => polygonContains(ring, [x, y]));
  return onScreen.filter((ring) => !isSpeck(ring)).map((ring) => ring.map(([x, y]) => ({ x, y })));
}
