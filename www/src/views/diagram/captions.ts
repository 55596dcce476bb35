/** Decides what is written in one frame, and where. When room is short, names go last and idle arcs' labels first. */

import type { NodePicture } from "#wasm";
import type { Size } from "../../base/geometry/fit";
import type { Point } from "../../base/geometry/point";
import { shortened, textWidth } from "../../base/text/measure";
import type { Body, Curve } from "./curves";
import { Crowd, type Spot } from "./labels";
import { leastWidth, nameOf, pipeWidth, type Gauge } from "./scene";
import type { Strand } from "./strands";

export interface Caption extends Spot {
  text: string;
  width: number;
  font: number;
}

export type Captions = Record<"names" | "strands" | "rules" | "heights" | "excesses", (Caption | undefined)[]>;

const LONGEST_LABEL = 44;
/** More arc labels than this on one screen cannot be read. */
const MOST_LABELS = 90;
/** With fewer square pixels than this for each letter, labels give only the flow, and only if there is some. */
const ROOM_FOR_A_LETTER = 1_000;
/** The arcs of a time-expanded network run in bundles, and leave its corners empty. */
const GRID_CROWDING = 1.6;

/** More names than this cannot stand beside their nodes. */
const MOST_NAMES = 160;
const SMALLEST_FONT = 10.5;

export interface Layers {
  size: Size;
  sizes: Gauge;
  bodies: Body[];
  nodes: NodePicture[];
  names: string[];
  curves: Curve[];
  strands: (Strand | undefined)[];
  /** The cut's line, which labels had better not cover. */
  outlines: Curve[];
  /** Whether labels are written beside their nodes; the heights view has an axis for them. */
  writesHeights: boolean;
  /** Whether every bound is needed, as in an exercise. */
  needsBounds: boolean;
  isGrid: boolean;
  /** What comes before an arc's rule. */
  moving: string;
}

/** Where `.zoom` in network.css lies over the picture. */
function zoomButtons({ width, height }: Size): Body {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  return { x: width - 4 * rem, y: height - 1.3 * rem, radius: 0.9 * rem, stretch: 3.3 * rem };
}

type Place = (box: Size) => Spot | undefined;

function caption(full: string, fonts: number[], padding: number, place: Place): Caption | undefined {
  const text = shortened(full, LONGEST_LABEL);
  for (const font of fonts) {
    const box = { width: textWidth(text, font) + 2 * padding, height: font * 1.15 + padding * 0.7 };
    const spot = place(box);
    if (spot) return { ...spot, text, width: box.width, font };
  }
  return undefined;
}

const matters = ({ isCurrent, isInCut }: Strand): boolean => isCurrent || isInCut;

export function captions(layers: Layers): Captions {
  const { size, sizes, bodies, nodes, curves, strands, needsBounds } = layers;
  const crowd = new Crowd(size);
  crowd.addBody(zoomButtons(size));
  const isInView = ({ x, y }: Point): boolean => x > 0 && y > 0 && x < size.width && y < size.height;
  const width = (strand: Strand): number =>
    Math.max(leastWidth(strand.isInCut, sizes), pipeWidth(Math.max(strand.outer, strand.inner), sizes));
  const hasLabels = sizes.showsLabels || needsBounds;
  const visible = strands.flatMap((strand, index) => {
    const curve = curves[index];
    return strand && (hasLabels || matters(strand)) && curve?.some(isInView) ? [{ strand, curve, index }] : [];
  });
  const isDetailed = hasLabels && visible.length <= MOST_LABELS;
  const shown = visible.filter(({ strand }) => isDetailed || matters(strand)).slice(0, MOST_LABELS);
  const present = bodies.map((body, node) => (isInView(body) && nodes[node]?.presence !== "absent" ? body : undefined));
  present.forEach((body) => body && crowd.addBody(body));
  shown.forEach(({ strand, curve }) => crowd.addCurve(curve, width(strand)));
  if (isDetailed) layers.outlines.forEach((outline) => crowd.addCurve(outline.filter(isInView), 2, false));

  const small = Math.max(11, sizes.font * 0.87);
  const besideNodes = (
    text: (node: NodePicture, index: number) => string | false | undefined,
    fonts: number[],
    padding: number,
    side: "above" | "below",
  ) =>
    nodes.map((node, index) => {
      const [body, words] = [present[index], text(node, index)];
      return body && words ? caption(words, fonts, padding, (box) => crowd.besideBody(body, box, side)) : undefined;
    });
  const writesNames = !sizes.showsNames && present.filter(Boolean).length <= MOST_NAMES;
  const names = besideNodes(
    (_, node) => writesNames && nameOf(layers.names[node] ?? ""),
    [12, SMALLEST_FONT, 9],
    0,
    "above",
  );
  const isDetailedAt = (node: NodePicture): boolean => hasLabels || Boolean(node.focus);
  const heights = besideNodes(
    (node) => layers.writesHeights && node.label !== undefined && isDetailedAt(node) && `d = ${node.label}`,
    [small],
    0,
    "above",
  );
  const excesses = besideNodes((node) => isDetailedAt(node) && node.badge, [small], 7, "below");

  const letters = [
    ...shown.map(({ strand }) => Math.max(9, strand.text.length)),
    ...[...names, ...heights, ...excesses].map((written) => written?.text.length ?? 0),
  ];
  const needed =
    (layers.isGrid ? GRID_CROWDING : 1) * ROOM_FOR_A_LETTER * letters.reduce((sum, count) => sum + count, 0);
  const isTerse = !needsBounds && needed > size.width * size.height;
  const label = (strand: Strand, curve: Curve): Caption | undefined => {
    const beside: Place = (box) => crowd.besideCurve(curve, width(strand), box, true);
    const on: Place = (box) => crowd.onCurve(curve, box);
    const anywhere: Place = (box) => crowd.besideCurve(curve, width(strand), box);
    const write = (text: string): Caption | undefined =>
      caption(text, isTerse ? [] : [sizes.font, small], 0, beside) ??
      caption(text, [small, SMALLEST_FONT], 0, on) ??
      caption(text, [SMALLEST_FONT], 0, beside);
    if (matters(strand) || needsBounds)
      return write(strand.text) ?? caption(strand.text, [small, SMALLEST_FONT], 0, anywhere) ?? write(strand.brief);
    if (!isTerse) return write(strand.text) ?? write(strand.brief);
    return strand.brief === "0" ? undefined : write(strand.brief);
  };
  const placed: Captions["strands"] = [];
  // The arcs of the cut choose first. This step's do not, or the others' labels would jump at every step.
  const inOrder = shown.toSorted((a, b) => Number(b.strand.isInCut) - Number(a.strand.isInCut));
  for (const { strand, curve, index } of inOrder) placed[index] = strand.text ? label(strand, curve) : undefined;
  const rules = shown.map(({ strand, curve }) => {
    const beside: Place = (box) => crowd.besideCurve(curve, width(strand), box, true);
    const anywhere: Place = (box) => crowd.besideCurve(curve, width(strand), box);
    if (!strand.rule || isTerse) return undefined;
    const fonts = [small, SMALLEST_FONT];
    return (
      caption(layers.moving + strand.rule, fonts, 0, beside) ??
      caption(strand.rule, fonts, 0, beside) ??
      caption(strand.rule, fonts, 0, anywhere)
    );
  });
  return { names, strands: placed, rules, heights, excesses };
}
