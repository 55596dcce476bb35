/**
 * Places labels so that none covers a node or another label, and as few as possible cross an arc.
 *
 * Labels, curves and nodes are all represented as chains of discs, so that one test for overlap serves them all.
 */

import type { Size } from "../../base/geometry/fit";
import { distance, normal, shifted, type Point } from "../../base/geometry/point";
import { along, lengthOf, type Body, type Curve } from "./curves";

export interface Spot extends Point {
  /** The rotation of the label, in degrees. */
  angle: number;
  /** Whether the label lies on its arc rather than beside it. */
  isOnArc?: boolean;
}

interface Disc extends Point {
  radius: number;
  /** The cost of covering this disc with a label. It is infinite if the disc must not be covered. */
  cost: number;
  /** The arc to which this disc belongs. */
  arc?: Curve;
}

/** Discs are looked up in a grid whose cells have sides of this many pixels. */
const CELL = 48;
/** The places to try for a label, as shares of its arc's length, with the best first. */
const SHARES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
/** Beside an arc that is steeper than this many degrees, a label is upright if possible. */
const STEEPEST_ANGLE = 55;
/** If another arc comes within this many pixels of a label, a reader cannot tell which arc the label belongs to. */
const AMBIGUOUS_DISTANCE = 5;
const RIGHT = { x: 1, y: 0 };

/** Records the room that nodes, arcs and earlier labels take, and finds room for further labels. */
export class LabelPlacer {
  private readonly cells = new Map<number, Disc[]>();

  constructor(private readonly size: Size) {}

  addBody(body: Body): void {
    this.add(chain(body, RIGHT, 2 * (body.stretch + body.radius), 2 * body.radius + 4, Infinity));
  }

  addCurve(curve: Curve, width: number, isArc = true): void {
    const radius = width / 2 + 1;
    const count = Math.ceil(Math.min(lengthOf(curve), 3000) / 8);
    this.add(
      Array.from({ length: count + 1 }, (_, index) => ({
        ...along(curve, (lengthOf(curve) * index) / count).point,
        radius,
        cost: isArc ? 1 : 0.4,
        arc: isArc ? curve : undefined,
      })),
    );
  }

  /** Places a label on an arc, where the fewest other arcs pass. */
  onCurve(curve: Curve, size: Size): Spot | undefined {
    const spots = SHARES.flatMap((share) => {
      const { point, direction } = along(curve, lengthOf(curve) * share);
      const slope = (Math.atan(direction.y / direction.x) * 180) / Math.PI;
      const isUpright = size.width < 1.5 * size.height;
      return { ...point, angle: isUpright ? 0 : slope, isOnArc: true };
    });
    return this.take(spots, size, 0.05, curve);
  }

  /**
   * Places a label beside an arc, preferably above its middle. If `isStrict` is set, no other arc may be near the
   * label.
   */
  besideCurve(curve: Curve, pipe: number, size: Size, isStrict = false): Spot | undefined {
    const length = lengthOf(curve);
    const start = curve[0];
    const end = curve.at(-1);
    const middle = along(curve, length / 2).point;
    const spots = SHARES.flatMap((share) => {
      const { point, direction } = along(curve, length * share);
      const reading = direction.x < 0 ? { x: -direction.x, y: -direction.y } : direction;
      const slope = (Math.atan2(reading.y, reading.x) * 180) / Math.PI;
      const up = normal(reading);
      // A bent arc has its label on the outside of the bend.
      const bulge =
        start && end ? (middle.x - (start.x + end.x) / 2) * up.x + (middle.y - (start.y + end.y) / 2) * up.y : 0;
      const sides = bulge < -1 ? [-1, 1] : [1, -1];
      const turned = sides.map((side) => ({
        ...shifted(point, up, side * (pipe / 2 + size.height * 0.56 + 2)),
        angle: slope,
      }));
      const reach =
        pipe / 2 + 3 + (Math.abs(up.x) * (size.width + size.height / 2) + Math.abs(up.y) * size.height * 1.1) / 2;
      const upright = sides.map((side) => ({ ...shifted(point, up, side * reach), angle: 0 }));
      if (size.width < 1.5 * size.height) return upright;
      return Math.abs(slope) > STEEPEST_ANGLE ? [...upright, ...turned] : turned;
    });
    return this.take(spots, size, 0.12, curve, isStrict);
  }

  /** Places a label next to a node, on the preferred side if there is room. */
  besideBody(body: Body, size: Size, prefers: "above" | "below"): Spot | undefined {
    const first = prefers === "above" ? -Math.PI / 2 : Math.PI / 2;
    const spots = [0, 10, 20].flatMap((further) =>
      [0, 1, -1, 2, -2, 3, -3, 6, 4, -4, 5, -5].map((notch) => {
        const cos = Math.cos(first + (notch * Math.PI) / 6);
        const sin = Math.sin(first + (notch * Math.PI) / 6);
        const reach = body.radius + size.height * 0.56 + 3 + further;
        const sideways = Math.sign(Math.round(cos * 4)) * (body.stretch + Math.max(0, size.width - size.height) / 2);
        return { x: body.x + cos * reach + sideways, y: body.y + sin * reach, angle: 0 };
      }),
    );
    return this.take(spots, size, 0.12);
  }

  /** Reserves the cheapest spot and returns it. Each spot in the list costs `rankCost` more than the one before it. */
  private take(
    spots: Spot[],
    { width, height }: Size,
    rankCost: number,
    ownArc?: Curve,
    isStrict = false,
  ): Spot | undefined {
    let best: { spot: Spot; discs: Disc[]; cost: number } | undefined;
    for (const [rank, spot] of spots.entries()) {
      if (best && best.cost <= rank * rankCost) break;
      const turn = (spot.angle * Math.PI) / 180;
      const discs = chain(spot, { x: Math.cos(turn), y: Math.sin(turn) }, width + height / 2, height * 1.08, Infinity);
      const cost = discs.reduce((sum, disc) => sum + this.costOf(disc, ownArc, isStrict), rank * rankCost);
      if (cost < (best?.cost ?? Infinity)) best = { spot, discs, cost };
    }
    this.add(best?.discs ?? []);
    return best?.spot;
  }

  private costOf(disc: Disc, ownArc: Curve | undefined, isStrict: boolean): number {
    const { x, y, radius } = disc;
    if (x < radius || y < radius || x > this.size.width - radius || y > this.size.height - radius) return Infinity;
    let cost = 0;
    for (const cell of this.cellsOf({ ...disc, radius: radius + AMBIGUOUS_DISTANCE })) {
      for (const other of this.cells.get(cell) ?? []) {
        if (ownArc && other.arc === ownArc) continue;
        if (isStrict && other.arc && distance(disc, other) < radius + other.radius + AMBIGUOUS_DISTANCE)
          return Infinity;
        if (other.cost > cost && distance(disc, other) < radius + other.radius) cost = other.cost;
      }
    }
    return cost;
  }

  private add(discs: Disc[]): void {
    for (const disc of discs) {
      for (const cell of this.cellsOf(disc)) {
        const known = this.cells.get(cell);
        if (known) known.push(disc);
        else this.cells.set(cell, [disc]);
      }
    }
  }

  private cellsOf({ x, y, radius }: Disc): number[] {
    const cells = [];
    const right = Math.min(this.size.width, x + radius);
    const bottom = Math.min(this.size.height, y + radius);
    for (let column = Math.floor(Math.max(0, x - radius) / CELL); column * CELL <= right; column++) {
      for (let row = Math.floor(Math.max(0, y - radius) / CELL); row * CELL <= bottom; row++)
        cells.push(column * 4096 + row);
    }
    return cells;
  }
}

/** Covers a box of the given size, whose width runs along `direction`, with a row of overlapping discs. */
function chain(centre: Point, direction: Point, width: number, height: number, cost: number): Disc[] {
  const span = Math.max(0, width - height);
  // This shortcut saves time, because most nodes are a single disc and every frame adds all of them.
  if (span === 0) return [{ x: centre.x, y: centre.y, radius: height / 2, cost }];
  const links = Math.ceil(span / (height / 2));
  return Array.from({ length: links + 1 }, (_, index) => ({
    ...shifted(centre, direction, span * (index / links - 0.5)),
    radius: height / 2,
    cost,
  }));
}
