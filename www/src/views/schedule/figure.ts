/** The Gantt chart as a figure, from which every kind of picture file is written. */

import type { GivenJobs } from "#wasm";
import type { Figure, Label, Mark } from "../../base/figure/figure";
import { textWidth } from "../../base/text/measure";
import { colour } from "../../base/theme/theme";
import { destinations, spanOf, ticks } from "./ticks";

/** In pixels. Rows get lower, and then lose their words, so that all fit `mostHeight`. */
const ROOM = { width: 1100, heads: 48, right: 36, key: 26, times: 22, row: 24, mostHeight: 3_000, tick: 90, font: 12 };

function box(x: number, y: number, width: number, height: number, fill: string): Mark {
  return { kind: "shape", outline: { x, y, width, height, radius: 0 }, fill: { colour: colour(fill), opacity: 1 } };
}

function label(text: string, x: number, y: number, anchor: Label["anchor"], ink = "ink"): Mark {
  return { kind: "label", text, x, y, anchor, size: ROOM.font, colour: colour(ink) };
}

export function ganttFigure(given: GivenJobs, machines: [number[], string][], framed: Set<number>): Figure {
  const [[first, last], colours] = [spanOf(given), destinations(given)];
  const [span, top] = [ROOM.width - ROOM.heads - ROOM.right, ROOM.key + ROOM.times];
  const x = (time: number): number => ROOM.heads + (span * (time - first)) / (last - first || 1);
  const row = Math.min(ROOM.row, ROOM.mostHeight / machines.length);
  const [hasWords, hasLoads] = [row > ROOM.font, machines.some(([, load]) => load !== "1")];
  const marks = ticks([first, last], given.scale, span / ROOM.tick).flatMap(({ time, label: text }) => [
    box(x(time), top, 1, row * machines.length, "edge"),
    label(text, x(time), top - ROOM.times / 2, "middle", "muted"),
  ]);
  if (hasLoads) marks.push(label("load", ROOM.heads - 18, top - 6, "end", "muted"));
  let left = ROOM.heads;
  for (const [place, fill] of colours) {
    if (!place) continue;
    marks.push(box(left, ROOM.key / 2 - 5, 10, 10, fill), label(`to ${place}`, left + 15, ROOM.key / 2, "start"));
    left += textWidth(`to ${place}`, ROOM.font) + 32;
  }
  machines.forEach(([chain, load], machine) => {
    const middle = top + row * (machine + 0.5);
    if (hasWords) marks.push(label(hasLoads ? load : `${machine + 1}`, ROOM.heads - 8, middle, "end"));
    for (const job of chain) {
      const own = given.jobs[job];
      if (!own) continue;
      const {
        name,
        span: [start, finish],
        places,
      } = own;
      const width = Math.max(1, x(finish) - x(start) - 1);
      if (framed.has(job)) marks.push(box(x(start) - 2, middle - row / 2, width + 4, row, "cut"));
      marks.push(box(x(start), middle - 0.44 * row, width, 0.88 * row, colours.get(places?.[1]) ?? "muted"));
      if (hasWords && textWidth(name, ROOM.font) + 4 < width)
        marks.push(label(name, x(start) + width / 2, middle, "middle", "paper"));
    }
  });
  return { width: ROOM.width, height: top + row * machines.length + 8, marks };
}
