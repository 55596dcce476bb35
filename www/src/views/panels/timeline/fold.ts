/** A timeline of many lanes on one row, for where space is short. */

import type { LaneRow, Overview } from "#wasm";

/** Lanes that follow each other all fit. Of lanes side by side, the one on show stays, with the way that led to it. */
export function folded(overview: Overview, shown: number | undefined): Overview {
  const onOneRow = (lane: LaneRow): LaneRow => ({ ...lane, row: 0, parent: undefined });
  if (!overview.concurrent) return { ...overview, lanes: overview.lanes.map(onOneRow) };
  const lanes = [];
  for (
    let [lane, end] = [overview.lanes[shown ?? 0], Infinity];
    lane;
    [lane, end] = [overview.lanes[lane.parent ?? -1], lane.start]
  )
    lanes.push(onOneRow({ ...lane, letters: lane.letters.slice(0, end - lane.start) }));
  return { ...overview, lanes };
}
