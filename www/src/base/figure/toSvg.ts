/** Writes a figure as SVG that needs no style sheet. */

import { textWidth } from "../text/measure";
import { BASELINE, HALO_WIDTH, pathData, rounded, type Mark, type Sheet } from "./figure";

const FONTS = "'Inter Variable', Inter, Helvetica, Arial, sans-serif";

/** Escapes a text for use in XML or HTML, as content or in a double-quoted attribute. */
export function escaped(text: string): string {
  // XML has no way to write most control characters.
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function element(name: string, attributes: Record<string, string | number | undefined>, inside = ""): string {
  const given = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined || value === "") return "";
    return ` ${key}="${typeof value === "number" ? rounded(value) : value}"`;
  });
  return `<${name}${given.join("")}${inside ? `>${inside}</${name}>` : "/>"}`;
}

const unlessOpaque = (opacity = 1): number | undefined => (opacity < 1 ? opacity : undefined);

function writeMarks(marks: Mark[]): string {
  return `\n${marks.map(writeMark).join("\n")}\n`;
}

function writeMark(mark: Mark): string {
  switch (mark.kind) {
    case "group":
      return element("g", { opacity: mark.opacity }, writeMarks(mark.marks));
    case "inset":
      return element("svg", { x: mark.x, y: mark.y, width: mark.width, height: mark.height }, writeMarks(mark.marks));
    case "shape": {
      const { fill, stroke } = mark;
      return element("path", {
        d: pathData(mark.outline),
        fill: fill?.colour ?? "none",
        "fill-opacity": unlessOpaque(fill?.opacity),
        stroke: stroke?.colour,
        "stroke-opacity": unlessOpaque(stroke?.opacity),
        "stroke-width": stroke?.width,
        "stroke-dasharray": stroke?.dash.join(" "),
        "stroke-linecap": stroke?.cap,
        "stroke-linejoin": stroke?.join,
      });
    }
    case "label": {
      const { x, y, angle, halo } = mark;
      const attributes = {
        x,
        y: y + BASELINE * mark.size,
        transform: angle ? `rotate(${[angle, x, y].map(rounded).join(" ")})` : undefined,
        "font-size": mark.size,
        // A name must fit its node even where the reader has only a wider font.
        ...(mark.isBold && {
          "font-weight": "bold",
          textLength: textWidth(mark.text, mark.size),
          lengthAdjust: "spacingAndGlyphs",
        }),
        "text-anchor": mark.anchor,
        fill: mark.colour,
        ...(halo && { stroke: halo, "stroke-width": HALO_WIDTH, "stroke-linejoin": "round", "paint-order": "stroke" }),
      };
      return element("text", attributes, escaped(mark.text));
    }
  }
}

export function toSvg({ width, height, marks, title, paper }: Sheet): string {
  const viewBox = `0 0 ${rounded(width)} ${rounded(height)}`;
  return element(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox, role: "img", "font-family": FONTS },
    element("title", {}, escaped(title)) + element("rect", { width, height, fill: paper }) + writeMarks(marks),
  );
}
