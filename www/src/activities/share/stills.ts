/** This file lists the kinds of file in which a single picture can be saved. */

import type { Sheet } from "../../base/figure/figure";
import { toCanvas } from "../../base/figure/toCanvas";
import { toSvg } from "../../base/figure/toSvg";
import { toTikz } from "../../base/figure/toTikz";
import { colour, inLight } from "../../base/theme/theme";
import type { SavableFigure } from "../../session/run";

const PNG_SCALE = 2.5;

function toPng(sheet: Sheet): Promise<Blob> {
  return new Promise((resolve, reject) =>
    toCanvas(sheet, PNG_SCALE).canvas.toBlob((png) => {
      if (png) resolve(png);
      else reject(new Error("the picture is too large"));
    }),
  );
}

export const STILLS = [
  { name: "SVG", ending: "svg", write: (sheet: Sheet): Blob => new Blob([toSvg(sheet)], { type: "image/svg+xml" }) },
  { name: "PNG", ending: "png", write: toPng },
  { name: "TikZ", ending: "tex", write: (sheet: Sheet): Blob => new Blob([toTikz(sheet)], { type: "text/x-tex" }) },
];

/** Draws a figure, and gives it the background of the light theme. */
export async function sheetOf({ draw }: SavableFigure): Promise<Sheet> {
  return { ...(await draw()), paper: inLight(() => colour("paper")) };
}
