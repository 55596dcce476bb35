/** Converts any CSS colour to red, green and blue, by having the browser paint one pixel with it. */

import type { Paint } from "./figure";

const known = new Map<string, Paint | undefined>([["none", undefined]]);
const context = document.createElement("canvas").getContext("2d", { willReadFrequently: true });

function pixel(colour: string): number[] {
  if (!context) return [];
  context.clearRect(0, 0, 1, 1);
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  return Array.from(context.getImageData(0, 0, 1, 1).data);
}

/** Returns the paint of a CSS colour, or undefined if the colour is "none" or wholly transparent. */
export function paintOf(css: string): Paint | undefined {
  if (!known.has(css)) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = pixel(css);
    const colour = `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, "0")}`;
    known.set(css, alpha > 0 ? { colour, opacity: alpha / 255 } : undefined);
  }
  return known.get(css);
}
