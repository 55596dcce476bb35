import { useEffect, useState } from "preact/hooks";
import { Solver } from "../base/worker/client";
import type { Refusal } from "../base/worker/refusal";
import { openRun } from "./openRun";
import type { Question } from "./question";
import type { Run } from "./run";

export interface OwnRun {
  run: Run;
  solver: Solver;
}

/** Solves a question in a worker of its own, beside the run on show. Until it has ended, both results are missing. */
export function useOwnRun(question: Question | undefined): { own?: OwnRun; refusal?: Refusal } {
  const [state, setState] = useState<{ question: Question; own?: OwnRun; refusal?: Refusal }>();
  useEffect(() => {
    if (!question) return undefined;
    const solver = new Solver();
    let isWanted = true;
    void openRun(solver, question).then((outcome) => {
      if (!isWanted) return;
      if (outcome.kind === "done") setState({ question, own: { run: outcome.output, solver } });
      if (outcome.kind === "failed") setState({ question, refusal: outcome.refusal });
    });
    return () => {
      isWanted = false;
      solver.stop();
    };
  }, [question]);
  return state && state.question === question ? state : {};
}
