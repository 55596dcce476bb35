/** What the page has to say for a moment, and is no part of the screen's address: progress and failures. */

import { computed, signal } from "@preact/signals";
import { asRefusal, type Refusal } from "../base/worker/refusal";
import type { Question } from "./question";

/** While a solve is under way, this says how far it has come. It is empty until the first report. */
export const progress = signal<string>();

/** The last failure, with the question that it refused, until the user dismisses it or asks again. */
export const failure = signal<Refusal & { question?: Question }>();

/** Whether the last question has been answered, or its refusal has been dismissed. */
export const isSettled = computed(() => progress.value === undefined && failure.value === undefined);

export function report(thrown: unknown): void {
  failure.value = asRefusal(thrown);
}
