/** What an example says for itself. Every number in an answer is read from the run. */

import type { Frame, Proof } from "#wasm";
import type { Run } from "../run";

/** The answer on show, by the names of the nodes. */
export interface Facts extends Proof {
  run: Run;
  lambda: string;
  /** The inner nodes on the cut's source side. */
  sourceSide: string[];
  arcs: { from: string; to: string; flow: number; capacity: number; isInCut: boolean }[];
}

export interface Story {
  question: string;
  /** Two sentences. */
  story: string;
  /** What to look for in the steps of its own algorithm, where the story does not lead up to them. */
  steps?: string;
  /** A headline and its reason, in the story's words. */
  answer?: (facts: Facts) => [string, string];
  /** On a map, what comes before the usual answer. */
  opening?: (run: Run) => string;
  /** The plot's title and what stands under it, where the usual ones would be terms of art. */
  plot?: [string, string];
  /** What an arc that depends on λ is called. */
  moving?: string;
}

export function factsOf(run: Run, { proof, panes, lambda }: Frame): Facts | undefined {
  const picture = panes[0]?.picture;
  const shape = picture && run.overview.shapes[picture.shape];
  if (!proof || !picture || !shape) return undefined;
  const name = (node = 0): string => shape.nodes[node]?.name ?? "";
  return {
    ...proof,
    run,
    lambda: lambda?.shown ?? "",
    sourceSide: shape.nodes.flatMap(({ name, role }, node) =>
      role === "inner" && picture.nodes[node]?.inRegion ? name : [],
    ),
    arcs: picture.arcs.map(({ flow, upper, crosses }, arc) => ({
      from: name(shape.arcs[arc]?.[0]),
      to: name(shape.arcs[arc]?.[1]),
      flow,
      capacity: upper ?? Infinity,
      isInCut: crosses === "forward",
    })),
  };
}
