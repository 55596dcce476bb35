/** The border of the pixels that are inside. */

import type { Pixels } from "./pixels";

export interface Outline {
  /** The pixels inside, as a run for each stretch of a row. */
  area: Path2D;
  /** x and y of both ends of each piece of the border. */
  border: number[];
}

export function outlineOf(pixels: Pixels, joined: number): Outline {
  const [area, border, { width, height }] = [new Path2D(), [] as number[], pixels];
  let [above, row] = [new Uint8Array(width + 1), new Uint8Array(width + 1)];
  for (let y = 0; y <= height; y++, [above, row] = [row, above])
    for (let x = 0, start = 0; x <= width; x++) {
      const [own, left] = [(row[x] = Number(pixels.isInside(joined, x, y))), row[x - 1] ?? 0];
      if (own !== above[x]) border.push(x, y, x + 1, y);
      if (own === left) continue;
      border.push(x, y, x, y + 1);
      if (own) start = x;
      else area.rect(start, y, x - start, 1);
    }
  return { area, border };
}
