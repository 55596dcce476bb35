/** Removes case, accents and dashes from a text, so that "edmonds-karp" finds "Edmonds–Karp". */
function normalised(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/\p{Pd}/gu, " ")
    .toLowerCase();
}

/** Whether every word of the query occurs in the text. */
export function matches(query: string, text: string): boolean {
  return normalised(query)
    .split(/\s+/)
    .every((word) => normalised(text).includes(word));
}
