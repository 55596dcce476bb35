/** Converts a Gantt chart to a figure, from which every kind of picture file is written. */

import type { GivenJobs } from "#wasm";
import type { Figure, Label, Mark } from "../../base/figure/figure";
import { textWidth } from "../../base/text/measure";
import { colour } from "../../base/theme/theme";
import { destinations, spanOf, ticks } from "./ticks";

/**
 * The figure's dimensions, in pixels. Rows shrink, and then lose their text, so that all of them fit in `mostHeight`.
 */
const LAYOUT = {
  width: 1100,
  heads: 48,
  right: 36,
  key: 26,
  times: 22,
  row: 24,
  mostHeight: 3_000,
  tick: 90,
  font: 12,
};

function box(x: number, y: number, width: number, height: number, fill: string): Mark {
  return { kind: "shape", outline: { x, y, width, height, radius: 0 }, fill: { colour: colour(fill), opacity: 1 } };
}

function label(text: string, x: number, y: number, anchor: Label["anchor"], ink = "ink"): Mark {
  return { kind: "label", text, x, y, anchor, size: LAYOUT.font, colour: colour(ink) };
}

export function ganttFigure(given: GivenJobs, machines: [number[], string][], framed: Set<number>): Figure {
  const [first, last] = spanOf(given);
  const colours = destinations(given);
  const span = LAYOUT.width - LAYOUT.heads - LAYOUT.right;
  const top = LAYOUT.key + LAYOUT.times;
  const x = (time: number): number => LAYOUT.heads + (span * (time - first)) / (last - first || 1);
  const rowHeight = Math.min(LAYOUT.row, LAYOUT.mostHeight / machines.length);
  const hasText = rowHeight > LAYOUT.font;
  const hasLoads = machines.some(([, load]) => load !== "1");
  const marks = ticks([first, last], given.scale, span / LAYOUT.tick).flatMap(({ time, label: text }) => [
    box(x(time), top, 1, rowHeight * machines.length, "edge"),
    label(text, x(time), top - LAYOUT.times / 2, "middle", "muted"),
  ]);
  if (hasLoads) marks.push(label("load", LAYOUT.heads - 18, top - 6, "end", "muted"));
  let left = LAYOUT.heads;
  for (const [place, fill] of colours) {
    if (!place) continue;
    marks.push(box(left, LAYOUT.key / 2 - 5, 10, 10, fill), label(`to ${place}`, left + 15, LAYOUT.key / 2, "start"));
    left += textWidth(`to ${place}`, LAYOUT.font) + 32;
  }
  machines.forEach(([chain, load], machine) => {
    const middle = top + rowHeight * (machine + 0.5);
    if (hasText) marks.push(label(hasLoads ? load : `${machine + 1}`, LAYOUT.heads - 8, middle, "end"));
    for (const job of chain) {
      const givenJob = given.jobs[job];
      if (!givenJob) continue;
      const {
        name,
        span: [start, finish],
        places,
      } = givenJob;
      const width = Math.max(1, x(finish) - x(start) - 1);
      if (framed.has(job)) marks.push(box(x(start) - 2, middle - rowHeight / 2, width + 4, rowHeight, "cut"));
      marks.push(
        box(x(start), middle - 0.44 * rowHeight, width, 0.88 * rowHeight, colours.get(places?.[1]) ?? "muted"),
      );
      if (hasText && textWidth(name, LAYOUT.font) + 4 < width)
        marks.push(label(name, x(start) + width / 2, middle, "middle", "paper"));
    }
  });
  return { width: LAYOUT.width, height: top + rowHeight * machines.length + 8, marks };
}
