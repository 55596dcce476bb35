/** Moving between the papers' screens. The address's `paper` is "all", a paper's name, or that with "/" and a part. */

import { activity } from "../../session/status";

/** Leaves the run on show alone, which may be the user's own file. */
export function show(paper: string, stop?: string): void {
  activity.value = { paper, stop };
}

export function leave(): void {
  activity.value = {};
}

/** A band replaces the dialog that had the focus, so it takes the focus itself. */
export function focusBand(): void {
  document.querySelector<HTMLElement>(".guide .primary")?.focus();
}
