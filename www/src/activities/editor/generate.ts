/** Generates random input for each problem. The same seed and size give the same input everywhere. */

import { dice } from "../../base/dice";
import type { Draft, DraftArc } from "./draft";

function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/**
 * Generates a network in layers between s and t, which makes it bipartite. For a maximum flow, λ appears only on the
 * arcs at the terminals, so that network is monotone too.
 */
export function generateNetwork(problem: string, size: number, seed: number): Draft {
  const roll = dice(seed);
  const inner = range(Math.max(2, size - 2)).map((node) => `v${node + 1}`);
  const width = Math.ceil(inner.length / Math.max(2, Math.round(Math.sqrt(inner.length) * 0.8)));
  const layers = [
    ["s"],
    ...range(Math.ceil(inner.length / width)).map((layer) => inner.slice(layer * width, (layer + 1) * width)),
    ["t"],
  ];
  const ends = layers.slice(1).flatMap((heads, layer) => {
    const tails = layers[layer] ?? [];
    const isNeeded = (tail: number, head: number): boolean =>
      tail % heads.length === head || head % tails.length === tail;
    return tails.flatMap((from, tail) =>
      heads.filter((_, head) => isNeeded(tail, head) || roll(1, heads.length) === 1).map((to) => ({ from, to })),
    );
  });
  const hasLambda = problem.startsWith("parametric") || problem === "maximize";
  const bounds = ({ from, to }: DraftArc): Partial<DraftArc> => {
    const transit = problem.startsWith("dynamic") ? `${roll(1, 2)}` : undefined;
    // These capacities are large enough to leave room for every lower bound.
    if (problem.includes("min-flow") && !transit)
      return { lower: hasLambda ? `${roll(0, 3)}+${roll(0, 2)}λ` : `${roll(0, 4)}`, upper: `${7 * ends.length}` };
    if (problem.includes("min-flow")) return { lower: `${roll(0, 2)}`, upper: "inf", transit };
    if (hasLambda && from === "s") return { upper: `${roll(0, 3)}+${roll(1, 5)}λ` };
    return { upper: hasLambda && to === "t" ? `${roll(7, 14)}-${roll(1, 3)}λ` : `${roll(1, 9)}`, transit };
  };
  const arcs = ends.map((arc) => ({ ...arc, ...bounds(arc) }));
  const nodes = layers.flat().map((id) => ({ id }));
  if (problem === "sharing") {
    const weighted = nodes
      .slice(1)
      .map(({ id }) => ({ id, weight: layers[1]?.includes(id) ? `${roll(1, 4)}` : undefined }));
    return { sink: "t", nodes: weighted, arcs: arcs.filter(({ from }) => from !== "s") };
  }
  const horizon = problem.startsWith("dynamic") ? `${2 * layers.length - 1}` : undefined;
  return {
    source: "s",
    sink: "t",
    undirected: problem === "cut-tree",
    lambda: hasLambda ? "0..2" : undefined,
    horizon,
    nodes,
    arcs,
  };
}

const TOPICS = [
  ["orchards", "apples", "pears", "pruning"],
  ["vegetables", "beans", "leeks", "compost"],
  ["ponds", "frogs", "reeds", "pumps"],
];

/**
 * Generates the table of jobs or of documents for a problem that takes one. Returns undefined for any other problem.
 */
export function generateTable(problem: string, size: number, seed: number): string | undefined {
  const roll = dice(seed);
  const job = (number: number): string => {
    const start = roll(0, 2 * size);
    return `job ${number + 1},${start},${start + roll(2, 8)},${roll(1, 3)}`;
  };
  const document = (): string => {
    const [topic = "", ...details] = TOPICS[roll(0, TOPICS.length - 1)] ?? [];
    return `${details[roll(0, 2)] ?? ""} and ${topic} in ${roll(0, 1) ? "gardens" : "the spring"},${roll(0, 2) ? "For gardens." : ""}`;
  };
  if (problem === "schedule") return ["name,start,finish,amount", ...range(size).map(job)].join("\n");
  if (problem === "taxonomy") return ["title,abstract", ...range(5 * size).map(document)].join("\n");
  return undefined;
}
