/** A run is a question that has been solved. Its view draws it, and no other code asks what kind of picture that is. */

import type { Choice, Frame, Menu, Overview } from "#wasm";
import type { ReadonlySignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import type { Figure } from "../base/figure/figure";
import type { Size } from "../base/geometry/fit";
import type { Point } from "../base/geometry/point";
import type { Question } from "./question";

export interface Run extends Question {
  menu: Menu;
  overview: Overview;
  /** For each of the overview's shapes, the position of each node, in the layout's own units. */
  layouts: Point[][];
  view: View;
}

/** A network can be drawn with its flow, as its residual network, or with each node at the height of its label. */
export const NETWORK_STYLES = ["flow", "residual", "heights"] as const;
export type NetworkStyle = (typeof NETWORK_STYLES)[number];

/** One moment of a run, as every panel receives it. */
export interface ViewProps {
  run: Run;
  frame: Frame;
}

export interface AnswerProps extends ViewProps {
  /** The panel that shows how the user's file was read. The view decides where it goes. */
  filePanel: ComponentChildren;
}

/** The panels that fill the page, with the class that lays them out. */
export interface Panels<Props> {
  layout?: string;
  render: (props: Props) => JSX.Element;
}

/** A picture that the user can save. */
export interface SavableFigure {
  /** The word for it in a file's name. */
  name: string;
  label: string;
  /** Draws the picture in the light theme. Its title is the text alternative that goes into the file. */
  draw: () => Promise<Figure & { title: string }>;
}

/**
 * Everything that depends on the kind of picture.
 *
 * A view is made afresh for each run. Its functions are therefore called, and never used as components: the components
 * that they return keep their state from one run to the next.
 */
export interface View {
  answer: Panels<AnswerProps>;
  /** A view without steps always shows its answer. */
  steps?: Panels<ViewProps>;
  /** Draws the network. A network that is too large to draw has no such function. */
  network?: (props: ViewProps & { style: NetworkStyle }) => JSX.Element;
  /** Draws the controls and the key above the network in the steps. */
  toolbar?: (props: ViewProps) => JSX.Element;
  /** Draws what stands beside the network and supports the answer, such as the plot. */
  evidence: (props: ViewProps) => JSX.Element;
  /** Draws the answer in small, for a card of the gallery. */
  thumbnail: (props: ViewProps) => JSX.Element;

  /** Lists the pictures that can be saved at this moment. */
  figures: (props: ViewProps) => SavableFigure[];
  /** The heading of those pictures in the answer, if they are not what the answer shows. */
  answerFiguresHeading?: string;
  /** Draws the network at any step in the light theme, for a GIF or a handout. */
  networkFigure?: (props: ViewProps, size: Size) => Promise<Figure>;
  /** If the result is saved in one format only, names that format. It may depend on the λ of the frame. */
  onlyResultFormat?: (frame: Frame) => string;
  /**
   * If the user's files are private, they go into a link only on request. This function yields ever smaller copies of
   * the question, so that one of them fits.
   */
  privateCopies?: (run: Run) => AsyncIterable<Question>;

  /** Whether there are too many nodes to follow one by one. Such a run plays quickly, and has no comparison or exercise. */
  isLarge?: boolean;
  /** Whether the user gave something other than a plain network, such as jobs or documents. */
  isApplication?: boolean;
  /** Whether the user chooses the sources and the sinks on the picture, so that the file's panel needs no menus for them. */
  choosesTerminals?: boolean;
  /** Handles a click on a node of the diagram, and says which node is marked as picked. */
  nodePicker?: { pick: (node: number) => void; picked: ReadonlySignal<number | undefined> };
}

/** Returns a run's choices, with the problem and the algorithm that were taken where the user named none. */
export function settledChoice({ choice, menu, overview }: Run): Choice {
  return { ...choice, problem: menu.problem, algorithm: overview.algorithm };
}

/** Returns the algorithm to compare a run with: the wanted one if it can solve the run's question, or else another. */
export function rivalOf({ menu, overview }: Run, wanted: string): string | undefined {
  const names = menu.algorithms.filter(({ objection }) => !objection).map(({ name }) => name);
  return names.includes(wanted) ? wanted : names.find((name) => name !== overview.algorithm);
}

export function algorithmTitle({ menu, overview }: Run): string {
  return menu.algorithms.find(({ name }) => name === overview.algorithm)?.title ?? overview.algorithm;
}

export function titleOf(run: Run): string {
  return `${run.source.title}: ${algorithmTitle(run)}`;
}
