/** The form of an address, such as #example=two-by-three&algorithm=bipush&step=7. docs/sharing.md lists its keys. */

import { Refused } from "../../base/worker/refusal";

/** The version of the form, which every link to the user's own files carries. */
export const FORMAT = 1;

export type Keys = Record<string, string | undefined>;

/** These choices go into an address under their own names, as plain text. */
export const TEXT_CHOICES = [
  "source",
  "sink",
  "find",
  "rule",
  "setup",
  "capacity",
  "columns",
  "query",
  "language",
  "amount",
  "per",
  "travel",
  "date",
  "terms",
] as const;

export function damaged(cause: string): Refused {
  return new Refused({
    message: `This link is damaged: ${cause}`,
    hint: "Check that all of it was copied, or ask for it again",
  });
}

/** Writes the keys that have a value. Slashes and commas stay readable. */
export function written(keys: Keys): string {
  const parts = Object.entries(keys).flatMap(([key, value]) => (value ? [`${key}=${encodeURIComponent(value)}`] : []));
  return parts.join("&").replaceAll("%2F", "/").replaceAll("%2C", ",");
}

/** Goes to a page address, as a click on a link would. */
export function visit(address: string): void {
  if (location.hash === `#${address}`) dispatchEvent(new HashChangeEvent("hashchange"));
  else location.hash = address;
}

/** Whether an address, with or without its "#", says which network it is about. */
export function namesNetwork(address: string): boolean {
  return /(^|[#&])(example|data|local)=/.test(address);
}
