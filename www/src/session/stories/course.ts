/** These are the stories of the examples from a first course, each of which tells its answer in its own words. */

import type { Kind } from "#wasm";
import { howTheZigzagIsSolved, whatGoesBack } from "./remarks";
import type { Facts, Story } from "./story";

/** The kinds of event by which the work of a static algorithm is counted. */
const MOVES: Kind[] = ["path", "push", "bipush", "relabel"];

const list = (items: string[]): string => new Intl.ListFormat("en-GB").format(items);

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** Splits the cut's source side into the nodes that an arc from s enters, and the others, which are those next to t. */
function layers({ arcs, sourceSide }: Facts): [string[], string[]] {
  const isFirst = (name: string): boolean => arcs.some(({ from, to }) => from === "s" && to === name);
  return [sourceSide.filter(isFirst), sourceSide.filter((name) => !isFirst(name))];
}

function capacityOf(arcs: Facts["arcs"]): number {
  return arcs.reduce((sum, { capacity }) => sum + capacity, 0);
}

export const COURSE: Record<string, Story> = {
  pumps: {
    question: "How much water reaches the town as the pumps turn up?",
    story: "Drag λ, the pumps' setting. The bottleneck moves as you go, until more pumping stops helping.",
    plot: ["Water to the town, κ(λ)", "Each thin line is what one bottleneck lets through. The lowest one wins."],
    moving: "pump",
    steps: {
      bipush:
        "This method floods the pipes from the lake, and then pushes each surplus on towards the town. It works on every λ at once, and splits the range where the best push changes.",
    },
    answer: ({ value, sum, arcs }) => [
      value === "1" ? "1 unit reaches the town." : `${value} units reach the town.`,
      `The ${arcs.filter(({ isInCut }) => isInCut).length} pipes across the dashed line are full: ${sum}. That bottleneck is called the minimum cut.`,
    ],
  },
  textbook: {
    question: "How much can flow from s to t?",
    story:
      "This is the network that Cormen, Leiserson, Rivest and Stein teach with. Press Edit to turn it into your own homework.",
  },
  matching: {
    question: "Can every class have a room?",
    story:
      "Five classes meet at the same hour, and an arrow joins each to the rooms that suit it. One unit of flow through a class and a room makes them a pair.",
    answer: (facts) => {
      const pairs = facts.arcs.filter(({ from, to, flow }) => from !== "s" && to !== "t" && flow > 0);
      const [classes, rooms] = layers(facts);
      return [
        `${classes.length > 0 ? "No, only" : "Yes, all"} ${facts.value} can: ${list(pairs.map(({ from, to }) => `${from} in ${to}`))}.`,
        classes.length > 0
          ? `The shaded set blocks a larger matching: ${list(classes)} are ${classes.length} classes with only ${count(rooms.length, "room")} between them.`
          : "",
      ];
    },
  },
  baseball: {
    question: "Can the Moles still finish first?",
    story:
      "Even if the Moles win all their games, the Owls may win only 1 more without passing them, the Foxes 2 and the Bears 3. Each game left between those three flows from s to whoever wins it.",
    answer: (facts) => {
      const [games, teams] = layers(facts);
      const played = capacityOf(facts.arcs.filter(({ to }) => games.includes(to)));
      const allowed = capacityOf(facts.arcs.filter(({ from }) => teams.includes(from)));
      if (teams.length === 0) return ["Yes.", "Every game can have a winner with no team passing the Moles."];
      return [
        "No, the Moles are out.",
        `The ${list(teams)} still play each other ${played} times, but together may win only ${allowed}. So just ${facts.sum} games find a harmless winner, and ${facts.unused ?? ""} does not.`,
      ];
    },
  },
  projects: {
    question: "Which projects pay as tools get dearer?",
    story:
      "Each project earns the amount on its arc from s, and needs the tools that it points to. A tool is bought once, for the amount on its arc to t, so drag λ to raise the prices.",
    plot: [
      "Tools bought and earnings lost, κ(λ)",
      "Each thin line is one choice of projects. The lowest one is the best.",
    ],
    moving: "price",
    answer: (facts) => {
      const [projects, tools] = layers(facts);
      if (projects.length === 0)
        return [`At λ = ${facts.lambda} no project pays.`, `All the earnings are given up: ${facts.sum}.`];
      return [
        `At λ = ${facts.lambda} take on ${list(projects)}, for a profit of ${facts.unused ?? ""}.`,
        `That takes the ${list(tools)}. The dashed line crosses the earnings given up and the tools bought, and no choice makes them less: ${facts.sum}.`,
      ];
    },
  },
  densest: {
    question: "Which group has the most links per member?",
    story:
      "Five members, a to e, have six links among them, and each link earns 1 if both its ends are in the group. Each member costs λ, so drag λ up: the last group that pays is the densest.",
    plot: ["Members paid and links lost, κ(λ)", "Each thin line is one group. The lowest one is the best."],
    moving: "cost",
    answer: (facts) => {
      const [links, members] = layers(facts);
      const density = facts.run.overview.corners.at(-2)?.[0] ?? "";
      return [
        members.length > 0
          ? `At λ = ${facts.lambda} the best group is ${list(members)}, with ${count(links.length, "link")} among ${members.length}.`
          : `At λ = ${facts.lambda} no group pays.`,
        `The last group gives out at λ = ${density}, so the densest has ${density} links per member. Here the cut is ${facts.sum}.`,
      ];
    },
  },
  zigzag: {
    question: "How badly can the paths be chosen?",
    story: "Two paths would fill this network.",
    remark: howTheZigzagIsSolved,
    answer: ({ value, sum, run: { overview } }) => {
      const moves = overview.totals.filter(({ kind }) => MOVES.includes(kind)).map(({ count }) => count);
      return [
        `The maximum flow is ${value}, and this algorithm takes ${list(moves)} to find it.`,
        `The arcs across the dashed line are full: ${sum}. Choose another algorithm above, and see how that count changes.`,
      ];
    },
  },
  waves: {
    question: "Where is the real bottleneck?",
    story: "Much more can leave s than will ever reach t.",
    remark: whatGoesBack,
    answer: ({ value, sum, arcs }) => {
      const bottleneck = arcs.filter(({ isInCut }) => isInCut).map(({ from, to }) => `${from} → ${to}`);
      return [
        `It is at ${list(bottleneck)}, which let ${value} through.`,
        `Those arcs across the dashed line are full: ${sum}. No more can cross, so that is a minimum cut, although ${capacityOf(arcs.filter(({ from }) => from === "s"))} could leave s.`,
      ];
    },
  },
};
