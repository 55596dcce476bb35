/** The moves of each exercise, kept in the tab so that a reload or a look at the steps loses none. */

import type { Move } from "#wasm";
import { attempt } from "../../base/attempt";
import type { Question } from "../../session/question";

export type Played = { move: Move; points: number }[];

const FORMAT = 1;

/** The same for the same network and question. */
export function keyOf({ source, choice }: Question): string {
  const hash = source.files.reduce((sum, { contents }) => contents.reduce((it, byte) => (31 * it + byte) | 0, sum), 0);
  const { problem, algorithm, source: from, sink, horizon } = choice;
  return `kappaflow.exercise.${JSON.stringify([hash, problem, algorithm, from, sink, horizon])}`;
}

/** `worth` is what the move in hand can still earn. */
interface Kept {
  played: Played;
  worth?: number;
}

export function keptGame(key: string): Kept {
  const kept = attempt(() => JSON.parse(sessionStorage.getItem(key) ?? "") as Kept & { format: number });
  return kept?.format === FORMAT ? kept : { played: [] };
}

export function keepGame(key: string, { played, worth }: Kept): void {
  attempt(() => sessionStorage.setItem(key, JSON.stringify({ format: FORMAT, played, worth })));
}
