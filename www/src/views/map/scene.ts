/** A map on the screen: where each node is, and what is near a point. */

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
  /** Each node's x and y on the screen. */
  readonly points: Float32Array;
  /** The length of a usual arc there, which says how much detail there is room for. */
  readonly spacing: number;

  constructor(
    readonly shape: MapShape,
    given: Float64Array,
    readonly size: Size,
    readonly view: Pick<ZoomTransform, "k" | "x" | "y">,
  ) {
    const [low, high] = [
      [Infinity, Infinity],
      [-Infinity, -Infinity],
    ];
    given.forEach((value, at) => {
      if (value < (low[at % 2] ?? 0)) low[at % 2] = value;
      if (value > (high[at % 2] ?? 0)) high[at % 2] = value;
    });
    const [left = 0, top = 0, right = 0, bottom = 0] = [...low, ...high];
    const fitting = Math.min((size.width - 2 * MARGIN) / (right - left), (size.height - 2 * MARGIN) / (bottom - top));
    const scale = view.k * (Number.isFinite(fitting) ? fitting : 1);
    const [x, y] = [view.x + (view.k * size.width) / 2, view.y + (view.k * size.height) / 2];
    this.points = new Float32Array(given.length);
    for (let at = 0; at < given.length; at += 2) {
      this.points[at] = x + scale * ((given[at] ?? 0) - (left + right) / 2);
      this.points[at + 1] = y + scale * ((given[at + 1] ?? 0) - (top + bottom) / 2);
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
    let [found, best] = [undefined as number | undefined, reach ** 2];
    for (let at = 0; at < this.points.length; at += 2) {
      const gap = ((this.points[at] ?? 0) - x) ** 2 + ((this.points[at + 1] ?? 0) - y) ** 2;
      if (gap < best) [found, best] = [at / 2, gap];
    }
    return found;
  }

  /** A node under the pointer, or else the arcs there: both ways of a road. */
  itemsAt(point: Point): Item[] {
    const node = this.nearestNode(point, clamp(this.spacing / 4, 2, 8));
    if (node !== undefined) return [{ node }];
    let [found, best] = [[] as Item[], 6];
    for (let arc = 0; arc < this.arcCount; arc++) {
      const [from, to] = this.ends(arc);
      const [across, down] = [to.x - from.x, to.y - from.y];
      const share = clamp(((point.x - from.x) * across + (point.y - from.y) * down) / (across ** 2 + down ** 2), 0, 1);
      const gap = Math.sqrt((from.x + share * across - point.x) ** 2 + (from.y + share * down - point.y) ** 2);
      if (gap < best - 1e-3) [found, best] = [[{ arc }], gap];
      else if (gap < best + 1e-3 && found.length === 1) found.push({ arc });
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
