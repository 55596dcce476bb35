/** The kinds of file in which one picture can be saved. */

import type { Sheet } from "../../base/figure/figure";
import { toCanvas } from "../../base/figure/toCanvas";
import { toSvg } from "../../base/figure/toSvg";
import { toTikz } from "../../base/figure/toTikz";
import { colour, inLight } from "../../base/theme/theme";
import type { SavableFigure } from "../../session/run";

const PNG_SCALE = 2.5;

function toPng(sheet: Sheet): Promise<Blob> {
  return new Promise((resolve, reject) =>
    toCanvas(sheet, PNG_SCALE).canvas.toBlob((png) =>
      png ? resolve(png) : reject(new Error("the picture is too large")),
    ),
  );
}

export const STILLS = [
  { name: "SVG", ending: "svg", write: (sheet: Sheet): Blob => new Blob([toSvg(sheet)], { type: "image/svg+xml" }) },
  { name: "PNG", ending: "png", write: toPng },
  { name: "TikZ", ending: "tex", write: (sheet: Sheet): Blob => new Blob([toTikz(sheet)], { type: "text/x-tex" }) },
];

export async function sheetOf({ draw }: SavableFigure): Promise<Sheet> {
  return { ...(await draw()), paper: inLight(() => colour("paper")) };
}
