/** The papers' figures and experiments. */

import { Experiment, type Findings } from "../../../pkg/kappaflow";

const EXPERIMENT_SLICE_MS = 400;

let experiment: Experiment | undefined;

/** Runs the cut-tree experiment on for a moment. */
function experimentOn({ graphs, seed }: { graphs: number; seed: number }): { done: number; findings: Findings } {
  experiment ??= new Experiment(graphs, seed);
  const until = performance.now() + EXPERIMENT_SLICE_MS;
  let done = experiment.advance();
  while (done < 1 && performance.now() < until) done = experiment.advance();
  return { done, findings: experiment.findings() };
}

export const paperCalls = { experiment: experimentOn };
