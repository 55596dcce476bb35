/**
 * Lays out a small network so that flow runs from left to right. The units are arbitrary, since the view scales the
 * result.
 */

import type { Shape } from "#wasm";
import { Graph, layout } from "@dagrejs/dagre";
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import { extent, type Point } from "./point";
import { givenPositions } from "./positions";
import { clutter, inColumns } from "./textbook";

/** With more arcs than this, a layout in layers takes seconds and is no easier to read than one by springs. */
const MOST_LAYERED_ARCS = 160;
/** More layers than this leave no width for names. */
const MOST_LAYERS = 14;
/** Up to this many nodes, columns by distance are tried beside the layers. */
const MOST_IN_COLUMNS = 14;
const SPACING = 100;
/** A layer with at least this many nodes counts as tall. */
const TALL_LAYER = 6;

/**
 * Returns each node's position: the given one if all nodes have one, and otherwise one from columns, layers or springs.
 */
export function layOut(shape: Shape): Point[] {
  const given = givenPositions(shape);
  if (given.length === shape.nodes.length) return given;
  const hasTerminals = shape.nodes.some(({ role }) => role !== "inner");
  const isMostlyGiven = given.length >= 2 && 2 * given.length >= shape.nodes.length;
  if (isMostlyGiven) return bySprings(shape, given);
  const layered = hasTerminals && shape.arcs.length <= MOST_LAYERED_ARCS ? inLayers(shape) : undefined;
  if (layered && shape.nodes.length <= MOST_IN_COLUMNS) {
    const columns = inColumns(shape, depths(shape, "source"));
    if (clutter(columns, shape) <= clutter(layered, shape)) return columns;
  }
  return layered && new Set(layered.map(({ x }) => x)).size <= MOST_LAYERS ? layered : bySprings(shape, []);
}

/** Returns each node's distance from the nearest node that has `role`, whichever way the arcs point. */
function depths({ nodes, arcs }: Shape, role: string): (number | undefined)[] {
  const depth = nodes.map((node) => (node.role === role ? 0 : undefined) as number | undefined);
  for (let level = 0; depth.includes(level); level++) {
    for (const [from, to] of arcs) {
      if (depth[from] === level) depth[to] ??= level + 1;
      if (depth[to] === level) depth[from] ??= level + 1;
    }
  }
  return depth;
}

/** Returns how far each node is along the way from the source to the sink, from 0 to 1. */
function progress(shape: Shape): number[] {
  const fromSource = depths(shape, "source");
  const toSink = depths(shape, "sink");
  return fromSource.map((behind, node) => {
    const ahead = toSink[node];
    if (behind === undefined && ahead === undefined) return 0.5;
    if (behind === undefined) return 1;
    if (ahead === undefined) return 0;
    return behind / (behind + ahead);
  });
}

function inLayers(shape: Shape): Point[] {
  const along = progress(shape);
  const graph = new Graph().setGraph({ rankdir: "LR", nodesep: 50, edgesep: 30, ranksep: 60 });
  // Names that are not numbers keep their order, and dagre keeps that order where no crossing forbids it.
  const name = (node: number): string => `n${node}`;
  shape.nodes.forEach((_, node) => graph.setNode(name(node), { width: 40, height: 40 }));
  const role = (node: number): string | undefined => shape.nodes[node]?.role;
  const reachedBefore = (from: number, to: number): boolean => (along[from] ?? 0) <= (along[to] ?? 0);
  const hasOpposite = (from: number, to: number): boolean => shape.arcs.some(([a, b]) => a === to && b === from);
  for (const [from, to] of shape.arcs) {
    const runsBack = role(to) === "source" || role(from) === "sink";
    const isTwoWay = !shape.directed || hasOpposite(from, to);
    const [tail, head] = runsBack || (isTwoWay && !reachedBefore(from, to)) ? [to, from] : [from, to];
    const staysInLayer = isTwoWay && along[from] === along[to];
    if (from !== to && !staysInLayer) graph.setEdge(name(tail), name(head), { weight: 1 });
  }
  layout(graph);
  const points = shape.nodes.map((_, node) => {
    const { x, y } = graph.node(name(node)) as Point;
    return { x, y };
  });
  return inReadingOrder(evenlySpread(points, shape), shape);
}

/**
 * Spreads each layer's nodes evenly if some layer is tall and no arc skips a layer. No arc then needs a gap to pass
 * through, and the nodes can be drawn larger.
 */
function evenlySpread(points: Point[], { arcs }: Shape): Point[] {
  const xs = [...new Set(points.map(({ x }) => x))].sort((a, b) => a - b);
  const layers = xs.map((x) => points.filter((point) => point.x === x).sort((a, b) => a.y - b.y));
  const layerOf = (node: number): number => xs.indexOf(points[node]?.x ?? 0);
  const tallest = Math.max(...layers.map(({ length }) => length));
  if (tallest < TALL_LAYER || arcs.some(([from, to]) => Math.abs(layerOf(from) - layerOf(to)) > 1)) return points;
  return points.map((point, node) => {
    const layer = layers[layerOf(node)] ?? [];
    return { x: point.x, y: ((layer.indexOf(point) + 0.5) / layer.length) * tallest * SPACING };
  });
}

/** Turns a layout over if that puts the earlier nodes of the file on top, and centres lone terminals. */
function inReadingOrder(points: Point[], { nodes }: Shape): Point[] {
  const disorder = points.flatMap((a, index) =>
    points.slice(0, index).map((b) => (a.x === b.x ? Math.sign(b.y - a.y) : 0)),
  );
  const flip = disorder.reduce((sum, sign) => sum + sign, 0) > 0 ? -1 : 1;
  const [top, bottom] = extent(points.filter((_, node) => nodes[node]?.role === "inner").map(({ y }) => y));
  const isLone = (node: number): boolean => points.filter(({ x }) => x === points[node]?.x).length === 1;
  const isCentred = (node: number): boolean => nodes[node]?.role !== "inner" && bottom > top && isLone(node);
  return points.map(({ x, y }, node) => ({ x, y: flip * (isCentred(node) ? (top + bottom) / 2 : y) }));
}

/** Lays a network out by a simulation of springs. If `given` has positions, the nodes that have one stay fixed. */
function bySprings(shape: Shape, given: Point[]): Point[] {
  const width = SPACING * 1.6 * Math.sqrt(shape.nodes.length);
  const spans = [extent(given.map(({ x }) => x)), extent(given.map(({ y }) => y))].map(([low, high]) => high - low);
  const scale = given.length > 0 ? width / Math.max(...spans) : 0;
  const along = progress(shape);
  const bodies = shape.nodes.map(({ position }, index) => ({
    index,
    ...(position && scale > 0 ? { fx: position[0] * scale, fy: position[1] * scale } : {}),
  })) as (Point & { index: number })[];
  const links = shape.arcs
    .filter(([source, target]) => source !== target)
    .map(([source, target]) => ({ source, target }));
  const isAnchored = given.length === 0 && along.some((share) => share !== 0.5);
  const pullToCentre = given.length === 0 ? 0.04 : 0;
  forceSimulation(bodies)
    .force("links", forceLink(links).distance(SPACING))
    .force("charge", forceManyBody().strength(-3 * SPACING))
    .force("apart", forceCollide(SPACING / 3))
    .force(
      "x",
      forceX<(typeof bodies)[number]>(({ index }) => (isAnchored ? (along[index] ?? 0) * width : 0)).strength(
        isAnchored ? 0.8 : pullToCentre,
      ),
    )
    .force("y", forceY(0).strength(pullToCentre))
    .stop()
    .tick(200);
  return bodies.map(({ x, y }) => ({ x, y }));
}
