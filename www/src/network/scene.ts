/** Works out sizes and label places for one frame, in screen pixels. Text keeps its size when the view zooms. */

import type { NodePicture, Shape } from "../../pkg/kappaflow";
import { mode } from "../state/store";
import { clearance, type Body, type Curve } from "./curves";
import type { Size } from "../geometry/fit";
import { Crowd, type Spot } from "./labels";
import { clamp, type Point } from "../geometry/point";
import type { Strand } from "./strands";
import { shortened, textWidth } from "./text";

/** The sizes that follow from how far apart the nodes are. */
export interface Gauge {
  radius: number;
  font: number;
  widestPipe: number;
  /** What there is room for: zoomed out, only this step's labels stay. */
  showsNames: boolean;
  showsLabels: boolean;
}

export interface Caption extends Spot {
  text: string;
  width: number;
  font: number;
}

export interface Captions {
  strands: (Caption | undefined)[];
  heights: (Caption | undefined)[];
  excesses: (Caption | undefined)[];
}

const LONGEST_NAME = 14;
const LONGEST_LABEL = 44;
/** More arc labels than this on one screen cannot be read. */
const MOST_LABELS = 90;
/** With fewer square pixels than this for each arc, labels give only the flow, and only if there is some. */
const ROOM_FOR_A_LABEL = 9_000;

/** The largest sizes at which nodes at these points, with their names, keep clear of each other. */
export function gauge(shape: Shape, points: Point[], spacing: number, { width, height }: Size): Gauge {
  const boost = mode.value === "present" ? 1.4 : 1;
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

export function pipeWidth(share: number, { widestPipe }: Gauge): number {
  return share > 0 ? Math.min(2, widestPipe / 4) + share * widestPipe : 0;
}

export interface Layers {
  size: Size;
  sizes: Gauge;
  bodies: Body[];
  nodes: NodePicture[];
  curves: Curve[];
  strands: (Strand | undefined)[];
  /** Whether labels are written beside their nodes; the heights view has an axis for them. */
  writesHeights: boolean;
}

/** Where `.zoom` in network.css lies over the picture. */
function zoomButtons({ width, height }: Size): Body {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  return { x: width - 4 * rem, y: height - 1.3 * rem, radius: 0.9 * rem, stretch: 3.3 * rem };
}

export function captions({ size, sizes, bodies, nodes, curves, strands, writesHeights }: Layers): Captions {
  const crowd = new Crowd(size);
  crowd.addBody(zoomButtons(size));
  const isInView = ({ x, y }: Point): boolean => x > 0 && y > 0 && x < size.width && y < size.height;
  const width = (strand: Strand): number => pipeWidth(Math.max(strand.outer, strand.inner), sizes);
  const visible: { strand: Strand; curve: Curve; index: number }[] = [];
  strands.forEach((strand, index) => {
    const curve = curves[index];
    if (strand && (sizes.showsLabels || strand.isCurrent) && curve?.some(isInView))
      visible.push({ strand, curve, index });
  });
  const isDetailed = sizes.showsLabels && visible.length <= MOST_LABELS;
  const shown = visible.filter(({ strand }) => isDetailed || strand.isCurrent).slice(0, MOST_LABELS);
  bodies.filter(isInView).forEach((body) => crowd.addBody(body));
  shown.forEach(({ strand, curve }) => crowd.addCurve(curve, width(strand)));

  const caption = (
    full: string,
    fonts: number[],
    padding: number,
    place: (size: Size) => Spot | undefined,
  ): Caption | undefined => {
    const text = shortened(full, LONGEST_LABEL);
    for (const font of fonts) {
      const box = { width: textWidth(text, font) + 2 * padding, height: font * 1.15 + padding * 0.7 };
      const spot = place(box);
      if (spot) return { ...spot, text, width: box.width, font };
    }
    return undefined;
  };
  const small = Math.max(11, sizes.font * 0.87);
  const besideNodes = (text: (node: NodePicture) => string | undefined, padding: number, side: "above" | "below") =>
    nodes.map((node, index) => {
      const [body, words] = [bodies[index], text(node)];
      const isShown = body && words && isInView(body) && (sizes.showsLabels || node.focus);
      return isShown ? caption(words, [small], padding, (box) => crowd.besideBody(body, box, side)) : undefined;
    });

  const heights = besideNodes(
    ({ label }) => (writesHeights && label !== undefined ? `d = ${label}` : undefined),
    0,
    "above",
  );
  const excesses = besideNodes(({ badge }) => badge, 7, "below");
  const isTerse = shown.length * ROOM_FOR_A_LABEL > size.width * size.height;
  const placed: Captions["strands"] = [];
  for (const { strand, curve, index } of shown.filter(
    ({ strand }) => strand.text && !(isTerse && strand.brief === "0" && !strand.isCurrent),
  )) {
    const place = (box: Size): Spot | undefined => crowd.besideCurve(curve, width(strand), box);
    const inFull = isTerse && !strand.isCurrent ? undefined : caption(strand.text, [sizes.font, small, 10.5], 0, place);
    placed[index] = inFull ?? caption(strand.brief, [sizes.font, 10.5], 0, place);
  }
  return { strands: placed, heights, excesses };
}
