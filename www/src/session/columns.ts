/** Reads and changes the option `columns`, whose value is a list such as from=A,to=B. */

import type { Choice } from "#wasm";

/**
 * Splits the option into keys and values. A heading may hold a comma, so only a comma before a key separates two pairs.
 */
function pairs({ columns }: Choice): [string, string][] {
  const parts = columns?.split(/,(?=[a-z-]+=)/) ?? [];
  return parts.map((part) => [part.slice(0, part.indexOf("=")), part.slice(part.indexOf("=") + 1)]);
}

/** Returns the value that the option gives to `key`, if it gives one. */
export function columnsSetting(choice: Choice, key: string): string | undefined {
  return pairs(choice).find(([own]) => own === key)?.[1];
}

/** Returns the option with `key` set to `value`. An empty value says that no column has that role. */
export function withRole(choice: Choice, key: string, value: string): string {
  return [...pairs(choice).filter(([own]) => own !== key), [key, value]].map((pair) => pair.join("=")).join();
}

/** Returns the option with only those of its pairs that `keeps` accepts, or undefined if none is left. */
export function keptColumns(choice: Choice, keeps: (key: string, value: string) => boolean): string | undefined {
  const kept = pairs(choice).filter(([key, value]) => keeps(key, value));
  return kept.map((pair) => pair.join("=")).join() || undefined;
}
