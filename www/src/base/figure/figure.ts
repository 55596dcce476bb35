/**
 * A figure is a picture made of plain marks, measured in CSS pixels. The page's pictures are converted to figures, and
 * every picture file is written from one.
 */

import type { Size } from "../geometry/fit";
import type { Point } from "../geometry/point";

export interface Paint {
  /** The colour in the form #rrggbb. */
  colour: string;
  opacity: number;
}

export interface Stroke extends Paint {
  width: number;
  dash: number[];
  cap: CanvasLineCap;
  join: CanvasLineJoin;
}

/** An outline is either some polylines, or a rectangle whose corners are rounded by `radius`. */
export type Outline = { lines: { points: Point[]; isClosed: boolean }[] } | (Point & Size & { radius: number });

export interface Shape {
  kind: "shape";
  outline: Outline;
  fill?: Paint;
  stroke?: Stroke;
}

/** A line of text. Its y coordinate is halfway up the letters. */
export interface Label extends Point {
  kind: "label";
  text: string;
  size: number;
  colour: string;
  anchor: "start" | "middle" | "end";
  isBold?: boolean;
  /** The rotation, in degrees clockwise. */
  angle?: number;
  /** The colour of a rim around the letters, which keeps them legible over lines. */
  halo?: string;
}

/** Marks that share one opacity. */
export interface Group {
  kind: "group";
  marks: Mark[];
  opacity: number;
  /** Whether the marks overlap, so that they must be painted on a layer of their own before the opacity is applied. */
  isLayer: boolean;
}

/** A figure within another, cut off at its own edges. */
export interface Inset extends Point, Size {
  kind: "inset";
  marks: Mark[];
}

export type Mark = Shape | Label | Group | Inset;

export interface Figure extends Size {
  marks: Mark[];
}

/** A figure with the title and the background colour that it is saved with. */
export interface Sheet extends Figure {
  title: string;
  paper: string;
}

/** The distance from the middle of the letters to their baseline, as a share of the font size. */
export const BASELINE = 0.36;
export const HALO_WIDTH = 3.5;

export function inset(figure: Figure, x: number, y: number): Inset {
  return { ...figure, kind: "inset", x, y };
}

export function sideBySide(figures: Figure[], gap: number): Figure {
  let right = -gap;
  const marks: Inset[] = [];
  for (const figure of figures) {
    right += gap + figure.width;
    marks.push(inset(figure, right - figure.width, 0));
  }
  return { marks, width: Math.max(0, right), height: Math.max(0, ...figures.map(({ height }) => height)) };
}

/** Writes a length with at most two decimals. */
export function rounded(length: number): string {
  return String(Math.round(length * 100) / 100);
}

/** Writes an outline as the attribute `d` of an SVG path. */
export function pathData(outline: Outline): string {
  const at = (x: number, y: number): string => `${rounded(x)} ${rounded(y)}`;
  if ("lines" in outline)
    return outline.lines
      .map(({ points, isClosed }) => `M${points.map(({ x, y }) => at(x, y)).join("L")}${isClosed ? "Z" : ""}`)
      .join("");
  const { x, y, width, height, radius: r } = outline;
  const corner = (toX: number, toY: number): string => `A${at(r, r)} 0 0 1 ${at(toX, toY)}`;
  const right = x + width;
  const bottom = y + height;
  return `M${at(x + r, y)}L${at(right - r, y)}${corner(right, y + r)}L${at(right, bottom - r)}${corner(right - r, bottom)}L${at(x + r, bottom)}${corner(x, bottom - r)}L${at(x, y + r)}${corner(x + r, y)}Z`;
}
