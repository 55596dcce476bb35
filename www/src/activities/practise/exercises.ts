/**
 * This file defines the kinds of exercise. A seed must give the same network in every release, so the order in which
 * random numbers are drawn must never change.
 */

import { dice, type Dice } from "../../base/dice";
import { textFile } from "../../base/worker/files";
import { NO_CHOICE, type Question } from "../../session/question";
import type { Run } from "../../session/run";
import type { Offer, Practising } from "../../session/screen";

type Arc = [ends: string, upper: string | number, lower?: string | number, flow?: number];

export interface Kind {
  name: string;
  title: string;
  task: string;
  problem: string;
  algorithm: string;
  arcs: (roll: Dice) => Arc[];
  lambda?: [number, number];
}

const PLACES: Record<string, [number, number]> = {
  s: [0, 1],
  a: [1, 0],
  b: [1, 2],
  x: [2.4, 0],
  y: [2.4, 2],
  t: [3.4, 1],
};

/**
 * Makes arcs with lower bounds and a start flow along three paths. A way between those paths lets the flow shrink
 * further.
 */
function lowerBounded(roll: Dice, lower: (flow: number) => string | number): Arc[] {
  const top = roll(4, 7);
  const across = roll(2, 4);
  const bottom = roll(4, 7);
  const flows = { sa: top + across, sb: bottom, ax: top, ay: across, by: bottom, xt: top, yt: across + bottom };
  return Object.entries(flows).map(([ends, flow]) => [ends, flow + roll(1, 4), lower(flow), flow]);
}

export const KINDS: [Kind, ...Kind[]] = [
  {
    name: "augment",
    title: "Augmenting paths (Ford–Fulkerson)",
    task: "Find a path from the source to the sink with room on every arc, and send all that it can take. Stop when there is none.",
    problem: "max-flow",
    algorithm: "augmenting-path",
    arcs: (roll) => [
      ["sa", roll(6, 12)],
      ["sb", roll(5, 9)],
      ["ax", roll(2, 6)],
      ["ay", roll(4, 8)],
      ["by", roll(4, 8)],
      ["xt", roll(5, 9)],
      ["yt", roll(6, 9)],
    ],
  },
  {
    name: "push",
    title: "Push and relabel (Goldberg–Tarjan)",
    task: "Take any node with excess. Push it down an admissible arc, or relabel the node if it has none. Stop when no excess is left.",
    problem: "max-flow",
    algorithm: "fifo",
    arcs: (roll) => [
      ["sa", roll(5, 7)],
      ["sb", roll(7, 9)],
      ["ax", roll(7, 9)],
      ["by", roll(3, 6)],
      ["xy", roll(4, 6)],
      ["xt", roll(3, 4)],
      ["yt", roll(10, 12)],
    ],
  },
  {
    name: "bipush",
    title: "Bipushes",
    task: "Send excess from a ringed node over two admissible arcs at once. Relabel whichever of the first two nodes is stuck. Stop when no excess is left.",
    problem: "max-flow",
    algorithm: "bipartite-fifo",
    arcs: (roll) => [
      ["sa", roll(5, 7)],
      ["sb", roll(7, 9)],
      ["ax", roll(7, 9)],
      ["ay", roll(4, 6)],
      ["by", roll(3, 6)],
      ["xt", roll(3, 4)],
      ["yt", roll(10, 12)],
    ],
  },
  {
    name: "split",
    title: "Bipushes with λ",
    task: "Amounts are lines in λ, such as 1+2λ. If the smallest of the excess and the residual capacities changes inside the interval, split there first.",
    problem: "parametric-max-flow",
    algorithm: "bipush",
    lambda: [0, 2],
    arcs: (roll) => [
      ["sa", roll(4, 6)],
      ["sb", roll(3, 5)],
      ["ax", `${roll(1, 3)}+${roll(3, 4)}λ`],
      ["ay", roll(5, 7)],
      ["by", roll(5, 7)],
      ["xt", roll(7, 9)],
      ["yt", `${roll(13, 15)}-λ`],
    ],
  },
  {
    name: "decrease",
    title: "Decreasing paths",
    task: "Find a path from the source to the sink along which the flow can fall, and lower it as far as the bounds allow. Stop when there is none.",
    problem: "min-flow",
    algorithm: "augmenting-path",
    arcs: (roll) => lowerBounded(roll, (flow) => roll(0, Math.floor(flow / 2))),
  },
  {
    name: "partition",
    title: "Decreasing paths with λ",
    task: "Lower the flow by the line that is smallest at the interval's start. If another arc would allow less further on, end the subinterval there.",
    problem: "parametric-min-flow",
    algorithm: "partitioning",
    lambda: [0, 1],
    arcs: (roll) =>
      lowerBounded(roll, (flow) => (roll(0, 2) === 0 ? `${flow - 1}-${flow - 1}λ` : roll(0, Math.floor(flow / 2)))),
  },
];

/** Returns the seed that the user has typed, unless it is no whole number of up to nine digits. */
export function readSeed(typed = ""): number | undefined {
  return /^\d{1,9}$/.test(typed) ? Number(typed) : undefined;
}

/** Returns the network that `seed` generates, as the text of a network file. */
function networkOf(kind: Kind, seed: number): string {
  const arcs = kind.arcs(dice(seed)).map(([[from, to], upper, lower, flow]) => ({ from, to, upper, lower, flow }));
  const nodes = Object.entries(PLACES).map(([id, [x, y]]) => ({ id, x, y }));
  return JSON.stringify({ nodes, arcs, lambda: kind.lambda });
}

/** Returns the network of an exercise for the editor to start from, if that network is made from a seed. */
export function seededOffer({ exercise, seed: typedSeed }: Practising): Offer | undefined {
  const kind = KINDS.find(({ name }) => name === exercise);
  const seed = readSeed(typedSeed);
  if (!kind || seed === undefined) return undefined;
  const { title, problem, algorithm } = kind;
  return {
    title: `${title}, seed ${seed}`,
    json: networkOf(kind, seed),
    problem,
    algorithm,
    source: ["s"],
    sink: ["t"],
  };
}

/** Returns the question of an exercise on the network that `seed` generates. */
export function seeded(kind: Kind, seed: number): Question {
  const files = [textFile("exercise.json", networkOf(kind, seed))];
  return {
    source: { title: kind.title, files },
    choice: { ...NO_CHOICE, problem: kind.problem, algorithm: kind.algorithm },
  };
}

/**
 * Returns the question of an exercise on the network on show. A flow over time stays a flow over time. In the exercises
 * on pushes, a minimum flow stays a minimum flow, whose moves are pulls.
 */
export function onOwnNetwork(kind: Kind, { source, choice, menu }: Run): Question {
  const staysMinimum = kind.algorithm.endsWith("fifo") && menu.problem.endsWith("min-flow");
  const timePrefix = menu.problem.startsWith("dynamic") && !kind.lambda ? "dynamic-" : "";
  const problem = timePrefix + (staysMinimum ? "min-flow" : kind.problem);
  return { source, choice: { ...choice, at: [], heuristics: false, problem, algorithm: kind.algorithm } };
}
