/** Describes a map as batches of lines and discs, which are used both to paint the page and to write files. */

import type { MapPicture } from "#wasm";
import { clamp, type Point } from "../../base/geometry/point";
import type { Scene } from "./scene";

export interface Batch {
  kind: "lines" | "discs";
  /** The name of a colour of the theme. */
  colour: string;
  /** A line's width, or a disc's radius. */
  size: number;
  opacity?: number;
  /** The colour of a disc's rim. */
  rim?: string;
  /** The x and y coordinates of each disc, or of both ends of each line. */
  places: number[];
}

/** Sizes are rounded to this many classes, since a canvas is quick only with few styles. */
const SIZE_CLASSES = 6;
/** Distance labels are shown in this many shades, which then repeat. */
const SHADES = 8;

function lines(scene: Scene, arcs: Iterable<number>, colour: string, size: number, opacity?: number): Batch {
  const places: number[] = [];
  for (const arc of arcs) {
    const [from, to] = scene.ends(arc);
    if (scene.shows(from, to)) places.push(from.x, from.y, to.x, to.y);
  }
  return { kind: "lines", colour, size, opacity, places };
}

function discs(scene: Scene, points: Point[], colour: string, size: number, rest?: Partial<Batch>): Batch {
  const places: number[] = [];
  for (const point of points) if (scene.shows(point)) places.push(point.x, point.y);
  return { kind: "discs", colour, size, places, ...rest };
}

const largest = (amounts: number[]): number => amounts.reduce((most, amount) => Math.max(most, Math.abs(amount)), 0);

/** Groups items into classes by the size of their amounts. Each class comes with its relative size, between 0 and 1. */
function bySizeClass<Item>(items: Item[], amounts: number[], most = largest(amounts)): [Item[], number][] {
  const classes = Array.from({ length: SIZE_CLASSES }, (_, place): [Item[], number] => [
    [],
    (place + 1) / SIZE_CLASSES,
  ]);
  items.forEach((item, at) => {
    const sizeClass = Math.floor(SIZE_CLASSES * Math.sqrt(Math.abs(amounts[at] ?? 0) / most));
    classes[Math.min(SIZE_CLASSES - 1, sizeClass)]?.[0].push(item);
  });
  return classes;
}

const widestLine = ({ spacing }: Scene): number => clamp(1.6 + spacing / 7, 2, 9);
export const nodeRadius = ({ spacing }: Scene): number => clamp(1 + spacing / 7, 1.5, 6);

/**
 * Returns the background: the visible arcs, and the nodes if there is room. Arcs that fall on the same pixels are drawn
 * once.
 */
export function roads(scene: Scene): Batch[] {
  const seen = new Set<number>();
  const arcs: number[] = [];
  const cell = ({ x, y }: Point): number =>
    (Math.round(clamp(x, -500, 3500)) + 500) * 4096 + Math.round(clamp(y, -500, 3500)) + 500;
  for (let arc = 0; arc < scene.arcCount; arc++) {
    const [from, to] = scene.ends(arc);
    if (!scene.shows(from, to)) continue;
    const one = cell(from);
    const other = cell(to);
    const key = Math.min(one, other) * 2 ** 24 + Math.max(one, other);
    const countBefore = seen.size;
    seen.add(key);
    if (seen.size > countBefore) arcs.push(arc);
  }
  const nodes = scene.spacing > 30 ? scene.shape.names.map((_, node) => scene.node(node)) : [];
  return [
    lines(scene, arcs, "rail", clamp(0.6 + scene.spacing / 20, 0.8, 1.8)),
    discs(scene, nodes, "rail", 0.6 * nodeRadius(scene)),
  ];
}

/**
 * Shades the nodes by distance label. The shades repeat in bands, so that a level graph can be read however many levels
 * it has.
 */
function levels(scene: Scene, labels: number[]): Batch[] {
  const highest = largest(labels.filter((label) => label < labels.length));
  const band = Math.max(1, Math.round(highest / (4 * SHADES)));
  const shades = Array.from({ length: SHADES }, (): Point[] => []);
  labels.forEach((label, node) => {
    if (label >= 0 && label < labels.length) shades[Math.floor(label / band) % SHADES]?.push(scene.node(node));
  });
  return shades.map((points, shade) =>
    discs(scene, points, "label", clamp(scene.spacing / 2.6, 1.6, 9), {
      opacity: 0.62 - (0.54 * shade) / (SHADES - 1),
    }),
  );
}

/**
 * Returns the layers that change with the step, such as the flow, the excesses and the cut. With a clock, the total
 * flow is faint, so that the flow in transit stands out.
 */
export function stepLayers(scene: Scene, picture: MapPicture, hasClock: boolean): Batch[] {
  const lineWidth = widestLine(scene);
  const radius = nodeRadius(scene);
  const places = (nodes: number[]): Point[] => nodes.map((node) => scene.node(node));
  const { sources, sinks } = scene.shape;
  const terminalRadius = sources.length + sinks.length > 20 ? radius : Math.max(5, radius);
  return [
    ...levels(scene, picture.labels),
    lines(scene, picture.sourceTree, "label", lineWidth / 2),
    lines(scene, picture.sinkTree, "split", lineWidth / 2),
    ...bySizeClass(picture.carrying, picture.flows).map(([arcs, share]) =>
      lines(scene, arcs, "flow", Math.max(0.7, lineWidth * share ** 1.5), hasClock ? 0.3 : 1),
    ),
    ...bySizeClass(picture.holding, picture.excess).map(([nodes, share]) =>
      discs(scene, places(nodes), "now", 1 + 1.6 * radius * share, { opacity: 0.75 }),
    ),
    discs(scene, places(sinks), "paper", terminalRadius, { rim: radius < 2.5 && sinks.length > 20 ? "muted" : "ink" }),
    discs(scene, places(sources), "ink", terminalRadius),
    // In a flow over time many arcs are in the cut only briefly, so the widths there differ more.
    ...bySizeClass(picture.cut, picture.counts).map(([arcs, share]) =>
      lines(scene, arcs, "cut", hasClock ? Math.max(2.2, (lineWidth + 3) * share ** 2) : 1.8 + lineWidth * share),
    ),
    discs(scene, places(picture.marked), "cut", radius + 1.5),
    lines(scene, picture.route, "now", lineWidth),
    discs(scene, places(picture.focus), "now", radius + 1.5, { rim: "paper" }),
  ];
}

/**
 * Returns the flow in transit at a time, which need not be an integer. A trip that takes no time is shown for half a
 * time step.
 */
export function travellers(scene: Scene, time: number): Batch[] {
  const { trips } = scene.shape;
  const points: Point[] = [];
  const amounts: number[] = [];
  let most = 0;
  for (let at = 0; at < trips.length; at += 4) {
    // Each trip has four numbers: its arc, its times of departure and arrival, and its amount.
    const departs = trips[at + 1] ?? 0;
    const amount = trips[at + 3] ?? 0;
    const progress = (time - departs) / Math.max(0.5, (trips[at + 2] ?? 0) - departs);
    most = Math.max(most, Math.abs(amount));
    if (progress < 0 || progress >= 1) continue;
    const [from, to] = scene.ends(trips[at] ?? 0);
    const share = amount < 0 ? 1 - progress : progress;
    points.push({ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) });
    amounts.push(amount);
  }
  return bySizeClass(points, amounts, most).map(([members, share]) =>
    discs(scene, members, "flow", 0.6 + 1.15 * nodeRadius(scene) * share),
  );
}
