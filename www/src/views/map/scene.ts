/** Works out where each node of a map lies on the screen, and which items are near a point. */

import type { Item, MapShape } from "#wasm";
import type { ZoomTransform } from "d3-zoom";
import type { Size } from "../../base/geometry/fit";
import { clamp, type Point } from "../../base/geometry/point";

const MARGIN = 14;

/** A large network with its layout. */
export interface PlacedMap {
  shape: MapShape;
  /** The x and the y of each node, in the layout's own units. */
  points: Float64Array;
}

export class Scene {
  /** The x and the y of each node on the screen. */
  readonly points: Float32Array;
  /** The median length of a sample of the arcs, in pixels. It decides how much detail there is room for. */
  readonly spacing: number;

  constructor(
    readonly shape: MapShape,
    layout: Float64Array,
    readonly size: Size,
    readonly view: Pick<ZoomTransform, "k" | "x" | "y">,
  ) {
    const low = [Infinity, Infinity];
    const high = [-Infinity, -Infinity];
    layout.forEach((value, at) => {
      if (value < (low[at % 2] ?? 0)) low[at % 2] = value;
      if (value > (high[at % 2] ?? 0)) high[at % 2] = value;
    });
    const [left = 0, top = 0, right = 0, bottom = 0] = [...low, ...high];
    const fittingScale = Math.min(
      (size.width - 2 * MARGIN) / (right - left),
      (size.height - 2 * MARGIN) / (bottom - top),
    );
    const scale = view.k * (Number.isFinite(fittingScale) ? fittingScale : 1);
    const x = view.x + (view.k * size.width) / 2;
    const y = view.y + (view.k * size.height) / 2;
    this.points = new Float32Array(layout.length);
    for (let at = 0; at < layout.length; at += 2) {
      this.points[at] = x + scale * ((layout[at] ?? 0) - (left + right) / 2);
      this.points[at + 1] = y + scale * ((layout[at + 1] ?? 0) - (top + bottom) / 2);
    }
    const stride = Math.ceil(this.arcCount / 500);
    const lengths = Array.from({ length: this.arcCount / stride }, (_, sample) => this.length(sample * stride));
    this.spacing = lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? 50;
  }

  get arcCount(): number {
    return this.shape.ends.length / 2;
  }

  node(node: number): Point {
    return { x: this.points[2 * node] ?? 0, y: this.points[2 * node + 1] ?? 0 };
  }

  /** Returns an arc's tail if `which` is 0, and its head if it is 1. */
  end(arc: number, which: 0 | 1): number {
    return this.shape.ends[2 * arc + which] ?? 0;
  }

  ends(arc: number): [Point, Point] {
    return [this.node(this.end(arc, 0)), this.node(this.end(arc, 1))];
  }

  length(arc: number): number {
    const [from, to] = this.ends(arc);
    return Math.hypot(to.x - from.x, to.y - from.y);
  }

  /** Whether anything between the two points may be on the screen. */
  shows(from: Point, to = from): boolean {
    const { width, height } = this.size;
    return !(
      (from.x < 0 && to.x < 0) ||
      (from.y < 0 && to.y < 0) ||
      (from.x > width && to.x > width) ||
      (from.y > height && to.y > height)
    );
  }

  nearestNode({ x, y }: Point, reach: number): number | undefined {
    let found: number | undefined;
    let best = reach ** 2;
    for (let at = 0; at < this.points.length; at += 2) {
      const gap = ((this.points[at] ?? 0) - x) ** 2 + ((this.points[at + 1] ?? 0) - y) ** 2;
      if (gap < best) {
        found = at / 2;
        best = gap;
      }
    }
    return found;
  }

  /**
   * Returns the node at a point, or else the nearest arc. If two arcs coincide, as the two directions of a road do, it
   * returns both.
   */
  itemsAt(point: Point): Item[] {
    const node = this.nearestNode(point, clamp(this.spacing / 4, 2, 8));
    if (node !== undefined) return [{ node }];
    let found: Item[] = [];
    let best = 6;
    for (let arc = 0; arc < this.arcCount; arc++) {
      const [from, to] = this.ends(arc);
      const across = to.x - from.x;
      const down = to.y - from.y;
      const share = clamp(((point.x - from.x) * across + (point.y - from.y) * down) / (across ** 2 + down ** 2), 0, 1);
      const gap = Math.sqrt((from.x + share * across - point.x) ** 2 + (from.y + share * down - point.y) ** 2);
      if (gap < best - 1e-3) {
        found = [{ arc }];
        best = gap;
      } else if (gap < best + 1e-3 && found.length === 1) {
        found.push({ arc });
      }
    }
    return found;
  }
}

export function nameOf({ names, ends, directed }: MapShape, item: Item): string {
  if ("node" in item) return names[item.node] ?? "";
  return ends
    .slice(2 * item.arc, 2 * item.arc + 2)
    .map((node) => names[node])
    .join(directed ? " → " : " – ");
}
