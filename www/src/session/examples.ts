/** The examples that the page offers. The small ones are part of its script, and the generated ones are downloaded. */

import type { Choice } from "#wasm";
import stillLife from "../../../examples/generated/still-life.jpg?url";
import town from "../../../examples/generated/town.json?url";
import { textFile } from "../base/worker/files";
import { FRONT_CHOICE, FRONT_FILE } from "./frontExample";
import type { Question, Source } from "./question";

export interface Example extends Source {
  example: string;
  opensWith: Partial<Choice>;
}

const texts = import.meta.glob<string>("../../../examples/*.{json,csv}", {
  query: "?raw",
  import: "default",
  eager: true,
});

function example(name: string, title: string, problem: string, algorithm: string, file = `${name}.json`): Example {
  const files = [textFile(file, texts[`../../../examples/${file}`] ?? "")];
  return { example: name, title, files, opensWith: { problem, algorithm } };
}

function generated(name: string, title: string, url: string, opensWith: Choice): Example {
  return { example: name, title: `${title} (generated)`, files: [], url, opensWith };
}

export function questionOf(example: Example): Question {
  return { source: example, choice: { ...example.opensWith } };
}

/** The example that an address opens if it names no network. */
export const FIRST_EXAMPLE = example("two-by-three", "Two by three", "parametric-max-flow", "bipush");

/** The example of the front page, which the empty address opens. */
export const FRONT_EXAMPLE = example(
  "pumps",
  "Two pumps and a town",
  FRONT_CHOICE.problem,
  FRONT_CHOICE.algorithm,
  FRONT_FILE,
);

const TRAINS = example(
  "trains",
  "A morning's trains (written for the purpose)",
  "schedule",
  "partitioning",
  "trains.csv",
);

export const EXAMPLES: Example[] = [
  FRONT_EXAMPLE,
  example("textbook", "The textbook network", "max-flow", "augmenting-path"),
  example("matching", "Bipartite matching", "max-flow", "augmenting-path"),
  example("baseball", "Baseball elimination", "max-flow", "augmenting-path"),
  example("projects", "Project selection", "parametric-max-flow", "push-relabel"),
  example("densest", "The densest subgraph", "parametric-max-flow", "push-relabel"),
  example("zigzag", "A bad choice of paths", "max-flow", "ford-fulkerson"),
  FIRST_EXAMPLE,
  example("rise-and-fall", "Rise and fall", "parametric-max-flow", "push-relabel"),
  example("decreasing-paths", "Decreasing paths (reconstructed)", "parametric-min-flow", "partitioning"),
  example("partly-feasible", "Feasible for some λ only", "parametric-min-flow", "partitioning"),
  example("lower-bounds", "Lower bounds", "min-flow", "fifo"),
  example("waves", "A bottleneck downstream", "max-flow", "karzanov"),
  example("two-depots", "Two depots", "max-flow", "augmenting-path"),
  example("over-time-a", "Over time, example A", "dynamic-max-flow", "bipartite-fifo"),
  example("over-time-b", "Over time, example B", "dynamic-min-flow", "bipartite-fifo"),
  example("night-ferry", "The night ferry", "dynamic-max-flow", "dinic"),
  example("summit", "The top of rise and fall", "maximize", "tangents", "rise-and-fall.json"),
  example("direct-arc", "A direct arc", "parametric-max-flow", "push-relabel"),
  example("three-wells", "Three wells", "sharing", "push-relabel"),
  example("four-springs", "Four springs", "sharing", "push-relabel"),
  example("ovens", "A morning's baking", "schedule", "partitioning", "ovens.csv"),
  { ...TRAINS, opensWith: { ...TRAINS.opensWith, setup: "10" } },
  example("workshop-papers", "Workshop papers (written for the purpose)", "taxonomy", "bipush", "workshop-papers.csv"),
  example("two-towns", "Two towns", "cut-tree", "merge"),
  example("merge-fails", "Where merging fails", "cut-tree", "merge"),
  generated("town", "A town with a river", town, { problem: "dynamic-max-flow", algorithm: "dinic", amount: "2000" }),
  generated("still-life", "A still life", stillLife, { problem: "segment", algorithm: "divide", seed: ["400,350"] }),
];
