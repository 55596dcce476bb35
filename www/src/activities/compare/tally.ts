/** These helpers put two runs on one timeline, and count a run's events up to a step. */

import type { LaneRow, Overview } from "#wasm";
import { rowCount } from "../../views/panels/timeline/drawLanes";

/** Counts a run's events by their letters. It goes on from the last step that it was asked for. */
export class Tally {
  private readonly counts = new Map<string, number>();
  private counted = 0;

  constructor(private readonly overview: Overview) {}

  upTo(step: number): Map<string, number> {
    const from = Math.min(this.counted, step + 1);
    const to = Math.max(this.counted, step + 1);
    const change = Math.sign(step + 1 - this.counted);
    for (const { start, letters } of this.overview.lanes)
      for (const letter of letters.substring(from - start, to - start))
        this.counts.set(letter, (this.counts.get(letter) ?? 0) + change);
    this.counted = step + 1;
    return this.counts;
  }
}

/** Merges two runs' overviews into one for the timeline, with the second run's lanes under those of the first. */
export function onOneClock(first: Overview, second: Overview, titles: [string, string]): Overview {
  const titled = (lanes: LaneRow[], title: string): LaneRow[] =>
    lanes.map((lane, index) => ({ ...lane, label: index === 0 ? title : "" }));
  const rowsAbove = rowCount(first.lanes);
  const below = titled(second.lanes, titles[1]).map((lane) => ({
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
    lanes: [...titled(first.lanes, titles[0]), ...below],
    lastStep: Math.max(first.lastStep, second.lastStep),
    totals: totals.map((total) => ({ ...total, text: total.name })),
  };
}
