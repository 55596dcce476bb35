/** This file holds each example's question and story. */

import type { Choice } from "#wasm";
import { EXAMPLES } from "../examples";
import type { Run } from "../run";
import { COURSE } from "./course";
import { howEveryLambdaIsSolved, howMuchAWellTakes, whetherMergingErrs, whetherTrainsTurn } from "./remarks";
import type { Story } from "./story";

/** Returns the size of a positive number that is written as a whole number, a decimal or a fraction. */
function sizeOf(text: string): number {
  const [numerator = 0, denominator = 1] = text.split("/").map(Number);
  return numerator / denominator;
}

export const STORIES: Record<string, Story> = {
  ...COURSE,
  "two-by-three": {
    question: "How much gets through when some arcs widen and one narrows?",
    story: "Two nodes feed three, over arcs whose capacities move with λ.",
    remark: howEveryLambdaIsSolved,
  },
  "rise-and-fall": {
    question: "What if the way in widens while the way out narrows?",
    story: "The arcs out of s grow with λ, and those into t shrink. So the most that can flow rises, peaks and falls.",
    answer: ({ run: { overview }, lambda, value, sum }) => {
      const corners = overview.corners.map(([at, most]) => ({ at, most, size: sizeOf(most) }));
      const top = corners.find(({ size }) => corners.every((other) => other.size <= size));
      return [
        `The maximum flow rises to ${top?.most ?? ""} at λ = ${top?.at ?? ""}, and then falls.`,
        `At λ = ${lambda} it is ${value}, since the arcs across the dashed line are full: ${sum}.`,
      ];
    },
  },
  "direct-arc": {
    question: "What does an arc straight from s to t add?",
    story: "One arc skips the network, so it lies in every cut. It lifts the whole curve by its own line.",
    answer: ({ lambda, value, sum, arcs }) => [
      `It adds all of its capacity, ${arcs.find(({ from, to }) => from === "s" && to === "t")?.rule ?? ""}.`,
      `At λ = ${lambda} the maximum flow is ${value}. The dashed line crosses the direct arc wherever it lies: ${sum}.`,
    ],
  },
  summit: {
    question: "At which λ does the most get through?",
    story:
      "The most that can flow first rises with λ and then falls. Two tangents close in on the top without tracing the whole curve.",
  },
  "two-depots": {
    question: "How much can two depots send to two shops?",
    story:
      "Most goods must pass through one hub, which can handle only so much. A cut may run through a node as well as through arcs.",
  },
  "lower-bounds": {
    question: "How little can flow when some arcs must be used?",
    story: "Some arcs have to carry a least amount. One unit can serve several of them, if it takes the right way.",
  },
  "decreasing-paths": {
    question: "How little can flow as the demands shift?",
    story:
      "Each arc's least amount moves with λ. The network is our reconstruction of the minimum-flow paper's example.",
  },
  "partly-feasible": {
    question: "For which λ is there any flow at all?",
    story:
      "The least and the most that the arcs may carry both move with λ. Outside one stretch of λ they cannot all be met.",
  },
  "night-ferry": {
    question: "How many reach the isle in time?",
    story: "The ferry sails only twice, and the bridge is slow at some hours. Travellers may wait on the quay.",
  },
  "over-time-a": {
    question: "How much can arrive by time 5?",
    story:
      "Every arc takes time to cross, and most must carry a least amount. This is example A of Schiopu and Ciurea's paper.",
  },
  "over-time-b": {
    question: "How little can arrive by time 5?",
    story:
      "Every arc takes time to cross, and most must carry a least amount. This is example B of Schiopu and Ciurea's paper.",
  },
  "three-wells": {
    question: "How should three wells share the pipes?",
    story: "Each well is offered λ times its weight.",
    remark: howMuchAWellTakes,
  },
  "four-springs": {
    question: "What is fair when one spring is choked early?",
    story:
      "One of four springs has a thin pipe of its own. The five rules of fairness disagree on what the others then get.",
  },
  ovens: {
    question: "How much oven does a morning's baking need?",
    story:
      "Each batch has its hours, and a size that grows with λ. An oven that is done with one batch can take a later one.",
  },
  trains: {
    question: "How few trains can run this timetable?",
    story: "A train can take a trip only from the station where it stands.",
    remark: whetherTrainsTurn,
  },
  "workshop-papers": {
    question: "Which topics of a workshop are the broad ones?",
    story:
      "The topics of these papers, which were written for the purpose, are joined when they occur together. Drag λ: as it rises, more of them cross the cut and become broad.",
  },
  "two-towns": {
    question: "How well is each pair of places joined?",
    story:
      "Two close-knit towns are tied by a few thin roads. One tree can hold the lightest cut between every two places: merging guesses at it, and Gomory-Hu finds it.",
  },
  town: {
    question: "How soon can 2000 cars leave the low quarter?",
    story:
      "The ways out of this generated town lie across its river. Times are minutes, and each road takes so many cars a minute.",
    opening: ({ overview }) => `It takes ${overview.horizon ?? 0} minutes.`,
  },
  "still-life": {
    question: "Where does the apple end?",
    story:
      "Each pixel of this generated picture is a node, and each outline a minimum cut. Drag λ, or tap something else.",
  },
  "merge-fails": {
    question: "Can a quick guess at all the cuts go wrong?",
    story: "Merging heavy neighbours builds a tree without any flow.",
    remark: whetherMergingErrs,
  },
};

/** The choices that leave every story true. Any other choice changes the network or the question. */
const FREE_CHOICES: string[] = [
  "problem",
  "algorithm",
  "heuristics",
  "at",
  "rule",
  "setup",
  "concepts",
  "terms",
  "drop",
  "keep",
  "language",
  "background",
  "pixels",
] satisfies (keyof Choice)[];

/** Writes down the choices that a story depends on. One that is missing, off or empty counts as not made. */
function bindingChoices(choice: Choice): string {
  const made = Object.entries(choice).filter(
    ([key, value]) => !FREE_CHOICES.includes(key) && value !== undefined && value !== false && String(value) !== "",
  );
  return made
    .map(([key, value]) => `${key}=${String(value)}`)
    .sort()
    .join("&");
}

/**
 * Returns the story of a run's example, with its remark on this run as part of the setting. A story is true only of the
 * question that its example opens with, so a run with other choices has none.
 */
export function storyOf(run: Run): Story | undefined {
  const example = EXAMPLES.find((known) => known.example === run.source.example);
  if (example?.opensWith.problem !== run.menu.problem) return undefined;
  const story = STORIES[example.example];
  if (!story || bindingChoices(run.choice) !== bindingChoices(example.opensWith)) return undefined;
  return story.remark ? { ...story, story: `${story.story} ${story.remark(run)}` } : story;
}
