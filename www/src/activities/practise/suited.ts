/** Which exercise the Practise button opens. */

import { effect } from "@preact/signals";
import { activity, type Activity } from "../../session/status";
import { run as shown, type Run } from "../../session/screen";

const BY_PATHS = ["augmenting-path", "ford-fulkerson", "widest-path", "dinic"];

let last: { run?: Run; exercise: Activity } | undefined;

effect(() => {
  if (activity.value.practise) last = { run: shown.value, exercise: activity.value };
});

/** The exercise that was left, as long as the run on show is the same. */
export function lastExercise(): Activity | undefined {
  return last?.run === shown.value ? last?.exercise : undefined;
}

/** The moves of the algorithm on show, on its own network. Where there are none such, a network from a seed. */
export function exerciseFor(run: Run | undefined): Activity {
  if (!run || run.overview.unanimated || run.overview.map) return { practise: "augment", seed: "1" };
  const [{ problem, algorithms }, { algorithm }] = [run.menu, run.overview];
  if (problem === "parametric-min-flow") return { practise: "partition" };
  if (problem === "parametric-max-flow") {
    const takesBipushes = algorithms.some(({ name, objection }) => name === "bipush" && !objection);
    return { practise: "split", seed: takesBipushes ? undefined : "1" };
  }
  if (!problem.endsWith("-flow")) return { practise: "augment", seed: "1" };
  if (BY_PATHS.includes(algorithm)) return { practise: problem.endsWith("min-flow") ? "decrease" : "augment" };
  return { practise: algorithm.startsWith("bipartite") ? "bipush" : "push" };
}
