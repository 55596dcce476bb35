/** Finds the outline of the pixels that belong to the object. */

import type { Pixels } from "./pixels";

export interface Outline {
  /** The pixels inside the outline, as one rectangle for each unbroken stretch of a row. */
  area: Path2D;
  /** The x and y coordinates of both ends of each piece of the border. */
  border: number[];
}

/** Returns the outline of the pixels in the first `joined` levels. */
export function outlineOf(pixels: Pixels, joined: number): Outline {
  const area = new Path2D();
  const border: number[] = [];
  const { width, height } = pixels;
  let above = new Uint8Array(width + 1);
  let row = new Uint8Array(width + 1);
  for (let y = 0; y <= height; y++) {
    for (let x = 0, start = 0; x <= width; x++) {
      const inside = Number(pixels.isInside(joined, x, y));
      const leftInside = row[x - 1] ?? 0;
      row[x] = inside;
      if (inside !== above[x]) border.push(x, y, x + 1, y);
      if (inside === leftInside) continue;
      border.push(x, y, x, y + 1);
      if (inside) start = x;
      else area.rect(start, y, x - start, 1);
    }
    [above, row] = [row, above];
  }
  return { area, border };
}
