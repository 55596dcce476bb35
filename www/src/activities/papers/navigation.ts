/**
 * Moves between the papers' screens. The address's key `paper` is "all", a paper's name, or a name with "/" and a part.
 */

import { begin, WATCHING } from "../../session/screen";

/** Opens one of the papers' screens. The run on show, which may be of the user's own file, stays as it is. */
export function showPaper(paper: string, stop?: string): void {
  begin(WATCHING, { kind: "paper", name: paper, stop });
}

/** Moves the focus to a band's main button, because the band replaces the dialog that had the focus. */
export function focusBand(): void {
  document.querySelector<HTMLElement>(".guide .primary")?.focus();
}
