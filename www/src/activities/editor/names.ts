/** The names of drawings. */

import { drawings, isOwnWork, type Work } from "./storage";

const EDITED = ", edited";

/** Returns the name to show for a drawing. Drawings from earlier releases and unchanged copies have none of their own. */
export function nameOf({ name, title, isCopy }: Work): string {
  if (name) return name;
  if (!title) return "My drawing";
  return isCopy || title.endsWith(EDITED) ? title : `${title}${EDITED}`;
}

/** Returns a name that no kept drawing has: `wanted`, with a number if it needs one, or else "Drawing" and a number. */
export function freeName(wanted?: string): string {
  const taken = new Set(drawings().flatMap(({ work }) => (isOwnWork(work) ? [nameOf(work)] : [])));
  if (wanted && !taken.has(wanted)) return wanted;
  for (let number = 1; ; number++) {
    const name = wanted ? `${wanted} (${number + 1})` : `Drawing ${number}`;
    if (!taken.has(name)) return name;
  }
}
