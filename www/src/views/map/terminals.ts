/** Choosing the sources and the sinks of a map. */

import type { MapShape } from "#wasm";
import { signal } from "@preact/signals";
import { choose } from "../../session/solving";
import { failure } from "../../session/status";

export type End = "source" | "sink";

/** What a click or a lasso does. */
export const tool = signal<End | "move">("move");
/** Whether they add to the terminals, rather than take their place. */
export const adds = signal(false);

export function setTerminals(map: MapShape, end: End, nodes: number[], isAdded = adds.value): void {
  if (nodes.length === 0) return;
  const [own, others] = end === "source" ? [map.sources, map.sinks] : [map.sinks, map.sources];
  const [before, picked] = [new Set(own), new Set(nodes)];
  const takesAway = isAdded && nodes.every((node) => before.has(node));
  const mine = takesAway
    ? own.filter((node) => !picked.has(node))
    : Array.from(new Set([...(isAdded ? own : []), ...nodes]));
  const rest = others.filter((node) => !picked.has(node));
  // Taking all of the other end's nodes swaps the two.
  const theirs = rest.length > 0 || isAdded ? rest : own.filter((node) => !picked.has(node));
  if (mine.length === 0 || theirs.length === 0) {
    failure.value = { message: "A flow needs a source and a sink, and this would leave none of one" };
    return;
  }
  const [named, namedOthers] = [mine, theirs].map((list) => list.map((node) => JSON.stringify(map.names[node])).join());
  void choose(end === "source" ? { source: named, sink: namedOthers } : { sink: named, source: namedOthers });
}
