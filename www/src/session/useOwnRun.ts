import { useEffect, useState } from "preact/hooks";
import type { Question, Run } from "./screen";
import { Solver } from "../base/worker/client";
import type { Refusal } from "../base/worker/protocol";

export interface OwnRun {
  run: Run;
  solver: Solver;
}

/** Solves a question in a worker of its own, beside the run on show. Neither is there while it works. */
export function useOwnRun(question: Question | undefined): { own?: OwnRun; refusal?: Refusal } {
  const [state, setState] = useState<{ question: Question; own?: OwnRun; refusal?: Refusal }>();
  useEffect(() => {
    if (!question) return undefined;
    const solver = new Solver(() => undefined);
    void solver.call("solve", { files: question.source.files, choice: question.choice }).then((outcome) => {
      if (outcome.kind === "done") setState({ question, own: { run: { ...question, ...outcome.output }, solver } });
      if (outcome.kind === "failed") setState({ question, refusal: outcome.refusal });
    });
    return () => solver.stop();
  }, [question]);
  return state && state.question === question ? state : {};
}
