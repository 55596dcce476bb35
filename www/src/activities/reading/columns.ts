/** The option `columns`, as in from=A,to=B. */

import type { Choice } from "#wasm";

/** A heading may hold a comma. */
function pairs({ columns }: Choice): [string, string][] {
  const parts = columns?.split(/,(?=[a-z-]+=)/) ?? [];
  return parts.map((part) => [part.slice(0, part.indexOf("=")), part.slice(part.indexOf("=") + 1)]);
}

export function given(choice: Choice, key: string): string | undefined {
  return pairs(choice).find(([own]) => own === key)?.[1];
}

/** An empty value says that no column has the role. */
export function withRole(choice: Choice, key: string, value: string): string {
  return [...pairs(choice).filter(([own]) => own !== key), [key, value]].map((pair) => pair.join("=")).join();
}
