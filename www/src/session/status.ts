/** What the user is doing besides watching a run. Each key is also a key of the page's address. */

import { signal } from "@preact/signals";

export const ACTIVITY_KEYS = ["paper", "lesson", "stop", "practise", "seed", "compare"] as const;

export type Activity = Partial<Record<(typeof ACTIVITY_KEYS)[number], string>>;

export const activity = signal<Activity>({});

/** Goes to a page address, as a link would. */
export function visit(address: string): void {
  if (location.hash === `#${address}`) dispatchEvent(new HashChangeEvent("hashchange"));
  else location.hash = address;
}
