/** Paints a figure on a canvas, in the page's own font. */

import { FONT } from "../text/measure";
import { BASELINE, HALO_WIDTH, pathData, type Label, type Mark, type Shape, type Sheet } from "./figure";

function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("this browser has no 2D canvas");
  return context;
}

function paintShape(context: CanvasRenderingContext2D, { outline, fill, stroke }: Shape): void {
  const path = new Path2D(pathData(outline));
  const alpha = context.globalAlpha;
  if (fill) {
    Object.assign(context, { fillStyle: fill.colour, globalAlpha: alpha * fill.opacity });
    context.fill(path);
  }
  if (stroke) {
    const { colour, opacity, width, cap, join, dash } = stroke;
    Object.assign(context, {
      strokeStyle: colour,
      globalAlpha: alpha * opacity,
      lineWidth: width,
      lineCap: cap,
      lineJoin: join,
    });
    context.setLineDash(dash);
    context.stroke(path);
  }
}

function paintLabel(context: CanvasRenderingContext2D, label: Label): void {
  context.translate(label.x, label.y);
  context.rotate(((label.angle ?? 0) * Math.PI) / 180);
  context.font = `${label.isBold ? 650 : 400} ${label.size}px ${FONT}`;
  context.textAlign = label.anchor === "middle" ? "center" : label.anchor;
  if (label.halo) {
    Object.assign(context, { strokeStyle: label.halo, lineWidth: HALO_WIDTH, lineJoin: "round" });
    context.strokeText(label.text, 0, BASELINE * label.size);
  }
  context.fillStyle = label.colour;
  context.fillText(label.text, 0, BASELINE * label.size);
}

function paint(context: CanvasRenderingContext2D, marks: Mark[]): void {
  for (const mark of marks) {
    context.save();
    if (mark.kind === "shape") paintShape(context, mark);
    else if (mark.kind === "label") paintLabel(context, mark);
    else if (mark.kind === "inset") {
      context.translate(mark.x, mark.y);
      context.clip(new Path2D(pathData({ ...mark, x: 0, y: 0, radius: 0 })));
      paint(context, mark.marks);
    } else if (!mark.isLayer) {
      context.globalAlpha *= mark.opacity;
      paint(context, mark.marks);
    } else {
      const layer = blankCanvas(context.canvas.width, context.canvas.height);
      layer.setTransform(context.getTransform());
      paint(layer, mark.marks);
      context.resetTransform();
      context.globalAlpha *= mark.opacity;
      context.drawImage(layer.canvas, 0, 0);
    }
    context.restore();
  }
}

export function toCanvas({ width, height, marks, paper }: Sheet, scale: number): CanvasRenderingContext2D {
  const context = blankCanvas(Math.round(width * scale), Math.round(height * scale));
  context.fillStyle = paper;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  context.scale(scale, scale);
  paint(context, marks);
  return context;
}
