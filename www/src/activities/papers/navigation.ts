/** Moving between the papers' screens. The address's `paper` is "all", a paper's name, or that with "/" and a part. */

import { begin, WATCHING } from "../../session/screen";

/** Leaves the run on show alone, which may be the user's own file. */
export function showPaper(paper: string, stop?: string): void {
  begin(WATCHING, { kind: "paper", name: paper, stop });
}

/** A band replaces the dialog that had the focus, so it takes the focus itself. */
export function focusBand(): void {
  document.querySelector<HTMLElement>(".guide .primary")?.focus();
}
