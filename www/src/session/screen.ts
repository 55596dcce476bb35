/** The run on show, and the moment of it. The other files of this folder change it, and the components draw it. */

import { computed, signal } from "@preact/signals";
import type { Choice, Frame, FrameRequest } from "../../pkg/kappaflow";
import { FRONT_EXAMPLE, type Source } from "./examples";
import { activity } from "./status";
import { asRefusal, type Refusal, type Solved } from "../base/worker/protocol";

export interface Question {
  source: Source;
  choice: Choice;
}

export type Run = Question & Solved;

/** Whether the user has opened it or pasted it. */
export function isFile({ source }: Question): boolean {
  return source.example === undefined && !source.isDrawing;
}

export const VIEWS = ["flow", "residual", "heights"] as const;
export type View = (typeof VIEWS)[number];

export function algorithmTitle({ menu, overview }: Run): string {
  return menu.algorithms.find(({ name }) => name === overview.algorithm)?.title ?? overview.algorithm;
}

/** A step past the last of any run. */
export const THE_END = 2 ** 31;

/** The last run that succeeded, and the moment of it that is on show. */
export const run = signal<Run>();
export const frame = signal<Frame>();
/** The moment that has been asked for; `frame` follows it. */
export const position = signal<FrameRequest>({ step: 0, pinned: false, cutLine: false });
export const view = signal<View>("flow");

/** Whether arcs say "3/5" for "3 of 5", where no fraction could be meant. */
export const writesSlashes = signal(false);
/** Whether a presentation leaves out all but the network. */
export const isNetworkOnly = signal(false);
/** Unset for the whole page. */
export const mode = signal<"embed" | "present">();
/** The first and the last step that an embedded page may show. */
export const stepRange = signal<[number, number]>();

/** The user's last file and drawing that were solved, so that nothing else displaces them for good. */
export const ownQuestions = signal<{ file?: Question; drawing?: Question }>({});

/** While a solve is under way, how far it has got. */
export const progress = signal<string>();
/** A network for the editor to start from. */
export interface Offer {
  title: string;
  json: string;
  problem: string;
  algorithm: string;
  /** What the user chose beside the file. */
  source?: string[];
  sink?: string[];
  horizon?: number;
}

/** Set while the editor is open. Without an offer it takes the tab's drawing, and `notice` may say why. */
export const editing = signal<{ offered?: Offer; notice?: string; skipsCopies?: boolean }>();

/** The front page is the answer of its example, with the gallery under it. */
export const isFrontPage = computed(
  () =>
    frame.value?.shows === "answer" &&
    run.value?.source === FRONT_EXAMPLE &&
    run.value.menu.problem === FRONT_EXAMPLE.opensWith.problem &&
    !editing.value &&
    !mode.value &&
    !activity.value.practise,
);

export const failure = signal<Refusal & { question?: Question }>();

export function report(thrown: unknown): void {
  failure.value = asRefusal(thrown);
}

/** Whether the editor is open on a drawing that has no run yet, so that the last run is another network's. */
export const isRunBehind = computed(() => editing.value !== undefined && !run.value?.source.isDrawing);
