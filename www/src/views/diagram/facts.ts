/** Describes the state of a node or an arc in words. */

import type { Across, Item, Pane, Picture, Shape } from "#wasm";

const CROSSINGS: Record<Across, string> = {
  forward: "crosses the cut, and counts",
  backward: "crosses the cut backwards, and is taken off its sum",
  uncounted: "crosses the cut backwards, and does not count",
};

export function nameOf(item: Item, shape: Shape, picture: Picture): string {
  const name = (node: number): string => picture.nodes[node]?.name ?? shape.nodes[node]?.name ?? "";
  if ("node" in item) return name(item.node);
  return ((picture.ends ?? shape.arcs)[item.arc] ?? []).map(name).join(shape.directed ? " → " : " – ");
}

export function factsOf(item: Item, shape: Shape, picture: Picture): string[] {
  const present = (facts: (string | false | undefined)[]): string[] => facts.filter((fact) => typeof fact === "string");
  if ("node" in item) {
    const role = shape.nodes[item.node]?.role;
    const node = picture.nodes[item.node];
    return present([
      role !== "inner" && `the ${role ?? ""}`,
      node?.label !== undefined && `label ${node.label}`,
      node?.badge,
      node?.inCut && "the cut runs through it",
      node?.blocked && "blocked",
      node?.holder && "may hold excess",
      node?.inRegion && (picture.region === "cut" ? "on the cut's source side" : "in the obstacle"),
      (node?.presence === "struck" || node?.presence === "faded") &&
        (shape.grid && !shape.traced ? "pruned" : "contracted"),
    ]);
  }
  const arc = picture.arcs[item.arc];
  const residual = (edge: { text: string; admissible?: boolean } | undefined, way: string): string | undefined =>
    edge && `residual capacity ${way} ${edge.text}${edge.admissible && !picture.region ? " (admissible)" : ""}`;
  return present([
    arc?.text,
    residual(arc?.along, "forwards"),
    residual(arc?.against, "backwards"),
    arc?.crosses && CROSSINGS[arc.crosses],
  ]);
}

/** Returns the lane of the trace that holds an item's history, or undefined if the item has no history. */
export function laneOf(item: Item, shape: Shape, { lane, picture }: Pane): number | undefined {
  return shape.traced && ("node" in item || !picture.ends) ? lane : undefined;
}
