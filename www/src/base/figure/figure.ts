/** A picture as plain marks, in CSS pixels. The page's pictures are read into this, and every file is written from it. */

import type { Size } from "../geometry/fit";
import type { Point } from "../geometry/point";

export interface Paint {
  /** #rrggbb */
  colour: string;
  opacity: number;
}

export interface Stroke extends Paint {
  width: number;
  dash: number[];
  cap: CanvasLineCap;
  join: CanvasLineJoin;
}

export type Outline = { lines: { points: Point[]; isClosed: boolean }[] } | (Point & Size & { radius: number });

export interface Shape {
  kind: "shape";
  outline: Outline;
  fill?: Paint;
  stroke?: Stroke;
}

/** Its point is halfway up the letters. */
export interface Label extends Point {
  kind: "label";
  text: string;
  size: number;
  colour: string;
  anchor: "start" | "middle" | "end";
  isBold?: boolean;
  /** In degrees, clockwise. */
  angle?: number;
  /** The colour of a rim that keeps it legible over lines. */
  halo?: string;
}

/** Its marks fade as one. */
export interface Group {
  kind: "group";
  marks: Mark[];
  opacity: number;
  /** Whether its marks overlap, and so must be painted apart before they fade. */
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

/** A figure as it is saved. */
export interface Sheet extends Figure {
  title: string;
  paper: string;
}

/** From the middle of the letters to their baseline, in font sizes. */
export const BASELINE = 0.36;
export const HALO_WIDTH = 3.5;

export function inset(figure: Figure, x: number, y: number): Inset {
  return { ...figure, kind: "inset", x, y };
}

export function sideBySide(figures: Figure[], gap: number): Figure {
  let right = -gap;
  const marks = figures.map((figure) => inset(figure, (right += gap + figure.width) - figure.width, 0));
  return { marks, width: Math.max(0, right), height: Math.max(0, ...figures.map(({ height }) => height)) };
}

export function rounded(length: number): string {
  return String(Math.round(length * 100) / 100);
}

/** As the `d` of an SVG path. */
export function pathData(outline: Outline): string {
  const at = (x: number, y: number): string => `${rounded(x)} ${rounded(y)}`;
  if ("lines" in outline)
    return outline.lines
      .map(({ points, isClosed }) => `M${points.map(({ x, y }) => at(x, y)).join("L")}${isClosed ? "Z" : ""}`)
      .join("");
  const { x, y, width, height, radius: r } = outline;
  const corner = (toX: number, toY: number): string => `A${at(r, r)} 0 0 1 ${at(toX, toY)}`;
  const [right, bottom] = [x + width, y + height];
  return `M${at(x + r, y)}L${at(right - r, y)}${corner(right, y + r)}L${at(right, bottom - r)}${corner(right - r, bottom)}L${at(x + r, bottom)}${corner(x, bottom - r)}L${at(x, y + r)}${corner(x + r, y)}Z`;
}
