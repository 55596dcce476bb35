/** Converts one of the page's SVG pictures to a figure, with everything that the style sheets add to it. */

import type { Point } from "../geometry/point";
import { paintOf } from "./cssColour";
import type { Figure, Label, Mark, Outline, Stroke } from "./figure";

/**
 * An element more than this many pixels out of sight is left out, because no stroke or label of it can reach back in.
 */
const MARGIN = 60;

/** A function that maps an element's own coordinates to those of the picture. */
type Place = (x: number, y: number) => Point;

/**
 * Reads the attribute `d` of a path. The network's paths consist of straight pieces only, so curves are not handled.
 */
function linesOf(data: string, place: Place): Outline {
  const line = (part: string): { points: Point[]; isClosed: boolean } => ({
    points: Array.from(part.matchAll(/(-?[\d.]+)[ ,](-?[\d.]+)/g), ([, x, y]) => place(Number(x), Number(y))),
    isClosed: part.includes("Z"),
  });
  return { lines: data.split("M").slice(1).map(line) };
}

function outlineOf(element: SVGGeometryElement, place: Place): Outline {
  if (element instanceof SVGLineElement) {
    const [from, to] = [0, element.getTotalLength()].map((length) => element.getPointAtLength(length));
    return { lines: from && to ? [{ points: [place(from.x, from.y), place(to.x, to.y)], isClosed: false }] : [] };
  }
  if (element instanceof SVGPathElement) return linesOf(element.getAttribute("d") ?? "", place);
  const { x, y, width, height } = element.getBBox();
  const radius = element instanceof SVGRectElement ? element.rx.baseVal.value : Infinity;
  return { ...place(x, y), width, height, radius: Math.min(radius, width / 2, height / 2) };
}

function strokeOf(style: CSSStyleDeclaration): Stroke | undefined {
  const paint = paintOf(style.stroke);
  const width = parseFloat(style.strokeWidth);
  const dash = style.strokeDasharray.split(",").map(parseFloat).filter(Number.isFinite);
  const cap = style.strokeLinecap as CanvasLineCap;
  const join = style.strokeLinejoin as CanvasLineJoin;
  return paint && width > 0 ? { ...paint, width, dash, cap, join } : undefined;
}

function labelOf(element: SVGTextElement, style: CSSStyleDeclaration, matrix: DOMMatrix, place: Place): Mark[] {
  const x = Number(element.getAttribute("x"));
  const y = Number(element.getAttribute("y"));
  const label: Label = {
    kind: "label",
    ...place(x, y),
    text: element.textContent,
    size: parseFloat(style.fontSize),
    colour: paintOf(style.fill)?.colour ?? "#000000",
    anchor: style.textAnchor as Label["anchor"],
    isBold: Number(style.fontWeight) >= 600,
    angle: (Math.atan2(matrix.b, matrix.a) * 180) / Math.PI,
    halo: strokeOf(style)?.colour,
  };
  if (!style.textDecorationLine.includes("line-through")) return [label];
  const box = element.getBBox();
  const outline = { ...place(box.x, y - 0.5), width: box.width, height: 1, radius: 0 };
  return [label, { kind: "shape", outline, fill: paintOf(style.fill) }];
}

function marksOf(element: SVGGraphicsElement, style: CSSStyleDeclaration): Mark[] {
  const matrix = element.getCTM();
  if (!matrix || style.visibility !== "visible") return [];
  const place: Place = (x, y) => ({
    x: matrix.a * x + matrix.c * y + matrix.e,
    y: matrix.b * x + matrix.d * y + matrix.f,
  });
  if (element instanceof SVGTextElement) return labelOf(element, style, matrix, place);
  if (!(element instanceof SVGGeometryElement)) return [];
  const outline = outlineOf(element, place);
  const fill = element instanceof SVGLineElement ? undefined : paintOf(style.fill);
  const stroke = strokeOf(style);
  if (("lines" in outline && outline.lines.length === 0) || !(fill ?? stroke)) return [];
  const shape = { kind: "shape", outline } as const;
  if (!style.paintOrder.startsWith("stroke")) return [{ ...shape, fill, stroke }];
  return [
    { ...shape, stroke },
    { ...shape, fill },
  ];
}

function marksIn(parent: Element, viewport: DOMRect): Mark[] {
  return Array.from(parent.children).flatMap((element): Mark[] => {
    if (!(element instanceof SVGGraphicsElement)) return [];
    const style = getComputedStyle(element);
    const box = element.getBoundingClientRect();
    const gap = Math.max(
      box.left - viewport.right,
      viewport.left - box.right,
      box.top - viewport.bottom,
      viewport.top - box.bottom,
    );
    const opacity = Number(style.opacity);
    if (style.display === "none" || opacity === 0 || gap > MARGIN) return [];
    const marks = element instanceof SVGGElement ? marksIn(element, viewport) : marksOf(element, style);
    return marks.length > 0 && opacity < 1
      ? [{ kind: "group", marks, opacity, isLayer: element.matches(".region") }]
      : marks;
  });
}

/**
 * Converts an SVG element that is in the document. It first finishes the element's animations, except for endless ones.
 */
export function fromSvg(svg: SVGSVGElement): Figure {
  for (const animation of svg.getAnimations({ subtree: true }))
    if (animation.effect?.getTiming().iterations !== Infinity) animation.finish();
  const width = svg.width.baseVal.value;
  const height = svg.height.baseVal.value;
  return { width, height, marks: marksIn(svg, svg.getBoundingClientRect()) };
}
