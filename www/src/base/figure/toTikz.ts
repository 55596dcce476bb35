/** Writes a figure as a LaTeX document of one page, whose `tikzpicture` can be lifted into any other. */

import { clamp, type Point } from "../geometry/point";
import { BASELINE, rounded, type Label, type Mark, type Outline, type Shape, type Sheet } from "./figure";
import { latex, standIns } from "./latex";

/** The size of a pixel, in TeX's points. */
const UNIT = 0.5;
/** Coordinates are limited to this many pixels, because TeX cannot hold much greater lengths. */
const FARTHEST = 15_000;
const ANCHORS = { start: "base west", middle: "base", end: "base east" };

const length = (pixels: number): string => `${rounded(pixels * UNIT)}pt`;
const at = ({ x, y }: Point): string =>
  `(${[x, y].map((part) => rounded(clamp(part, -FARTHEST, FARTHEST))).join(",")})`;
const colourName = (colour: string): string => `kf${colour.slice(1)}`;
const options = (...given: (string | false | undefined)[]): string => `[${given.filter(Boolean).join(", ")}]`;

function path(outline: Outline): string {
  if ("lines" in outline)
    return outline.lines
      .map(({ points, isClosed }) => points.map(at).join(" -- ") + (isClosed ? " -- cycle" : ""))
      .join(" ");
  const { x, y, width, height, radius } = outline;
  if (radius > 0 && Math.max(width, height) - 2 * radius < 0.01)
    return `${at({ x: x + radius, y: y + radius })} circle[radius=${length(radius)}]`;
  const corners = radius > 0 ? `[rounded corners=${length(radius)}] ` : "";
  return `${corners}${at({ x, y })} rectangle ${at({ x: x + width, y: y + height })}`;
}

function shape({ outline, fill, stroke }: Shape): string {
  const [on, off = on] = stroke?.dash ?? [];
  return `\\path${options(
    fill && `fill=${colourName(fill.colour)}`,
    fill && fill.opacity < 1 && `fill opacity=${rounded(fill.opacity)}`,
    stroke && `draw=${colourName(stroke.colour)}, line width=${length(stroke.width)}`,
    stroke && stroke.opacity < 1 && `draw opacity=${rounded(stroke.opacity)}`,
    stroke?.cap === "round" && "line cap=round",
    stroke?.join === "round" && "line join=round",
    on !== undefined && off !== undefined && `dash pattern=on ${length(on)} off ${length(off)}`,
  )} ${path(outline)};`;
}

function label({ x, y, text, size, colour, anchor, isBold, angle = 0, halo }: Label): string {
  const toBaseline = BASELINE * size;
  const radians = (angle * Math.PI) / 180;
  return `\\node${options(
    `anchor=${ANCHORS[anchor]}`,
    `text=${colourName(colour)}`,
    `font=\\fontsize{${rounded(size * UNIT)}}{0}\\sffamily${isBold ? "\\bfseries\\boldmath" : ""}`,
    angle !== 0 && `rotate=${rounded(-angle)}`,
    halo && `fill=${colourName(halo)}`,
  )} at ${at({ x: x - toBaseline * Math.sin(radians), y: y + toBaseline * Math.cos(radians) })} {${latex(text)}};`;
}

function scope(settings: string, lines: string[]): string[] {
  return [`\\begin{scope}[${settings}]`, ...lines.map((line) => `  ${line}`), "\\end{scope}"];
}

function lines(mark: Mark): string[] {
  if (mark.kind === "shape") return [shape(mark)];
  if (mark.kind === "label") return [label(mark)];
  const inside = mark.marks.flatMap(lines);
  if (mark.kind === "inset")
    return scope(`shift={${at(mark)}}`, [`\\clip ${path({ ...mark, x: 0, y: 0, radius: 0 })};`, ...inside]);
  return mark.opacity < 1 ? scope(`transparency group, opacity=${rounded(mark.opacity)}`, inside) : inside;
}

export function toTikz({ width, height, marks }: Sheet): string {
  const body = marks.flatMap(lines).join("\n  ");
  const colours = new Set(Array.from(body.matchAll(/=kf([\da-f]{6})/g), ([, hex]) => hex ?? ""));
  const declared = standIns(body);
  return [
    "\\RequirePackage{fix-cm}",
    "\\documentclass{article}",
    `\\usepackage[paperwidth=${length(width)}, paperheight=${length(height + 1)}, margin=0pt]{geometry}`,
    "\\usepackage{tikz}",
    ...(declared.length > 0
      ? [
          "% For these letters, use LuaLaTeX or XeLaTeX and a font that has them.",
          "\\ifdefined\\DeclareUnicodeCharacter",
          ...declared,
          "\\fi",
        ]
      : []),
    "\\pagestyle{empty}",
    "\\begin{document}",
    "\\noindent",
    `\\begin{tikzpicture}[x=${UNIT}pt, y=-${UNIT}pt, inner sep=0pt]`,
    ...Array.from(colours, (hex) => `  \\definecolor{kf${hex}}{HTML}{${hex.toUpperCase()}}`),
    `  \\useasboundingbox ${path({ x: 0, y: 0, width, height, radius: 0 })};`,
    `  ${body}`,
    "\\end{tikzpicture}",
    "\\end{document}\n",
  ].join("\n");
}
