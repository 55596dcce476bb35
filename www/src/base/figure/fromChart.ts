/** Reads a chart by having plotters draw it on a canvas that takes notes. Its SVG back end would add to every visit. */

import { drawChart, type Chart } from "#wasm";
import type { Size } from "../geometry/fit";
import type { Point } from "../geometry/point";
import { FONT } from "../text/measure";
import { palette } from "../theme/theme";
import { paintOf } from "./cssColour";
import type { Figure, Mark, Outline } from "./figure";

/** plotters draws at whole pixels. */
const SCALE = 4;

function noteTaker(context: CanvasRenderingContext2D, size: number, marks: Mark[]): Partial<CanvasRenderingContext2D> {
  let outline: Outline = { lines: [] };
  const at = (x: number, y: number): Point => ({ x: x / SCALE, y: y / SCALE });
  const box = (x: number, y: number, width: number, height: number, radius = 0): Outline => ({
    ...at(x, y),
    width: width / SCALE,
    height: height / SCALE,
    radius: radius / SCALE,
  });
  const line = (): { points: Point[]; isClosed: boolean } | undefined =>
    "lines" in outline ? outline.lines.at(-1) : undefined;
  const fill = (filled: Outline): void =>
    void marks.push({ kind: "shape", outline: filled, fill: paintOf(context.fillStyle as string) });
  return {
    beginPath: () => (outline = { lines: [] }),
    moveTo: (x, y) => (outline = { lines: [{ points: [at(x, y)], isClosed: false }] }),
    lineTo: (x, y) => line()?.points.push(at(x, y)),
    closePath: () => Object.assign(line() ?? {}, { isClosed: true }),
    arc: (x, y, radius) => (outline = box(x - radius, y - radius, 2 * radius, 2 * radius, radius)),
    fill: () => fill(outline),
    fillRect: (x, y, width, height) => fill(box(x, y, width, height)),
    stroke: () => {
      const [paint, width] = [paintOf(context.strokeStyle as string), context.lineWidth / SCALE];
      if (paint && line())
        marks.push({ kind: "shape", outline, stroke: { ...paint, width, dash: [], cap: "butt", join: "round" } });
    },
    fillText: (text, x, y) => {
      const anchor = context.textAlign === "center" ? "middle" : context.textAlign === "end" ? "end" : "start";
      marks.push({ kind: "label", ...at(x, y), text, size, anchor, colour: context.fillStyle as string });
    },
  };
}

export function fromChart(chart: Chart, { width, height }: Size, fontSize: number): Figure {
  const canvas = Object.assign(document.createElement("canvas"), { width: width * SCALE, height: height * SCALE });
  const [context, marks] = [canvas.getContext("2d"), [] as Mark[]];
  if (context) Object.assign(context, noteTaker(context, fontSize, marks));
  drawChart(canvas, chart, { palette: palette(), scale: SCALE, font: FONT, fontSize, titled: true });
  return { width, height, marks };
}
