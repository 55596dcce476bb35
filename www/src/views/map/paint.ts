import type { Size } from "../../base/geometry/fit";
import { colour } from "../../base/theme/theme";
import { sharpen } from "../../base/widgets/hooks";
import type { Batch } from "./layers";

/** One path of very many lines takes far longer than many short paths. */
const LINES_IN_PATH = 200;

function paintBatch(context: CanvasRenderingContext2D, { kind, size, places, rim, ...batch }: Batch): void {
  const own = colour(batch.colour);
  Object.assign(context, { globalAlpha: batch.opacity ?? 1, fillStyle: own, strokeStyle: rim ? colour(rim) : own });
  Object.assign(context, {
    lineWidth: kind === "lines" ? size : Math.min(1.4, size / 2.5),
    lineCap: size > 1.5 ? "round" : "butt",
  });
  const at = (place: number): number => places[place] ?? 0;
  if (kind === "lines")
    for (let first = 0; first < places.length; first += 4 * LINES_IN_PATH) {
      context.beginPath();
      for (let line = first; line < Math.min(places.length, first + 4 * LINES_IN_PATH); line += 4) {
        context.moveTo(at(line), at(line + 1));
        context.lineTo(at(line + 2), at(line + 3));
      }
      context.stroke();
    }
  else
    for (let disc = 0; disc < places.length; disc += 2) {
      // Nobody sees that a speck is square, and it is painted many times as fast.
      if (size < 2 && !rim) {
        context.fillRect(at(disc) - size, at(disc + 1) - size, 2 * size, 2 * size);
        continue;
      }
      context.beginPath();
      context.arc(at(disc), at(disc + 1), size, 0, 2 * Math.PI);
      context.fill();
      if (rim) context.stroke();
    }
}

/** Replaces all that the canvas shows. */
export function paint(canvas: HTMLCanvasElement | null, size: Size, batches: Batch[]): void {
  const context = canvas?.getContext("2d");
  if (!context) return;
  const scale = sharpen(context.canvas, size);
  context.scale(scale, scale);
  batches.filter(({ places }) => places.length > 0).forEach((batch) => paintBatch(context, batch));
}
