import type { Choice } from "../pkg/kappaflow";

/** A network to solve: one of the examples, or a file of the user's. */
export interface Source {
  /** The example's name in page addresses. */
  example?: string;
  title: string;
  contents: Uint8Array;
}

export interface Example extends Source {
  example: string;
  opensWith: Pick<Choice, "problem" | "algorithm">;
}

const files = import.meta.glob<string>("../../examples/*.json", { query: "?raw", import: "default", eager: true });

function example(name: string, title: string, problem: string, algorithm: string): Example {
  const contents = new TextEncoder().encode(files[`../../examples/${name}.json`]);
  return { example: name, title, contents, opensWith: { problem, algorithm } };
}

export const FIRST_EXAMPLE = example("two-by-three", "Two by three", "parametric-max-flow", "bipush");

export const EXAMPLES: Example[] = [
  FIRST_EXAMPLE,
  example("rise-and-fall", "Rise and fall", "parametric-max-flow", "push-relabel"),
  example("decreasing-paths", "Decreasing paths (reconstructed)", "parametric-min-flow", "partitioning"),
  example("partly-feasible", "Feasible for some λ only", "parametric-min-flow", "partitioning"),
  example("lower-bounds", "Lower bounds", "min-flow", "fifo"),
  example("waves", "A bottleneck downstream", "max-flow", "karzanov"),
  example("over-time-a", "Over time, example A", "dynamic-max-flow", "bipartite-fifo"),
  example("over-time-b", "Over time, example B", "dynamic-min-flow", "bipartite-fifo"),
  example("night-ferry", "The night ferry", "dynamic-max-flow", "dinic"),
];
