/** Measures the page's text without laying it out. */

export const FONT = "'Inter Variable', system-ui, sans-serif";

const widths = new Map<string, number>();
const context = document.createElement("canvas").getContext("2d");

document.fonts.addEventListener("loadingdone", () => widths.clear());

/** Returns the width of a text in bold type, so that a label keeps its place when it turns bold. */
export function textWidth(text: string, fontSize: number): number {
  let width = widths.get(text);
  if (width === undefined && context) {
    if (widths.size > 20_000) widths.clear();
    context.font = `650 100px ${FONT}`;
    width = context.measureText(text).width / 100;
    widths.set(text, width);
  }
  return (width ?? text.length * 0.6) * fontSize;
}

/** Cuts a text down to at most `most` characters, the last of which is then an ellipsis. */
export function shortened(text: string, most: number): string {
  const letters = Array.from(text);
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}
