/** The run on show, and the moment of it. The other files of this folder change it, and the components draw it. */

import { signal } from "@preact/signals";
import type { Choice, Frame, FrameRequest } from "../../pkg/kappaflow";
import type { Source } from "../examples";
import { asRefusal, type Refusal, type Solved } from "../solver/protocol";

export interface Question {
  source: Source;
  choice: Choice;
}

export type Run = Question & Solved;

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

/** Unset for the whole page. */
export const mode = signal<"embed" | "present">();
/** The first and the last step that an embedded page may show. */
export const stepRange = signal<[number, number]>();

/** The user's last file and drawing that were solved, so that nothing else displaces them for good. */
export const ownQuestions = signal<{ file?: Question; drawing?: Question }>({});

/** While a solve is under way, how far it has got. */
export const progress = signal<string>();
/** Set while the editor is open, with the network that was on show before, for it to copy. */
export const editing = signal<{ offered?: { title: string; json: string; problem: string } }>();

export const failure = signal<Refusal & { question?: Question }>();

export function report(thrown: unknown): void {
  failure.value = asRefusal(thrown);
}
