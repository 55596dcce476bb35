/**
 * Removes case, accents and dashes from a text, and spells out λ and κ. Thus "edmonds-karp" finds "Edmonds–Karp", and
 * "lambda" finds "λ".
 */
function normalised(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/\p{Pd}/gu, " ")
    .toLowerCase()
    .replaceAll("λ", "lambda")
    .replaceAll("κ", "kappa");
}

/** Whether every word of the query occurs in the text. */
export function matches(query: string, text: string): boolean {
  return normalised(query)
    .split(/\s+/)
    .every((word) => normalised(text).includes(word));
}
