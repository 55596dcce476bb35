/**
 * Decides which texts are written in one frame, and where. When room is short, the labels of arcs without flow are
 * dropped first and the names of nodes last.
 */

import type { NodePicture } from "#wasm";
import type { Size } from "../../base/geometry/fit";
import type { Point } from "../../base/geometry/point";
import { shortened, textWidth } from "../../base/text/measure";
import type { Body, Curve } from "./curves";
import { LabelPlacer, type Spot } from "./labels";
import { leastWidth, nameOf, pipeWidth, type Sizes } from "./scene";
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
/**
 * If each letter has fewer square pixels than this, most arc labels are cut down to the flow, or omitted if the flow is
 * zero.
 */
const ROOM_FOR_A_LETTER = 1_000;
/**
 * A time-expanded network needs this many times more room, because its arcs run in bundles and leave its corners empty.
 */
const GRID_CROWDING = 1.6;

/** If more nodes than this are in view, no names are written beside them. */
const MOST_NAMES = 160;
const SMALLEST_FONT = 10.5;

export interface CaptionInput {
  size: Size;
  sizes: Sizes;
  bodies: Body[];
  nodes: NodePicture[];
  names: string[];
  curves: Curve[];
  strands: (Strand | undefined)[];
  /** The outlines of the cut, which labels avoid if they can. */
  outlines: Curve[];
  /** Whether distance labels are written beside their nodes. The heights view has an axis for them instead. */
  writesHeights: boolean;
  /** Whether every bound is needed, as in an exercise. */
  needsBounds: boolean;
  isGrid: boolean;
  /** The text that precedes the bounds of an arc that depends on λ. */
  rulePrefix: string;
}

/** Returns the area that the zoom buttons cover. It must agree with `.zoom` in base/widgets/zoom.css. */
function zoomButtons({ width, height }: Size): Body {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  return { x: width - 4 * rem, y: height - 1.3 * rem, radius: 0.9 * rem, stretch: 3.3 * rem };
}

type Place = (box: Size) => Spot | undefined;

/** Places a text in the first of the font sizes for which `place` finds room. Returns undefined if none fits. */
function fitCaption(full: string, fonts: number[], padding: number, place: Place): Caption | undefined {
  const text = shortened(full, LONGEST_LABEL);
  for (const font of fonts) {
    const box = { width: textWidth(text, font) + 2 * padding, height: font * 1.15 + padding * 0.7 };
    const spot = place(box);
    if (spot) return { ...spot, text, width: box.width, font };
  }
  return undefined;
}

const isImportant = ({ isCurrent, isInCut }: Strand): boolean => isCurrent || isInCut;

/**
 * Places the texts of a frame. `strands` is indexed by strand, `rules` is a plain list, and the others are indexed by
 * node.
 */
export function captions(input: CaptionInput): Captions {
  const { size, sizes, bodies, nodes, curves, strands, needsBounds } = input;
  const placer = new LabelPlacer(size);
  placer.addBody(zoomButtons(size));
  const isInView = ({ x, y }: Point): boolean => x > 0 && y > 0 && x < size.width && y < size.height;
  const width = (strand: Strand): number =>
    Math.max(leastWidth(strand.isInCut, sizes), pipeWidth(Math.max(strand.outer, strand.inner), sizes));
  const hasLabels = sizes.showsLabels || needsBounds;
  const visible = strands.flatMap((strand, index) => {
    const curve = curves[index];
    return strand && (hasLabels || isImportant(strand)) && curve?.some(isInView) ? [{ strand, curve, index }] : [];
  });
  const isDetailed = hasLabels && visible.length <= MOST_LABELS;
  const shown = visible.filter(({ strand }) => isDetailed || isImportant(strand)).slice(0, MOST_LABELS);
  const present = bodies.map((body, node) => (isInView(body) && nodes[node]?.presence !== "absent" ? body : undefined));
  for (const body of present) {
    if (body) placer.addBody(body);
  }
  shown.forEach(({ strand, curve }) => placer.addCurve(curve, width(strand)));
  if (isDetailed) input.outlines.forEach((outline) => placer.addCurve(outline.filter(isInView), 2, false));

  const smallFont = Math.max(11, sizes.font * 0.87);
  const besideNodes = (
    text: (node: NodePicture, index: number) => string | false | undefined,
    fonts: number[],
    padding: number,
    side: "above" | "below",
  ) =>
    nodes.map((node, index) => {
      const body = present[index];
      const words = text(node, index);
      return body && words ? fitCaption(words, fonts, padding, (box) => placer.besideBody(body, box, side)) : undefined;
    });
  const writesNames = !sizes.showsNames && present.filter(Boolean).length <= MOST_NAMES;
  const names = besideNodes(
    (_, node) => writesNames && nameOf(input.names[node] ?? ""),
    [12, SMALLEST_FONT, 9],
    0,
    "above",
  );
  const isDetailedAt = (node: NodePicture): boolean => hasLabels || Boolean(node.focus);
  const heights = besideNodes(
    (node) => input.writesHeights && node.label !== undefined && isDetailedAt(node) && `d = ${node.label}`,
    [smallFont],
    0,
    "above",
  );
  const excesses = besideNodes((node) => isDetailedAt(node) && node.badge, [smallFont], 7, "below");

  const letters = [
    ...shown.map(({ strand }) => Math.max(9, strand.text.length)),
    ...[...names, ...heights, ...excesses].map((written) => written?.text.length ?? 0),
  ];
  const needed =
    (input.isGrid ? GRID_CROWDING : 1) * ROOM_FOR_A_LETTER * letters.reduce((sum, count) => sum + count, 0);
  const isTerse = !needsBounds && needed > size.width * size.height;
  const label = (strand: Strand, curve: Curve): Caption | undefined => {
    const beside: Place = (box) => placer.besideCurve(curve, width(strand), box, true);
    const on: Place = (box) => placer.onCurve(curve, box);
    const anywhere: Place = (box) => placer.besideCurve(curve, width(strand), box);
    const write = (text: string): Caption | undefined =>
      fitCaption(text, isTerse ? [] : [sizes.font, smallFont], 0, beside) ??
      fitCaption(text, [smallFont, SMALLEST_FONT], 0, on) ??
      fitCaption(text, [SMALLEST_FONT], 0, beside);
    if (isImportant(strand) || needsBounds)
      return (
        write(strand.text) ?? fitCaption(strand.text, [smallFont, SMALLEST_FONT], 0, anywhere) ?? write(strand.brief)
      );
    if (!isTerse) return write(strand.text) ?? write(strand.brief);
    // In a crowded time-expanded network, the labels of other arcs would be taken for those of the cut.
    if (input.isGrid && input.outlines.length > 0) return undefined;
    return strand.brief === "0" ? undefined : write(strand.brief);
  };
  const placed: Captions["strands"] = [];
  // The labels of the cut's arcs are placed first. The arcs of this step get no such priority, because the other labels
  // would then jump at every step.
  const inOrder = shown.toSorted((a, b) => Number(b.strand.isInCut) - Number(a.strand.isInCut));
  for (const { strand, curve, index } of inOrder) placed[index] = strand.text ? label(strand, curve) : undefined;
  const rules = shown.map(({ strand, curve }) => {
    const beside: Place = (box) => placer.besideCurve(curve, width(strand), box, true);
    const anywhere: Place = (box) => placer.besideCurve(curve, width(strand), box);
    if (!strand.rule || isTerse) return undefined;
    const fonts = [smallFont, SMALLEST_FONT];
    return (
      fitCaption(input.rulePrefix + strand.rule, fonts, 0, beside) ??
      fitCaption(strand.rule, fonts, 0, beside) ??
      fitCaption(strand.rule, fonts, 0, anywhere)
    );
  });
  return { names, strands: placed, rules, heights, excesses };
}
