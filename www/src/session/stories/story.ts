/** A story is what the page says about an example. Every number in its answer is read from the run. */

import type { Frame, Proof } from "#wasm";
import type { Run } from "../run";

/** The facts of the answer on show, in which nodes are given by their names. */
export interface Facts extends Proof {
  run: Run;
  lambda: string;
  /** The inner nodes on the cut's source side. */
  sourceSide: string[];
  arcs: { from: string; to: string; flow: number; capacity: number; isInCut: boolean; rule?: string }[];
}

export interface Story {
  question: string;
  /** The example's setting. It must be true of every algorithm, and of every choice that `storyOf` lets through. */
  story: string;
  /** Returns a further sentence for the setting, which is about this run's algorithm or choices. */
  remark?: (run: Run) => string;
  /** By algorithm, what to look for in the steps, if the story does not lead up to them. */
  steps?: Record<string, string>;
  /** Returns the answer's headline and its reason, in the story's words. */
  answer?: (facts: Facts) => [string, string];
  /** Returns the sentence that comes before the usual answer on a map. */
  opening?: (run: Run) => string;
  /** The plot's title and caption, if the usual ones would be too technical. */
  plot?: [string, string];
  /** The story's word for an arc that depends on λ. */
  moving?: string;
}

/** Returns the facts of a frame, or undefined if the frame has no proof or no picture. */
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
    arcs: picture.arcs.map(({ flow, upper, crosses, rule }, arc) => ({
      from: name(shape.arcs[arc]?.[0]),
      to: name(shape.arcs[arc]?.[1]),
      flow,
      capacity: upper ?? Infinity,
      isInCut: crosses === "forward",
      rule,
    })),
  };
}
