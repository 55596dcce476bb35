/** Keeps track of the two nodes whose minimum cut the user asks a cut tree for. */

import { signal } from "@preact/signals";
import { pause } from "../../session/playback";
import { run } from "../../session/screen";
import { moveTo } from "../../session/solving";

/** The first node of a pair, while the user has not yet chosen the second. */
export const firstOfPair = signal<number>();

run.subscribe(() => {
  firstOfPair.value = undefined;
});

/** Shows the cut between two different nodes. Given only one node, it keeps that node as the first of a pair. */
export function askPair(from: number | undefined, to: number | undefined): void {
  const isPair = from !== undefined && to !== undefined && from !== to;
  firstOfPair.value = isPair ? undefined : (from ?? to);
  pause();
  void moveTo({ pair: isPair ? [from, to] : undefined });
}

export function pickNode(node: number): void {
  askPair(firstOfPair.value, node);
}
