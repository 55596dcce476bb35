/**
 * Converts a chart to a figure, by having plotters draw it on a canvas that records the calls. The SVG back end of
 * plotters would do too, but would add to the download of every visit.
 */

import { drawChart, type Chart } from "#wasm";
import type { Size } from "../geometry/fit";
import type { Point } from "../geometry/point";
import { FONT } from "../text/measure";
import { palette } from "../theme/theme";
import { paintOf } from "./cssColour";
import type { Figure, Label, Mark, Outline } from "./figure";

/** The chart is drawn this many times too large, because plotters rounds every position to a whole pixel. */
const SCALE = 4;

function anchorOf(align: CanvasTextAlign): Label["anchor"] {
  if (align === "center") return "middle";
  return align === "end" ? "end" : "start";
}

/** Returns replacements for a canvas's drawing methods, which add to `marks` and paint nothing. */
function recordingMethods(
  context: CanvasRenderingContext2D,
  size: number,
  marks: Mark[],
): Partial<CanvasRenderingContext2D> {
  let outline: Outline = { lines: [] };
  const at = (x: number, y: number): Point => ({ x: x / SCALE, y: y / SCALE });
  const box = (x: number, y: number, width: number, height: number, radius = 0): Outline => ({
    ...at(x, y),
    width: width / SCALE,
    height: height / SCALE,
    radius: radius / SCALE,
  });
  const lastLine = (): { points: Point[]; isClosed: boolean } | undefined =>
    "lines" in outline ? outline.lines.at(-1) : undefined;
  const fill = (filled: Outline): void => {
    marks.push({ kind: "shape", outline: filled, fill: paintOf(context.fillStyle as string) });
  };
  return {
    beginPath: () => {
      outline = { lines: [] };
    },
    moveTo: (x, y) => {
      outline = { lines: [{ points: [at(x, y)], isClosed: false }] };
    },
    lineTo: (x, y) => lastLine()?.points.push(at(x, y)),
    closePath: () => {
      const open = lastLine();
      if (open) open.isClosed = true;
    },
    arc: (x, y, radius) => {
      outline = box(x - radius, y - radius, 2 * radius, 2 * radius, radius);
    },
    fill: () => fill(outline),
    fillRect: (x, y, width, height) => fill(box(x, y, width, height)),
    stroke: () => {
      const paint = paintOf(context.strokeStyle as string);
      const width = context.lineWidth / SCALE;
      if (paint && lastLine())
        marks.push({ kind: "shape", outline, stroke: { ...paint, width, dash: [], cap: "butt", join: "round" } });
    },
    fillText: (text, x, y) => {
      const anchor = anchorOf(context.textAlign);
      marks.push({ kind: "label", ...at(x, y), text, size, anchor, colour: context.fillStyle as string });
    },
  };
}

export function fromChart(chart: Chart, { width, height }: Size, fontSize: number): Figure {
  const canvas = Object.assign(document.createElement("canvas"), { width: width * SCALE, height: height * SCALE });
  const context = canvas.getContext("2d");
  const marks: Mark[] = [];
  if (context) Object.assign(context, recordingMethods(context, fontSize, marks));
  drawChart(canvas, chart, { palette: palette(), scale: SCALE, font: FONT, fontSize, titled: true });
  return { width, height, marks };
}
