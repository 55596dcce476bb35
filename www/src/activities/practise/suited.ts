/** Chooses the exercise that the Practise button opens. */

import { effect } from "@preact/signals";
import type { Run } from "../../session/run";
import { screen, type Practising } from "../../session/screen";

const PATH_ALGORITHMS = ["augmenting-path", "ford-fulkerson", "widest-path", "dinic"];

/** The exercise that was open last, and the run that was on show behind it. */
let last: { run?: Run; exercise: Practising } | undefined;

effect(() => {
  const now = screen.value;
  if (now.kind !== "practising") return;
  last = { run: now.shown?.run, exercise: { kind: now.kind, exercise: now.exercise, seed: now.seed } };
});

/** Returns the exercise that the student left, as long as the run on show is still the same. */
export function lastExercise(): Practising | undefined {
  return last?.run === screen.value.shown?.run ? last?.exercise : undefined;
}

/** Returns the reason why a run's own network makes no exercise, if there is one. */
export function whyUnsuited({ source, menu, overview, view }: Run): string | undefined {
  if (!menu.problem.endsWith("-flow")) return `There is no exercise for the problem of “${source.title}”`;
  if (overview.unanimated || view.isLarge) return `“${source.title}” is too large to solve by hand`;
  const takesBipushes = menu.algorithms.some(({ name, objection }) => name === "bipush" && !objection);
  if (menu.problem === "parametric-max-flow" && !takesBipushes)
    return `The exercise with λ makes bipushes, which “${source.title}” does not allow`;
  return undefined;
}

function exerciseName({ menu: { problem }, overview: { algorithm } }: Run): string {
  if (problem === "parametric-min-flow") return "partition";
  if (problem === "parametric-max-flow") return "split";
  if (PATH_ALGORITHMS.includes(algorithm)) return problem.endsWith("min-flow") ? "decrease" : "augment";
  return algorithm.startsWith("bipartite") ? "bipush" : "push";
}

/**
 * Returns the exercise that has the moves of a run's algorithm, on the run's own network. If that network is unsuited,
 * the exercise is on a network made from a seed, and its settings say why.
 */
export function exerciseFor(run: Run | undefined): Practising {
  if (run && !whyUnsuited(run)) return { kind: "practising", exercise: exerciseName(run) };
  const isSmallWithLambda =
    run?.menu.problem === "parametric-max-flow" && !run.overview.unanimated && !run.view.isLarge;
  return { kind: "practising", exercise: isSmallWithLambda ? "split" : "augment", seed: "1" };
}
