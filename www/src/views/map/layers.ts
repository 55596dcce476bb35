/** What a map shows, as batches of lines and discs. The page paints them, and files are written from them. */

import type { MapPicture } from "#wasm";
import { clamp, type Point } from "../../base/geometry/point";
import type { Scene } from "./scene";

export interface Batch {
  kind: "lines" | "discs";
  /** A colour of the theme. */
  colour: string;
  /** A line's width, or a disc's radius. */
  size: number;
  opacity?: number;
  /** The colour of a disc's rim. */
  rim?: string;
  /** x and y of each disc, or of both ends of each line. */
  places: number[];
}

/** Sizes are rounded to this many classes, since a canvas is quick only with few styles. */
const CLASSES = 6;
/** Labels run through this many shades before they start again. */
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

/** The items by the size of their amounts, each class with a share between 0 and 1. */
function classed<Item>(items: Item[], amounts: number[], most = largest(amounts)): [Item[], number][] {
  const classes = Array.from({ length: CLASSES }, (_, place): [Item[], number] => [[], (place + 1) / CLASSES]);
  items.forEach((item, at) =>
    classes[Math.min(CLASSES - 1, Math.floor(CLASSES * Math.sqrt(Math.abs(amounts[at] ?? 0) / most)))]?.[0].push(item),
  );
  return classes;
}

const widest = ({ spacing }: Scene): number => clamp(1.6 + spacing / 7, 2, 9);
export const nodeRadius = ({ spacing }: Scene): number => clamp(1 + spacing / 7, 1.5, 6);

/** Every arc, and with room for them the nodes. Lines that would fall on the same pixels are drawn once. */
export function roads(scene: Scene): Batch[] {
  const [seen, arcs] = [new Set<number>(), [] as number[]];
  const cell = ({ x, y }: Point): number =>
    (Math.round(clamp(x, -500, 3500)) + 500) * 4096 + Math.round(clamp(y, -500, 3500)) + 500;
  for (let arc = 0; arc < scene.arcCount; arc++) {
    const [from, to] = scene.ends(arc);
    if (!scene.shows(from, to)) continue;
    const [one, other] = [cell(from), cell(to)];
    const key = Math.min(one, other) * 2 ** 24 + Math.max(one, other);
    if (seen.size < seen.add(key).size) arcs.push(arc);
  }
  const nodes = scene.spacing > 30 ? scene.shape.names.map((_, node) => scene.node(node)) : [];
  return [
    lines(scene, arcs, "rail", clamp(0.6 + scene.spacing / 20, 0.8, 1.8)),
    discs(scene, nodes, "rail", 0.6 * nodeRadius(scene)),
  ];
}

/** Bands that repeat, so that the fronts of a level graph show however many levels it has. */
function levels(scene: Scene, labels: number[]): Batch[] {
  const highest = largest(labels.filter((label) => label < labels.length));
  const band = Math.max(1, Math.round(highest / (4 * SHADES)));
  const shades = Array.from({ length: SHADES }, (): Point[] => []);
  labels.forEach(
    (label, node) =>
      label >= 0 && label < labels.length && shades[Math.floor(label / band) % SHADES]?.push(scene.node(node)),
  );
  return shades.map((points, shade) =>
    discs(scene, points, "label", clamp(scene.spacing / 2.6, 1.6, 9), {
      opacity: 0.62 - (0.54 * shade) / (SHADES - 1),
    }),
  );
}

/** With a clock, the flow over all times stays in the background of what is on its way. */
export function state(scene: Scene, picture: MapPicture, hasClock: boolean): Batch[] {
  const [wide, radius, places] = [
    widest(scene),
    nodeRadius(scene),
    (nodes: number[]): Point[] => nodes.map((node) => scene.node(node)),
  ];
  const { sources, sinks } = scene.shape;
  const terminal = sources.length + sinks.length > 20 ? radius : Math.max(5, radius);
  return [
    ...levels(scene, picture.labels),
    lines(scene, picture.sourceTree, "label", wide / 2),
    lines(scene, picture.sinkTree, "split", wide / 2),
    ...classed(picture.carrying, picture.flows).map(([arcs, share]) =>
      lines(scene, arcs, "flow", Math.max(0.7, wide * share ** 1.5), hasClock ? 0.3 : 1),
    ),
    ...classed(picture.holding, picture.excess).map(([nodes, share]) =>
      discs(scene, places(nodes), "now", 1 + 1.6 * radius * share, { opacity: 0.75 }),
    ),
    discs(scene, places(sinks), "paper", terminal, { rim: radius < 2.5 && sinks.length > 20 ? "muted" : "ink" }),
    discs(scene, places(sources), "ink", terminal),
    // Over time, many roads are in the cut for a moment only.
    ...classed(picture.cut, picture.counts).map(([arcs, share]) =>
      lines(scene, arcs, "cut", hasClock ? Math.max(2.2, (wide + 3) * share ** 2) : 1.8 + wide * share),
    ),
    discs(scene, places(picture.marked), "cut", radius + 1.5),
    lines(scene, picture.route, "now", wide),
    discs(scene, places(picture.focus), "now", radius + 1.5, { rim: "paper" }),
  ];
}

/** What is on its way at a time, which need not be whole. A trip that takes no time shows for half a step. */
export function travellers(scene: Scene, time: number): Batch[] {
  const [{ trips }, points, amounts] = [scene.shape, [] as Point[], [] as number[]];
  let most = 0;
  for (let at = 0; at < trips.length; at += 4) {
    const [departs, amount] = [trips[at + 1] ?? 0, trips[at + 3] ?? 0];
    const gone = (time - departs) / Math.max(0.5, (trips[at + 2] ?? 0) - departs);
    most = Math.max(most, Math.abs(amount));
    if (gone < 0 || gone >= 1) continue;
    const [[from, to], share] = [scene.ends(trips[at] ?? 0), amount < 0 ? 1 - gone : gone];
    points.push({ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) });
    amounts.push(amount);
  }
  return classed(points, amounts, most).map(([own, share]) =>
    discs(scene, own, "flow", 0.6 + 1.15 * nodeRadius(scene) * share),
  );
}
