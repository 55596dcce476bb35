/** This file lists the gallery's cards, shelf by shelf. */

import { EXAMPLES, type Example } from "../../session/examples";
import { STORIES } from "../../session/stories";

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
