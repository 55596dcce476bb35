/** The calls that compute the papers' tables, walks and experiments. */

import { Experiment, Files, type ExperimentFigures, type PaperTable, type Waypoint } from "#wasm";
import type { GivenFile } from "./files";

const EXPERIMENT_SLICE_MS = 400;

let experiment: Experiment | undefined;

/** Runs the cut-tree experiment for a moment more. `done` is the share of it that is finished. */
function advanceExperiment({ graphs, seed }: { graphs: number; seed: number }): {
  done: number;
  findings: ExperimentFigures;
} {
  experiment ??= new Experiment(graphs, seed);
  const until = performance.now() + EXPERIMENT_SLICE_MS;
  let done = experiment.advance();
  while (done < 1 && performance.now() < until) done = experiment.advance();
  return { done, findings: experiment.findings() };
}

function withFiles<Output>(files: GivenFile[], use: (files: Files) => Output): Output {
  const given = new Files();
  files.forEach(({ name, contents }) => given.add(name, contents));
  try {
    return use(given);
  } finally {
    given.free();
  }
}

export const paperCalls = {
  experiment: advanceExperiment,
  paperTable: ({ paper, files }: { paper: string; files: GivenFile[] }): PaperTable =>
    withFiles(files, (given) => given.paperTable(paper)),
  waypoints: ({ file, problem, algorithm }: { file: GivenFile; problem: string; algorithm: string }): Waypoint[] =>
    withFiles([file], (given) => given.waypoints(file.name, problem, algorithm)),
};
