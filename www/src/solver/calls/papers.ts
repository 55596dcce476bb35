/** The papers' figures and experiments. */

import { Experiment, Files, type Findings, type PaperTable, type Waypoint } from "../../../pkg/kappaflow";
import type { GivenFile } from "../../examples";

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
  experiment: experimentOn,
  paperTable: ({ paper, files }: { paper: string; files: GivenFile[] }): PaperTable =>
    withFiles(files, (given) => given.paperTable(paper)),
  waypoints: ({ file, problem, algorithm }: { file: GivenFile; problem: string; algorithm: string }): Waypoint[] =>
    withFiles([file], (given) => given.waypoints(file.name, problem, algorithm)),
};
