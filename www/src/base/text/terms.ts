/** Finds the glossary's terms in sentences, in any of the forms that they take. */

import { signal } from "@preact/signals";

export const TERMS = {
  admissible: /admissible/,
  "augmenting path": /augment(?:ing paths?)?/,
  bipush: /bipu(?:sh(?:es)?|lls?)/,
  blocked: /block(?:ed)?/,
  bottleneck: /bottleneck/,
  "Boykov–Kolmogorov": /Boykov–Kolmogorov/,
  breakpoint: /breakpoints?/,
  capacity: /capacit(?:y|ies)/,
  cut: /cuts?(?! it| short| back| off)/,
  "cut tree": /cut tree/,
  "decreasing path": /decreas(?:e|ing paths?)/,
  deficit: /deficit/,
  Dinic: /Dinic/,
  "Edmonds–Karp": /Edmonds–Karp/,
  excess: /excess/,
  feasible: /(?:in)?feasible/,
  "Ford–Fulkerson": /Ford–Fulkerson/,
  gap: /gap/,
  "Goldberg–Tarjan": /Goldberg–Tarjan/,
  horizon: /horizon/,
  label: /labels?/,
  lane: /lanes?/,
  "level graph": /level graph/,
  "lower bound": /lower bounds?/,
  merge: /merge[sd]?/,
  "minimum cut": /minimum cut/,
  orphan: /orphans?/,
  preflow: /preflow/,
  prune: /prun(?:ed?|ing)/,
  pull: /pulls?/,
  push: /push(?:es)?/,
  relabel: /relabel(?:led|ling|s)?/,
  "residual capacity": /residual capacit(?:y|ies)|(?:has|with|no) room/,
  "residual network": /residual(?: network| graph)?/,
  "search tree": /search trees?/,
  split: /splits?/,
  subinterval: /subintervals?/,
  tangent: /tangents?/,
  "time-expanded network": /time-expanded network/,
  "transit time": /transit times?/,
  value: /value/,
};

export type Term = keyof typeof TERMS;

/**
 * The term at which the glossary is open, or "all" for the whole list. It is undefined while the glossary is closed.
 */
export const lookedUp = signal<Term | "all">();

// A longer term goes first, so that "cut tree" is not taken for "cut".
const NAMES = (Object.keys(TERMS) as Term[]).sort((a, b) => b.length - a.length);
const ANY_TERM = new RegExp(`\\b(?:${NAMES.map((name) => `(${TERMS[name].source})`).join("|")})\\b`, "gi");

/**
 * Splits a text into plain pieces and terms. A term is marked only if it is not in `seen`, and is then added to `seen`.
 */
export function markTerms(text: string, seen: Set<Term>): (string | { term: Term; words: string })[] {
  const pieces = [];
  let end = 0;
  for (const match of text.matchAll(ANY_TERM)) {
    const term = NAMES[match.slice(1).findIndex(Boolean)];
    if (!term || seen.has(term)) continue;
    seen.add(term);
    pieces.push(text.slice(end, match.index), { term, words: match[0] });
    end = match.index + match[0].length;
  }
  return [...pieces, text.slice(end)];
}
