/** A paper's table and walk are computed in a worker of their own, and are kept until the page is reloaded. */

import type { PaperTable } from "#wasm";
import { useEffect, useState } from "preact/hooks";
import { outputOf, Solver } from "../../base/worker/client";
import { asRefusal } from "../../base/worker/refusal";
import { EXAMPLES } from "../../session/examples";
import type { Stop } from "../lessons/GuideBand";
import type { Paper } from "./paper";

/** The result of a computation, or the message of its failure. Both are missing while it is under way. */
export interface Live<Value> {
  value?: Value;
  failure?: string;
}

const tables = new Map<Paper, PaperTable>();
const walks = new Map<Paper, Stop[]>();

async function computeTable(solver: Solver, { name }: Paper): Promise<PaperTable> {
  return outputOf(await solver.call("paperTable", { paper: name, files: EXAMPLES.flatMap(({ files }) => files) }));
}

async function computeWalk(solver: Solver, { walk }: Paper): Promise<Stop[]> {
  const stops = walk.map(async ({ example, tag, nth = 0, view, title, text }) => {
    const { files: [file] = [], opensWith = {} } = EXAMPLES.find((known) => known.example === example) ?? {};
    const { problem = "", algorithm = "" } = opensWith;
    const steps = file ? outputOf(await solver.call("waypoints", { file, problem, algorithm })) : [];
    const found = steps.filter((step) => step.tag === tag).at(nth);
    if (!found) throw new Error(`the run on ${example} has no step for “${title}”`);
    return { title, text, address: view ? `${found.address}&view=${view}` : found.address };
  });
  return Promise.all(stops);
}

/** Returns a paper's value from the cache `known`, and starts to compute it if it is not there. */
function useLive<Value>(
  paper: Paper,
  known: Map<Paper, Value>,
  compute: (solver: Solver, paper: Paper) => Promise<Value>,
): Live<Value> {
  const [ended, setEnded] = useState<{ paper: Paper; failure?: string }>();
  useEffect(() => {
    if (known.has(paper)) return undefined;
    const solver = new Solver();
    let isWanted = true;
    void compute(solver, paper)
      .then(
        (value) => {
          known.set(paper, value);
          return undefined;
        },
        (thrown: unknown) => asRefusal(thrown).message,
      )
      .then((failure) => {
        solver.stop();
        if (isWanted) setEnded({ paper, failure });
      });
    return () => {
      isWanted = false;
      solver.stop();
    };
  }, [paper]);
  return { value: known.get(paper), failure: ended?.paper === paper ? ended.failure : undefined };
}

export const useTable = (paper: Paper): Live<PaperTable> => useLive(paper, tables, computeTable);
export const useWalk = (paper: Paper): Live<Stop[]> => useLive(paper, walks, computeWalk);
