/** The sentences of the stories that depend on the algorithm, or on another choice of the user's. */

import type { Run } from "../run";

/** These algorithms send flow along whole paths from the source to the sink. The other static ones flood the network. */
const BY_PATHS = ["augmenting-path", "ford-fulkerson", "widest-path", "boykov-kolmogorov", "dinic"];

const FOR_EVERY_LAMBDA: Record<string, string> = {
  "push-relabel": "Push-relabel visits λ in rising order, and starts each solve from the last one's flow.",
  bipush: "Bipush-relabel solves it for every λ in one run.",
  partitioning: "Partitioning solves it along paths, one subinterval of λ after another.",
  divide: "Dividing at tangents solves it at a few λ only, and the cuts' lines give the rest.",
};

const ON_THE_ZIGZAG: Record<string, string> = {
  "ford-fulkerson": "This search keeps crossing the narrow middle arc, there and back, and gains only 1 each time.",
  "augmenting-path": "The shortest paths leave out the narrow middle arc, which a careless search keeps crossing.",
  dinic: "The level graph leaves out the narrow middle arc, which a careless search keeps crossing.",
  "widest-path": "The widest paths leave out the narrow middle arc, which a careless search keeps crossing.",
  "boykov-kolmogorov": "The two search trees find paths of their own. A careless search gains only 1 with each path.",
};

export function howEveryLambdaIsSolved({ overview }: Run): string {
  return FOR_EVERY_LAMBDA[overview.algorithm] ?? "";
}

export function howTheZigzagIsSolved({ overview }: Run): string {
  return (
    ON_THE_ZIGZAG[overview.algorithm] ??
    "This algorithm floods the network instead of searching it, so the narrow middle arc cannot slow it down."
  );
}

export function whatGoesBack({ overview }: Run): string {
  return BY_PATHS.includes(overview.algorithm)
    ? "This algorithm sends flow only along whole paths to t, so none of it is stranded on the way."
    : "This algorithm floods the network, and so has to send the rest back.";
}

export function whetherMergingErrs({ overview }: Run): string {
  return overview.algorithm === "merge"
    ? "On this path it overstates some cuts."
    : "Gomory-Hu uses flows, and is exact. Choose the merge heuristic to see which cuts it overstates.";
}

export function whetherTrainsTurn({ choice }: Run): string {
  const takesTime = /[1-9]/.test(choice.setup ?? "");
  return `${takesTime ? "It needs time to turn" : "Here it needs no time to turn"}, and each row is one train's morning.`;
}

export function howMuchAWellTakes({ choice: { rule = "lexicographic" } }: Run): string {
  if (rule === "lexicographic") return "It takes all of that until a bottleneck stops it.";
  if (rule === "perfect") return "Under this rule λ rises only until a bottleneck stops the first well.";
  return "Under this rule a well may leave some of that to the others.";
}
