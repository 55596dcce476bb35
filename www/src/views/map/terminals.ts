/** Lets the user choose the sources and the sinks of a map. */

import type { MapShape } from "#wasm";
import { signal } from "@preact/signals";
import { choose } from "../../session/solving";
import { failure } from "../../session/status";

export type End = "source" | "sink";

/** The tool in use: a click or a lasso chooses sources or sinks, or a drag moves the map. */
export const tool = signal<End | "move">("move");
/** Whether the chosen nodes are added to the terminals, rather than replacing them. */
export const addsTerminals = signal(false);

/**
 * Makes the nodes the sources or the sinks, and solves again. Adding nodes that all have that role already removes them
 * instead.
 */
export function setTerminals(map: MapShape, end: End, nodes: number[], isAdded = addsTerminals.value): void {
  if (nodes.length === 0) return;
  const [oldNodes, oldOpposite] = end === "source" ? [map.sources, map.sinks] : [map.sinks, map.sources];
  const before = new Set(oldNodes);
  const picked = new Set(nodes);
  const takesAway = isAdded && nodes.every((node) => before.has(node));
  const newNodes = takesAway
    ? oldNodes.filter((node) => !picked.has(node))
    : Array.from(new Set([...(isAdded ? oldNodes : []), ...nodes]));
  const remainingOpposite = oldOpposite.filter((node) => !picked.has(node));
  // If the user takes all the nodes of the other end, the two ends swap.
  const newOpposite =
    remainingOpposite.length > 0 || isAdded ? remainingOpposite : oldNodes.filter((node) => !picked.has(node));
  if (newNodes.length === 0 || newOpposite.length === 0) {
    failure.value = { message: "A flow needs a source and a sink, and this would leave none of one" };
    return;
  }
  const [nodeNames, oppositeNames] = [newNodes, newOpposite].map((list) =>
    list.map((node) => JSON.stringify(map.names[node])).join(),
  );
  void choose(
    end === "source" ? { source: nodeNames, sink: oppositeNames } : { sink: nodeNames, source: oppositeNames },
  );
}
