/** The two nodes that a cut tree is asked about. */

import { signal } from "@preact/signals";
import { pause } from "../../session/playback";
import { run } from "../../session/screen";
import { moveTo } from "../../session/solving";

/** The node that has been chosen while the other is still to come. */
export const firstOfPair = signal<number>();

run.subscribe(() => (firstOfPair.value = undefined));

export function askPair(from: number | undefined, to: number | undefined): void {
  const isPair = from !== undefined && to !== undefined && from !== to;
  firstOfPair.value = isPair ? undefined : (from ?? to);
  pause();
  void moveTo({ pair: isPair ? [from, to] : undefined });
}

export function pickNode(node: number): void {
  askPair(firstOfPair.value, node);
}
