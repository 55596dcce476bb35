/** Paints a run's lanes and events on a canvas, which copes with runs of very many steps. */

import type { LaneRow, Overview } from "#wasm";
import type { Size } from "../../../base/geometry/fit";
import { clamp } from "../../../base/geometry/point";
import { colour } from "../../../base/theme/theme";
import { MARKS } from "./marks";

/** The first and the last step are this far from the canvas's edges. */
export const INSET = 8;
/** Events that are fewer pixels apart than this are drawn as stripes instead of shapes. */
const CLOSEST_SHAPES = 5;

export function rowCount(lanes: LaneRow[]): number {
  return lanes.reduce((most, { row }) => Math.max(most, row + 1), 1);
}

export function drawLanes(
  context: CanvasRenderingContext2D,
  { lanes, totals, concurrent }: Overview,
  size: Size,
  [first, last]: [number, number],
): void {
  const rowHeight = size.height / rowCount(lanes);
  const stride = (size.width - 2 * INSET) / Math.max(1, last - first);
  const x = (step: number): number => INSET + (step - first) * stride;
  const y = (row: number): number => (row + 0.5) * rowHeight;

  context.strokeStyle = colour("rail");
  context.lineWidth = clamp(rowHeight / 2, 1, 2);
  context.beginPath();
  for (const { parent, start, letters, row } of lanes) {
    const above = parent === undefined ? undefined : lanes[parent];
    context.moveTo(x(above ? start - 1 : start), y(above?.row ?? row));
    context.lineTo(x(above && concurrent ? start - 1 : start), y(row));
    context.lineTo(x(start + letters.length - 1), y(row));
  }
  context.stroke();

  const marks = new Map(
    totals.map(({ kind, letter }) => [
      letter,
      { path: new Path2D(MARKS[kind].path), fill: colour(MARKS[kind].colour) },
    ]),
  );
  const scale = Math.min(1, stride / 13, rowHeight / 14);
  const hasShapes = Math.min(stride, rowHeight) >= CLOSEST_SHAPES;
  const skip = Math.max(1, Math.floor(1 / stride));
  for (const { start, letters, row } of lanes) {
    const end = Math.min(letters.length, last + 1 - start);
    for (let index = Math.max(0, first - start); index < end; index += skip) {
      const mark = marks.get(letters.charAt(index));
      if (!mark) continue;
      context.fillStyle = mark.fill;
      context.save();
      context.translate(x(start + index), y(row));
      if (hasShapes) {
        context.scale(scale, scale);
        context.fill(mark.path);
      } else {
        const width = clamp(stride * 0.8, 1, 6);
        const height = clamp(rowHeight * 0.8, 2, 10);
        context.fillRect(-width / 2, -height / 2, width, height);
      }
      context.restore();
    }
  }
}
