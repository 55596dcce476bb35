/** Without case, accents or the kind of dash: "edmonds-karp" finds "Edmonds–Karp". */
function plain(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/\p{Pd}/gu, " ")
    .toLowerCase();
}

/** Whether every word of the query occurs in the text. */
export function matches(query: string, text: string): boolean {
  return plain(query)
    .split(/\s+/)
    .every((word) => plain(text).includes(word));
}
