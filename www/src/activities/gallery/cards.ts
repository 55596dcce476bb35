/** What the gallery offers, in its order. */

import { EXAMPLES, type Example } from "../../session/examples";
import { STORIES } from "../../session/stories";

export interface Card {
  title: string;
  text: string;
  address: string;
  /** The run that its picture is of. */
  example: Example;
  /** Further words that a search finds it by. */
  words: string;
}

function exampleCard(name: string): Card[] {
  const [example, story] = [EXAMPLES.find((known) => known.example === name), STORIES[name]];
  if (!example || !story) return [];
  const words = `${story.story} ${example.opensWith.problem ?? ""}`;
  return [{ title: example.title, text: story.question, address: `example=${name}&step=answer`, example, words }];
}

function otherCard(name: string, title: string, text: string, address: string, words = ""): Card[] {
  return exampleCard(name).map((card) => ({ ...card, title, text, address, words }));
}

const examples = (names: string): Card[] => names.split(" ").flatMap(exampleCard);

const algorithm = (name: string, title: string, text: string, example = "textbook"): Card[] =>
  otherCard(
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
      ...otherCard(
        "still-life",
        "Cut out a photo",
        "Tap an object, and get every outline from one solve.",
        "example=still-life&step=answer",
        "image segmentation graph cut picture",
      ),
      ...otherCard(
        "town",
        "Empty a town",
        "How soon can 2000 cars get over the river?",
        "example=town&step=answer",
        "evacuation roads map quickest flow least horizon",
      ),
      ...otherCard(
        "trains",
        "The fewest trains",
        "How few can run a timetable, and why no fewer?",
        "example=trains&step=answer",
        "schedule fleet vehicles GTFS Gantt",
      ),
      ...otherCard(
        "textbook",
        "My homework",
        "Start from the textbook's network, or type your own.",
        "example=textbook&step=answer",
        "maximum flow minimum cut",
      ),
      ...otherCard(
        "lower-bounds",
        "Five papers",
        "What they print, beside what we compute.",
        "example=two-by-three&step=answer&paper=all",
      ),
    ],
  ],
  ["From a course", examples("matching baseball projects densest zigzag waves two-depots lower-bounds")],
  [
    "Algorithms, step by step",
    [
      ...algorithm("augmenting-path", "Edmonds–Karp", "Always augment along a shortest path."),
      ...algorithm("ford-fulkerson", "Ford–Fulkerson", "Augment along any path, found depth-first."),
      ...algorithm("widest-path", "Ford–Fulkerson, widest paths", "Always augment along the path that takes most."),
      ...algorithm("dinic", "Dinic", "Fill all the shortest paths at once.", "waves"),
      ...algorithm("fifo", "Goldberg–Tarjan", "Push-relabel: flood first, and let the excess run downhill.", "waves"),
      ...algorithm("boykov-kolmogorov", "Boykov–Kolmogorov", "Grow two trees until they meet, and mend them.", "waves"),
    ],
  ],
  ["With a dial, λ", examples("two-by-three rise-and-fall summit decreasing-paths partly-feasible")],
  ["Over time, and between every pair", examples("night-ferry over-time-a over-time-b two-towns merge-fails")],
  ["Applications, and an edge case", examples("three-wells four-springs ovens workshop-papers direct-arc")],
];
