/** Folds a timeline of many lanes onto one row, to save space. */

import type { LaneRow, Overview } from "#wasm";

/**
 * Puts consecutive lanes all on one row. If the lanes run concurrently, it keeps only the lane on show and the parts of
 * its ancestors that lead to it.
 */
export function folded(overview: Overview, shown: number | undefined): Overview {
  const onOneRow = (lane: LaneRow): LaneRow => ({ ...lane, row: 0, parent: undefined });
  if (!overview.concurrent) return { ...overview, lanes: overview.lanes.map(onOneRow) };
  const lanes = [];
  let lane = overview.lanes[shown ?? 0];
  let end = Infinity;
  while (lane) {
    lanes.push(onOneRow({ ...lane, letters: lane.letters.slice(0, end - lane.start) }));
    end = lane.start;
    lane = lane.parent === undefined ? undefined : overview.lanes[lane.parent];
  }
  return { ...overview, lanes };
}
