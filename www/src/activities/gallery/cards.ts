/** This file lists the gallery's cards, shelf by shelf. */

import { EXAMPLES, type Example } from "../../session/examples";
import { STORIES } from "../../session/stories";
import { LESSONS } from "../lessons/lessons";

export interface Card {
  title: string;
  text: string;
  address: string;
  /** The example whose answer the card's picture shows. */
  example: Example;
  /** Further words by which a search finds the card. */
  words: string;
}

function exampleCard(name: string): Card[] {
  const example = EXAMPLES.find((known) => known.example === name);
  const story = STORIES[name];
  if (!example || !story) return [];
  const words = `${story.story} ${example.opensWith.problem ?? ""}`;
  return [{ title: example.title, text: story.question, address: `example=${name}&step=answer`, example, words }];
}

/** Makes a card that has the picture of the example `name`, but its own words and address. */
function customCard(name: string, title: string, text: string, address: string, words = ""): Card[] {
  return exampleCard(name).map((card) => ({ ...card, title, text, address, words }));
}

const exampleCards = (names: string): Card[] => names.split(" ").flatMap(exampleCard);

const algorithmCard = (name: string, title: string, text: string, example = "textbook"): Card[] =>
  customCard(
    example,
    title,
    text,
    `example=${example}&algorithm=${name}&step=network`,
    `${name} algorithm residual capacity`,
  );

export const SHELVES: [title: string, cards: Card[]][] = [
  [
    "More to see",
    [
      ...customCard(
        "still-life",
        "Cut out a photo",
        "Tap an object, and get every outline from one solve.",
        "example=still-life&step=answer",
        "image segmentation graph cut picture",
      ),
      ...customCard(
        "town",
        "Empty a town",
        "How soon can 2000 cars get over the river?",
        "example=town&step=answer",
        "evacuation roads map quickest flow least horizon",
      ),
      ...customCard(
        "trains",
        "The fewest trains",
        "How few can run a timetable, and why no fewer?",
        "example=trains&step=answer",
        "schedule fleet vehicles GTFS Gantt",
      ),
      ...customCard(
        "textbook",
        "My homework",
        "Start from the textbook's network, or type your own.",
        "example=textbook&step=answer",
        "maximum flow minimum cut",
      ),
      ...customCard(
        "lower-bounds",
        "Five papers",
        "What they print, beside what we compute.",
        "example=two-by-three&step=answer&paper=all",
      ),
    ],
  ],
  ["From a course", exampleCards("matching baseball projects densest zigzag waves two-depots lower-bounds")],
  [
    "Algorithms, step by step",
    [
      ...algorithmCard("augmenting-path", "Edmonds–Karp", "Always augment along a shortest path."),
      ...algorithmCard("ford-fulkerson", "Ford–Fulkerson", "Augment along any path, found depth-first."),
      ...algorithmCard("widest-path", "Ford–Fulkerson, widest paths", "Always augment along the path that takes most."),
      ...algorithmCard("dinic", "Dinic", "Fill all the shortest paths at once.", "waves"),
      ...algorithmCard(
        "fifo",
        "Goldberg–Tarjan",
        "Push-relabel: flood first, and let the excess run downhill.",
        "waves",
      ),
      ...algorithmCard(
        "boykov-kolmogorov",
        "Boykov–Kolmogorov",
        "Grow two trees until they meet, and mend them.",
        "waves",
      ),
    ],
  ],
  ["With a dial, λ", exampleCards("two-by-three rise-and-fall summit decreasing-paths partly-feasible")],
  ["Over time, and between every pair", exampleCards("night-ferry over-time-a over-time-b two-towns merge-fails")],
  ["Applications, and an edge case", exampleCards("three-wells four-springs ovens workshop-papers direct-arc")],
];

/** The other algorithms have cards that only a search shows. */
const FURTHER_ALGORITHMS = [
  algorithmCard("karzanov", "Karzanov", "Fill the level graph in waves, and block the nodes that overflow.", "waves"),
  algorithmCard(
    "highest-label",
    "Goldberg–Tarjan, highest label",
    "Push-relabel from the highest node first.",
    "waves",
  ),
  algorithmCard("excess-scaling", "Excess scaling", "Push-relabel that moves the large excesses first.", "waves"),
  algorithmCard("partial-augment", "Partial augment", "Push-relabel along several arcs at once.", "waves"),
  algorithmCard(
    "bipartite-fifo",
    "Bipartite FIFO",
    "Push over two arcs, so that one side holds all excess.",
    "matching",
  ),
  algorithmCard(
    "bipartite-highest-label",
    "Bipartite highest label",
    "Bipush from the highest node first.",
    "matching",
  ),
  algorithmCard("bipartite-excess-scaling", "Bipartite excess scaling", "Bipush the large excesses first.", "matching"),
  algorithmCard("bipartite-karzanov", "Bipartite Karzanov", "Send the waves over two arcs at a time.", "matching"),
  algorithmCard("push-relabel", "Parametric push-relabel", "Raise λ, and keep the labels.", "rise-and-fall"),
  algorithmCard("bipush", "Bipush-relabel", "Push for every λ at once, and split where that fails.", "two-by-three"),
  algorithmCard("partitioning", "Partitioning", "Solve one subinterval of λ after another.", "decreasing-paths"),
  algorithmCard("divide", "Divide at tangents", "Find the cut at the λ where two tangents cross.", "two-by-three"),
  algorithmCard("tangents", "Tangents", "Close in on the top of κ(λ) from both sides.", "summit"),
  algorithmCard("gomory-hu", "Gomory–Hu", "Build a cut tree from n − 1 minimum cuts.", "two-towns"),
  algorithmCard("merge", "Merge heuristic", "Guess a cut tree without any flow.", "two-towns"),
].flat();

/** A search finds the lessons too. Each has the picture of the example at its first stop. */
const LESSON_CARDS = LESSONS.flatMap(({ name, title, about, stops }) => {
  const example = new URLSearchParams(stops[0]?.address).get("example") ?? "";
  return customCard(example, `Lesson: ${title}`, about, `lesson=${name}`);
});

export const ALL_CARDS = [...SHELVES.flatMap(([, cards]) => cards), ...FURTHER_ALGORITHMS, ...LESSON_CARDS];
