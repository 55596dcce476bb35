/** Two runs on one clock: their lanes on one timeline, and their events counted up to a step. */

import type { LaneRow, Overview } from "../../pkg/kappaflow";
import { rowCount } from "../timeline/drawLanes";

export function countUpTo({ lanes }: Overview, step: number): Map<string, number> {
  const counts = new Uint32Array(128);
  for (const { start, letters } of lanes) {
    const end = Math.min(letters.length, step + 1 - start);
    for (let index = 0; index < end; index++) {
      const code = letters.charCodeAt(index);
      counts[code] = (counts[code] ?? 0) + 1;
    }
  }
  return new Map(Array.from(counts, (count, code) => [String.fromCharCode(code), count]));
}

export function onOneClock(first: Overview, second: Overview, titles: [string, string]): Overview {
  const named = (lanes: LaneRow[], title: string): LaneRow[] =>
    lanes.map((lane, index) => ({ ...lane, label: index === 0 ? title : "" }));
  const below = named(second.lanes, titles[1]).map((lane) => ({
    ...lane,
    row: lane.row + rowCount(first.lanes),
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
