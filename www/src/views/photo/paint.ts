/**
 * Paints the layers of a photo. Coordinates are in the pixels that the solver works on, each of which is `scale` screen
 * pixels wide.
 */

import { interpolateViridis } from "d3-scale-chromatic";
import { FONT } from "../../base/text/measure";
import type { Outline } from "./outline";
import type { Pixels } from "./pixels";

/** These colours are painted on the photo, so they do not follow the theme. */
const COLOURS = { outline: "#ff2e9a", object: "#ffffff", background: "#10141c", veil: "#10141c73" };
/** The upper end of the range of λ. */
export const HIGHEST_LAMBDA = 1_000;
/** The sizes on screen from which a pixel is drawn as a node, and from which its numbers are written. */
export const LEAST_SCALE = { nodes: 22, numbers: 88 };

export const levelColour = (level: number): string => interpolateViridis(1 - Math.max(0, level) / HIGHEST_LAMBDA);

/** Returns an image in which each pixel's colour shows the λ at which it joins the object. */
export function levelPicture(pixels: Pixels): HTMLCanvasElement {
  const { width, height } = pixels;
  const palette = Array.from({ length: HIGHEST_LAMBDA + 1 }, (_, level) =>
    [1, 3, 5].map((at) => parseInt(levelColour(level).slice(at, at + 2), 16)),
  );
  const picture = new ImageData(width, height);
  picture.data.fill(255);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      picture.data.set(
        palette[Math.max(0, Math.min(HIGHEST_LAMBDA, Math.round(pixels.of("level", x, y))))] ?? [],
        4 * (y * width + x),
      );
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.putImageData(picture, 0, 0);
  return canvas;
}

/** Darkens the part of the photo that lies outside the outline. */
export function paintVeil(context: CanvasRenderingContext2D, { width, height }: Pixels, { area }: Outline): void {
  const outside = new Path2D(area);
  outside.rect(0, 0, width, height);
  context.fillStyle = COLOURS.veil;
  context.fill(outside, "evenodd");
}

export function paintBorder(context: CanvasRenderingContext2D, { border }: Outline, scale: number): void {
  const half = Math.min(2, 0.8 + scale / 12) / scale;
  context.fillStyle = COLOURS.outline;
  for (let at = 0; at < border.length; at += 4) {
    const x = border[at] ?? 0;
    const y = border[at + 1] ?? 0;
    context.fillRect(x - half, y - half, (border[at + 2] ?? 0) - x + 2 * half, (border[at + 3] ?? 0) - y + 2 * half);
  }
}

export function paintCutOut(
  context: CanvasRenderingContext2D,
  picture: ImageBitmap,
  pixels: Pixels,
  outline: Outline,
  scale: number,
): void {
  context.drawImage(picture, 0, 0, pixels.width, pixels.height);
  paintVeil(context, pixels, outline);
  paintBorder(context, outline, scale);
}

function costText(cost: number): string {
  if (cost < 0) return "seed";
  if (cost > HIGHEST_LAMBDA) return "out";
  return String(cost);
}

/**
 * Paints the pixels within a rectangle as nodes, with the edges that tie them to their neighbours. The edges of the cut
 * are highlighted.
 */
export function paintNetwork(
  context: CanvasRenderingContext2D,
  pixels: Pixels,
  joined: number,
  [left, top, right, bottom]: [number, number, number, number],
  scale: number,
): void {
  const forEachPixel = (paint: (x: number, y: number) => void): void => {
    for (let y = Math.max(0, Math.floor(top) - 1); y < Math.min(pixels.height, bottom); y++)
      for (let x = Math.max(0, Math.floor(left) - 1); x < Math.min(pixels.width, right); x++) paint(x, y);
  };
  const ties = (x: number, y: number): [tie: number, across: number, down: number][] => [
    [pixels.of("right", x, y), 1, 0],
    [pixels.of("down", x, y), 0, 1],
  ];
  const hasNumbers = scale >= LEAST_SCALE.numbers;
  forEachPixel((x, y) => {
    for (const [tie, across, down] of ties(x, y).filter(([tie]) => tie > 0)) {
      const half = 0.6 / scale + (0.045 * tie) / 3_100;
      context.fillStyle =
        pixels.isInside(joined, x, y) === pixels.isInside(joined, x + across, y + down) ? "#ffffffa0" : COLOURS.outline;
      context.fillRect(x + 0.5 - half, y + 0.5 - half, across + 2 * half, down + 2 * half);
    }
  });
  forEachPixel((x, y) => {
    const isInside = pixels.isInside(joined, x, y);
    Object.assign(context, {
      fillStyle: isInside ? COLOURS.object : COLOURS.background,
      strokeStyle: isInside ? COLOURS.background : COLOURS.object,
      lineWidth: 1 / scale,
    });
    context.beginPath();
    context.arc(x + 0.5, y + 0.5, hasNumbers ? 0.2 : 0.17, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  });
  if (!hasNumbers) return;
  context.save();
  context.scale(1 / scale, 1 / scale);
  Object.assign(context, {
    font: `600 ${Math.min(16, scale / 8)}px ${FONT}`,
    textAlign: "center",
    textBaseline: "middle",
    lineWidth: 3.5,
    lineJoin: "round",
    strokeStyle: COLOURS.background,
  });
  forEachPixel((x, y) => {
    const cost = pixels.of("cost", x, y);
    context.fillStyle = pixels.isInside(joined, x, y) ? COLOURS.background : COLOURS.object;
    context.fillText(costText(cost), scale * (x + 0.5), scale * (y + 0.5));
    context.fillStyle = COLOURS.object;
    for (const [tie, across, down] of ties(x, y).filter(([tie]) => tie > 0)) {
      const textX = scale * (x + 0.5 + across / 2);
      const textY = scale * (y + 0.5 + down / 2);
      context.strokeText(String(tie), textX, textY);
      context.fillText(String(tie), textX, textY);
    }
  });
  context.restore();
}

/** Paints the user's strokes. Each stroke is a list of alternating x and y coordinates. */
export function paintStrokes(
  context: CanvasRenderingContext2D,
  strokes: number[][],
  isObject: boolean,
  scale: number,
): void {
  const colours = isObject ? [COLOURS.background, COLOURS.object] : [COLOURS.object, COLOURS.background];
  for (const stroke of strokes) {
    context.beginPath();
    for (let at = 0; at < stroke.length; at += 2) context.lineTo(stroke[at] ?? 0, stroke[at + 1] ?? 0);
    context.lineTo((stroke.at(-2) ?? 0) + 1e-3, stroke.at(-1) ?? 0);
    colours.forEach((strokeStyle, layer) => {
      Object.assign(context, {
        strokeStyle,
        lineWidth: ((stroke.length > 2 ? 7 : 13) - 3 * layer) / scale,
        lineCap: "round",
        lineJoin: "round",
      });
      context.stroke();
    });
  }
}
