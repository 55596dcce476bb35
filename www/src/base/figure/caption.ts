/** Sets running text as a figure, because neither SVG nor a canvas breaks lines. */

import { textWidth } from "../text/measure";
import type { Figure, Label } from "./figure";

export interface Phrase {
  text: string;
  colour: string;
  isBold?: boolean;
}

const LEADING = 1.4;

/** Breaks phrases into lines of at most `width` pixels, at the font size `size`. Each phrase starts a new line. */
export function caption(phrases: Phrase[], width: number, size: number): Figure {
  const marks: Label[] = [];
  for (const { text, colour, isBold } of phrases) {
    let line: Label | undefined;
    // A word too long for a line, such as a large fraction, is broken.
    for (const word of text.match(new RegExp(`\\S{1,${Math.floor(width / size)}}\\s*`, "gu")) ?? []) {
      if (line && textWidth(line.text + word.trim(), size) <= width) line.text += word;
      else {
        const y = (marks.length + 0.5) * LEADING * size;
        line = { kind: "label", x: 0, y, text: word, size, colour, isBold, anchor: "start" };
        marks.push(line);
      }
    }
  }
  return { width, height: Math.ceil(marks.length * LEADING * size), marks };
}
