/**
 * What is on show, as one value. The page draws it, and the address is a function of it.
 *
 * Only the functions of this file change it. The signals at the end are read-only parts of it, which let a component
 * be drawn again only when its own part has changed.
 */

import type { Frame, FrameRequest } from "#wasm";
import { computed, signal, type ReadonlySignal } from "@preact/signals";
import { FRONT_EXAMPLE } from "./examples";
import type { NetworkStyle, Run } from "./run";

/** One moment of a run. The three parts change together, so the picture and the words always belong to each other. */
export interface Shown {
  run: Run;
  /** The step and the λ that the frame was made for. */
  moment: FrameRequest;
  frame: Frame;
}

/** A network for the editor to start from. */
export interface Offer {
  title: string;
  json: string;
  problem: string;
  algorithm: string;
  /** The terminals and the horizon, if the user chose them and they are not those of the file. */
  source?: string[];
  sink?: string[];
  horizon?: number;
}

/** The front page shows a still picture until the solver has been downloaded. */
export interface Loading {
  kind: "loading";
}

/** The user looks at the answer or the steps of the run. */
export interface Watching {
  kind: "watching";
  /** A seed that the address gave without an exercise. It has no effect, but it stays in the address. */
  seed?: string;
}

export interface Comparing {
  kind: "comparing";
  /** The other algorithm's name. Any word that names none stands for the first one that fits. */
  rival: string;
}

export interface Practising {
  kind: "practising";
  exercise: string;
  /** The seed of the exercise's network, as it was typed. Without one, the exercise is on the run's network. */
  seed?: string;
}

export interface Editing {
  kind: "editing";
  /** Without an offer, the editor takes up the drawing that the tab last worked on. */
  offer?: Offer;
  /** Why the editor did not open on the run's network. */
  notice?: string;
  /** Whether to pass over drawings that are only unchanged copies of a file or an example. */
  skipsCopies?: boolean;
}

export type Activity = Loading | Watching | Comparing | Practising | Editing;

/** A lesson or a paper, which stands above the activity as a band or in front of it as a dialog. */
export interface Guide {
  kind: "lesson" | "paper";
  /** The lesson's name, or the paper's name and its part. The name "all" stands for the list. */
  name: string;
  stop?: string;
}

export interface Display {
  /** The ordinary page has no mode. */
  mode?: "embed" | "present";
  /** The first and the last step that an embedded page may show. */
  stepRange?: [number, number];
  /** Whether a presentation leaves out everything but the network. */
  isNetworkOnly: boolean;
  networkStyle: NetworkStyle;
  /** Whether arcs say "3/5" in place of "3 of 5", in a network that has no fractions. */
  writesSlashes: boolean;
  /** The query that the gallery under the front page is searched for. */
  search?: string;
}

export type Screen = Activity & {
  /** The last run that succeeded. There is none until the first solve has ended. */
  shown?: Shown;
  guide?: Guide;
  display: Display;
};

export const WATCHING: Watching = { kind: "watching" };

const current = signal<Screen>({
  ...WATCHING,
  display: { isNetworkOnly: false, networkStyle: "flow", writesSlashes: false },
});

export const screen: ReadonlySignal<Screen> = current;

/** Changes the activity and the guide. The run stays as it is. */
export function begin(activity: Activity, guide?: Guide): void {
  const { shown, display } = current.peek();
  current.value = { ...activity, shown, guide, display };
}

/** Goes back to watching the run, with no guide. */
export function leave(): void {
  begin(WATCHING);
}

/** Closes the editor if it is open, and leaves any other activity alone. */
export function closeEditor(): void {
  const { kind, guide } = current.peek();
  if (kind === "editing") begin(WATCHING, guide);
}

export function setDisplay(changes: Partial<Display>): void {
  const before = current.peek();
  current.value = { ...before, display: { ...before.display, ...changes } };
}

export function setShown(shown: Shown): void {
  const before = current.peek();
  current.value = before.kind === "loading" ? { ...before, ...WATCHING, shown } : { ...before, shown };
}

/** The front page is the answer of its example, with the gallery under it. */
export function isFront({ kind, shown, display }: Screen): boolean {
  if (kind === "loading") return true;
  if (kind === "editing" || kind === "practising" || display.mode || shown?.frame.shows !== "answer") return false;
  return shown.run.source === FRONT_EXAMPLE && shown.run.menu.problem === FRONT_EXAMPLE.opensWith.problem;
}

export const activity = computed(() => current.value.kind);
export const guide = computed(() => current.value.guide);
export const display = computed(() => current.value.display);
export const mode = computed(() => current.value.display.mode);
export const run = computed(() => current.value.shown?.run);
export const frame = computed(() => current.value.shown?.frame);
export const isFrontPage = computed(() => isFront(current.value));

/** The editor raises this number whenever it changes to another drawing, or its sheet loses its last arc. */
export const sheet = signal(0);

/** Whether the editor is open on a drawing that has no run yet, so that the last run is of another network. */
export const isRunBehind = computed(() => activity.value === "editing" && run.value?.source.sheet !== sheet.value);
