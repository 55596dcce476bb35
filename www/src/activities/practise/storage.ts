/** The tab keeps the moves of each exercise, so that a reload or a look at the steps loses none of them. */

import type { Move } from "#wasm";
import { attempt } from "../../base/attempt";
import type { Question } from "../../session/question";

export type Played = { move: Move; points: number }[];

const FORMAT = 1;

/** Returns the key under which an exercise is stored. The same files and choices always give the same key. */
export function keyOf({ source, choice }: Question): string {
  let hash = 0;
  for (const { contents } of source.files) {
    hash = contents.reduce((sum, byte) => (31 * sum + byte) | 0, hash);
  }
  const { problem, algorithm, source: from, sink, horizon } = choice;
  return `kappaflow.exercise.${JSON.stringify([hash, problem, algorithm, from, sink, horizon])}`;
}

interface Kept {
  played: Played;
  /** The points that the current move can still earn. */
  worth?: number;
}

export function keptGame(key: string): Kept {
  const kept = attempt(() => JSON.parse(sessionStorage.getItem(key) ?? "") as Kept & { format: number });
  return kept?.format === FORMAT ? kept : { played: [] };
}

export function keepGame(key: string, { played, worth }: Kept): void {
  attempt(() => sessionStorage.setItem(key, JSON.stringify({ format: FORMAT, played, worth })));
}
