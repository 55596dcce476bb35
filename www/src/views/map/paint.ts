/** Paints a map's batches of lines and discs on a canvas. */

import type { Size } from "../../base/geometry/fit";
import { colour } from "../../base/theme/theme";
import { sharpen } from "../../base/widgets/hooks";
import type { Batch } from "./layers";

/** Lines are stroked in paths of this many, because one very long path takes far longer than many short ones. */
const LINES_IN_PATH = 200;

function paintBatch(context: CanvasRenderingContext2D, { kind, size, places, rim, ...batch }: Batch): void {
  const batchColour = colour(batch.colour);
  Object.assign(context, {
    globalAlpha: batch.opacity ?? 1,
    fillStyle: batchColour,
    strokeStyle: rim ? colour(rim) : batchColour,
  });
  Object.assign(context, {
    lineWidth: kind === "lines" ? size : Math.min(1.4, size / 2.5),
    lineCap: size > 1.5 ? "round" : "butt",
  });
  const coordinate = (place: number): number => places[place] ?? 0;
  if (kind === "lines")
    for (let first = 0; first < places.length; first += 4 * LINES_IN_PATH) {
      context.beginPath();
      for (let line = first; line < Math.min(places.length, first + 4 * LINES_IN_PATH); line += 4) {
        context.moveTo(coordinate(line), coordinate(line + 1));
        context.lineTo(coordinate(line + 2), coordinate(line + 3));
      }
      context.stroke();
    }
  else
    for (let disc = 0; disc < places.length; disc += 2) {
      // A tiny disc is painted as a square, which looks the same and is much faster.
      if (size < 2 && !rim) {
        context.fillRect(coordinate(disc) - size, coordinate(disc + 1) - size, 2 * size, 2 * size);
        continue;
      }
      context.beginPath();
      context.arc(coordinate(disc), coordinate(disc + 1), size, 0, 2 * Math.PI);
      context.fill();
      if (rim) context.stroke();
    }
}

/** Clears the canvas and paints the batches in order. */
export function paint(canvas: HTMLCanvasElement | null, size: Size, batches: Batch[]): void {
  const context = canvas?.getContext("2d");
  if (!context) return;
  const scale = sharpen(context.canvas, size);
  context.scale(scale, scale);
  batches.filter(({ places }) => places.length > 0).forEach((batch) => paintBatch(context, batch));
}
