/** How a drawing's slashes are read, and how that reading carries over from one version to the next. */

import type { Draft } from "./draft";
import { kindOfEdit, slashOf, type SlashChoice } from "./labels";
import type { Version } from "./storage";

export type SlashReading = Pick<Draft, "slash" | "isSlashHeld">;

/** Returns how the slashes in the text are read, if they could be read in the other way. */
export function slashInUse({ draft, warnings }: Version): SlashChoice | undefined {
  if (warnings) {
    // The text is in another format, and its reader's warning names the reading that was not taken.
    if (warnings.some((warning) => warning.includes("slash=fraction"))) return "flow";
    if (warnings.some((warning) => warning.includes("slash=flow"))) return "fraction";
    return draft.slash;
  }
  const slash = slashOf(draft.arcs, draft.slash);
  return slash === "capacity first" ? "flow" : slash;
}

/**
 * Returns the reading for the text that follows a version. The user's choice lasts as long as the text has a slash. A
 * guess of flow/capacity is held from the first correction until the text is replaced, because a flow is seldom
 * conserved while it is being corrected.
 */
export function readingAfter(before: Version, text: string): SlashReading {
  const guessAnew = { slash: undefined, isSlashHeld: undefined };
  const { slash, isSlashHeld } = before.draft;
  const edit = kindOfEdit(before.text, text);
  if (!text.includes("/") || (isSlashHeld && edit === "replacement")) return guessAnew;
  if (slash) return { slash, isSlashHeld };
  // A single label, such as 1/1, is too little evidence to hold on to.
  const hasSeveralLabels = before.text.indexOf("/") !== before.text.lastIndexOf("/");
  if (edit === "correction" && hasSeveralLabels && slashInUse(before) === "flow")
    return { slash: "flow", isSlashHeld: true };
  return guessAnew;
}
