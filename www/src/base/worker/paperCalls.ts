/** The papers' figures and experiments. */

import type { Experiment, Files, ExperimentFigures, PaperTable, Waypoint } from "../../../pkg/kappaflow";
import type { GivenFile } from "../../session/examples";
import { whole } from "./refusal";

const EXPERIMENT_SLICE_MS = 400;

let experiment: Experiment | undefined;

/** Runs the cut-tree experiment on for a moment. */
async function experimentOn({
  graphs,
  seed,
}: {
  graphs: number;
  seed: number;
}): Promise<{ done: number; findings: ExperimentFigures }> {
  const { Experiment } = await whole();
  experiment ??= new Experiment(graphs, seed);
  const until = performance.now() + EXPERIMENT_SLICE_MS;
  let done = experiment.advance();
  while (done < 1 && performance.now() < until) done = experiment.advance();
  return { done, findings: experiment.findings() };
}

async function withFiles<Output>(files: GivenFile[], use: (files: Files) => Output): Promise<Output> {
  const given = new (await whole()).Files();
  files.forEach(({ name, contents }) => given.add(name, contents));
  try {
    return use(given);
  } finally {
    given.free();
  }
}

export const paperCalls = {
  experiment: experimentOn,
  paperTable: ({ paper, files }: { paper: string; files: GivenFile[] }): Promise<PaperTable> =>
    withFiles(files, (given) => given.paperTable(paper)),
  waypoints: ({
    file,
    problem,
    algorithm,
  }: {
    file: GivenFile;
    problem: string;
    algorithm: string;
  }): Promise<Waypoint[]> => withFiles([file], (given) => given.waypoints(file.name, problem, algorithm)),
};
