/** Works out the sizes of nodes, pipes and type, in screen pixels. Text keeps its size when the view zooms. */

import type { Shape } from "#wasm";
import type { Size } from "../../base/geometry/fit";
import { clamp, type Point } from "../../base/geometry/point";
import { shortened, textWidth } from "../../base/text/measure";
import { isFrontPage, mode } from "../../session/screen";
import { clearance, type Body } from "./curves";

/** The sizes that follow from how far apart the nodes are. */
export interface Sizes {
  radius: number;
  font: number;
  widestPipe: number;
  /** Whether names fit inside their nodes. */
  showsNames: boolean;
  /** Whether there is room for a label beside every arc. */
  showsLabels: boolean;
}

const LONGEST_NAME = 14;
/** Nodes that are closer than this many pixels look as if they overlapped. */
const LEAST_GAP = 4;

/** Returns the largest sizes at which nodes at these points, with their names, keep clear of each other. */
export function fittingSizes(shape: Shape, points: Point[], spacing: number, { width, height }: Size): Sizes {
  const boost = mode.value === "present" || (isFrontPage.value && innerWidth >= 900) ? 1.4 : 1;
  const largest = boost * clamp(Math.min(Math.max(width, innerWidth / 2), height * 1.6) / 36, 17, 34);
  const sizesForRadius = (wanted: number, mayShowNames: boolean): Sizes => {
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
  const isClear = (sizes: Sizes): boolean => {
    const discs = bodies(shape, points, sizes);
    const overlaps = (a: Body, b: Body): boolean =>
      clearance(a, { ...b, stretch: a.stretch + b.stretch }) < a.radius + LEAST_GAP;
    // A few nodes may overlap, so that one close pair does not shrink all the others.
    return (
      discs.filter((a, index) => discs.some((b, other) => other < index && overlaps(a, b))).length <= discs.length / 40
    );
  };
  const usualRadius = Math.min(spacing * 0.27, largest);
  const radii = [
    Math.max(usualRadius, Math.min(13, spacing * 0.42)),
    usualRadius,
    usualRadius * 0.8,
    usualRadius * 0.7,
    usualRadius * 0.6,
    Math.min(usualRadius, 8),
  ];
  return (
    radii.map((radius) => sizesForRadius(radius, true)).find(isClear) ?? sizesForRadius(Math.min(usualRadius, 7), false)
  );
}

/** Returns the extra margin that a network needs for long names, parallel arcs and loops. */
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

/** Shortens a node's name to the length that a diagram shows. */
export function nameOf(name: string): string {
  return shortened(name, LONGEST_NAME);
}

export function nameFont({ radius }: Sizes): number {
  return clamp(radius * 0.72, Math.min(12.5, radius * 1.1), 24);
}

/** Returns the outline of each node on screen, stretched to hold the node's name if names are shown. */
export function bodies(shape: Shape, points: Point[], sizes: Sizes): Body[] {
  return points.map((point, node) => {
    const half = sizes.showsNames ? textWidth(nameOf(shape.nodes[node]?.name ?? ""), nameFont(sizes)) / 2 : 0;
    return { ...point, radius: sizes.radius, stretch: Math.max(0, half - sizes.radius * 0.6) };
  });
}

/** Returns the least width of a pipe. An arc of the cut must be easy to see, however small its capacity is. */
export function leastWidth(isInCut: boolean, { radius }: Sizes): number {
  return isInCut ? Math.min(5, radius / 3) : 0;
}

/** Converts a share of the widest pipe to a width in pixels. */
export function pipeWidth(share: number, { widestPipe }: Sizes): number {
  return share > 0 ? Math.min(2, widestPipe / 4) + share * widestPipe : 0;
}
