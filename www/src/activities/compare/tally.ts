/** Two runs on one clock: their lanes on one timeline, and their events counted up to a step. */

import type { LaneRow, Overview } from "#wasm";
import { rowCount } from "../../views/panels/timeline/drawLanes";

/** Counts a run's events by their letters. It goes on from the last step that it was asked for. */
export class Tally {
  private readonly counts = new Map<string, number>();
  private counted = 0;

  constructor(private readonly overview: Overview) {}

  upTo(step: number): Map<string, number> {
    const [from, to] = [Math.min(this.counted, step + 1), Math.max(this.counted, step + 1)];
    const change = Math.sign(step + 1 - this.counted);
    for (const { start, letters } of this.overview.lanes)
      for (const letter of letters.substring(from - start, to - start))
        this.counts.set(letter, (this.counts.get(letter) ?? 0) + change);
    this.counted = step + 1;
    return this.counts;
  }
}

export function onOneClock(first: Overview, second: Overview, titles: [string, string]): Overview {
  const named = (lanes: LaneRow[], title: string): LaneRow[] =>
    lanes.map((lane, index) => ({ ...lane, label: index === 0 ? title : "" }));
  const rowsAbove = rowCount(first.lanes);
  const below = named(second.lanes, titles[1]).map((lane) => ({
    ...lane,
    row: lane.row + rowsAbove,
    parent: lane.parent === undefined ? undefined : lane.parent + first.lanes.length,
  }));
  const totals = [
    ...first.totals,
    ...second.totals.filter(({ kind }) => !first.totals.some((total) => total.kind === kind)),
  ];
  return {
    ...first,
    lanes: [...named(first.lanes, titles[0]), ...below],
    lastStep: Math.max(first.lastStep, second.lastStep),
    totals: totals.map((total) => ({ ...total, text: total.name })),
  };
}
