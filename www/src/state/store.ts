/** All that the page knows. The other files of this folder change it, and the components draw it. */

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

/** The last run that succeeded, and the moment of it that is on show. */
export const run = signal<Run>();
export const frame = signal<Frame>();
/** The moment that has been asked for; `frame` follows it. */
export const position = signal<FrameRequest>({ step: 0, pinned: false, cutLine: false });
export const view = signal<View>("flow");

/** The steps so far of a solve that is under way. */
export const progress = signal<number>();
export const failure = signal<Refusal & { question?: Question }>();

export function report(thrown: unknown): void {
  failure.value = asRefusal(thrown);
}
