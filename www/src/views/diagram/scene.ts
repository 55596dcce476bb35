/** Works out the sizes of nodes, pipes and type, in screen pixels. Text keeps its size when the view zooms. */

import type { Shape } from "#wasm";
import type { Size } from "../../base/geometry/fit";
import { clamp, type Point } from "../../base/geometry/point";
import { shortened, textWidth } from "../../base/text/measure";
import { isFrontPage, mode } from "../../session/screen";
import { clearance, type Body } from "./curves";

/** The sizes that follow from how far apart the nodes are. */
export interface Gauge {
  radius: number;
  font: number;
  widestPipe: number;
  /** Whether names fit inside their nodes, and labels beside every arc. */
  showsNames: boolean;
  showsLabels: boolean;
}

const LONGEST_NAME = 14;

/** The largest sizes at which nodes at these points, with their names, keep clear of each other. */
export function gauge(shape: Shape, points: Point[], spacing: number, { width, height }: Size): Gauge {
  const boost = mode.value === "present" || (isFrontPage.value && innerWidth >= 900) ? 1.4 : 1;
  const largest = boost * clamp(Math.min(Math.max(width, innerWidth / 2), height * 1.6) / 36, 17, 34);
  const ofRadius = (wanted: number, mayShowNames: boolean): Gauge => {
    const radius = clamp(wanted, 3, largest);
    const widestPipe = radius * clamp(11 / shape.arcs.length, 0.45, 0.72);
    const showsNames = mayShowNames && radius >= 8;
    return {
      radius,
      font: clamp(radius * 0.64, 11.5, 22 * boost),
      widestPipe,
      showsNames,
      showsLabels: showsNames && radius >= 10,
    };
  };
  const isClear = (sizes: Gauge): boolean => {
    const discs = bodies(shape, points, sizes);
    const overlaps = (a: Body, b: Body): boolean => clearance(a, { ...b, stretch: a.stretch + b.stretch }) < a.radius;
    // One pair that stands too close must not shrink all the others.
    return (
      discs.filter((a, index) => discs.some((b, other) => other < index && overlaps(a, b))).length <= discs.length / 40
    );
  };
  const plain = Math.min(spacing * 0.27, largest);
  const radii = [Math.max(plain, Math.min(13, spacing * 0.42)), plain, plain * 0.8, plain * 0.6, Math.min(plain, 8)];
  return radii.map((radius) => ofRadius(radius, true)).find(isClear) ?? ofRadius(Math.min(plain, 7), false);
}

/** The room that a shape needs around it, beyond that for plain nodes and straight arcs. */
export function overhang({ nodes, arcs }: Shape): Point {
  const terminals = nodes.filter(({ role }) => role !== "inner");
  const names = (terminals.length > 0 ? terminals : nodes).map(({ name }) => textWidth(nameOf(name), 17) / 2);
  const pairs = new Set(arcs.filter(([from, to]) => from !== to).map((ends) => ends.toSorted().join()));
  return { x: Math.max(0, Math.max(0, ...names) - 30), y: pairs.size < arcs.length ? 26 : 0 };
}

/** Moves a node in from the side, if its name would stick out. */
export function withinWidth({ x, y }: Point, name: string, { width }: Size): Point {
  const half = Math.min(width / 2, textWidth(nameOf(name), 13) / 2 + 10);
  return { x: clamp(x, half, width - half), y };
}

export function nameOf(name: string): string {
  return shortened(name, LONGEST_NAME);
}

export function nameFont({ radius }: Gauge): number {
  return clamp(radius * 0.72, Math.min(12.5, radius * 1.1), 24);
}

export function bodies(shape: Shape, points: Point[], sizes: Gauge): Body[] {
  return points.map((point, node) => {
    const half = sizes.showsNames ? textWidth(nameOf(shape.nodes[node]?.name ?? ""), nameFont(sizes)) / 2 : 0;
    return { ...point, radius: sizes.radius, stretch: Math.max(0, half - sizes.radius * 0.6) };
  });
}

/** However small its capacity, an arc of the cut must catch the eye. */
export function leastWidth(isInCut: boolean, { radius }: Gauge): number {
  return isInCut ? Math.min(5, radius / 3) : 0;
}

export function pipeWidth(share: number, { widestPipe }: Gauge): number {
  return share > 0 ? Math.min(2, widestPipe / 4) + share * widestPipe : 0;
}
