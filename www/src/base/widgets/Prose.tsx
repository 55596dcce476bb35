import type { JSX } from "preact";
import { lookedUp, markTerms, type Term } from "../text/terms";
import "./prose.css";

/** Intervals, arcs, sums and a concept with its arrow, which stay on one line. */
const FORMULA = /([[({][^[\](){}]{1,24}[\])}]|[^\s[(]{1,12} [+−=<>] [^\s[(]{1,12}|[^\s[({]{1,20} [↑↓])/;

/** A line may break after a button, so this is tied to the term before it. */
const PUNCTUATION = /^[.,:;)]+/;

/** Text whose terms open the glossary. */
export function Prose({ text }: { text: string }): JSX.Element {
  const seen = new Set<Term>();
  const withTerms = (words: string): (string | JSX.Element)[] =>
    markTerms(words, seen).map((piece, index, pieces) => {
      if (typeof piece === "string") return index > 0 ? piece.replace(PUNCTUATION, "") : piece;
      const next = pieces[index + 1];
      return (
        <span key={piece.term} class="unbroken">
          <button type="button" class="term" aria-haspopup="dialog" onClick={() => (lookedUp.value = piece.term)}>
            {piece.words}
          </button>
          {typeof next === "string" && PUNCTUATION.exec(next)?.[0]}
        </span>
      );
    });
  return (
    <>
      {text.split(FORMULA).map((part, index) =>
        index % 2 === 1 ? (
          <span key={index} class="unbroken">
            {part}
          </span>
        ) : (
          withTerms(part)
        ),
      )}
    </>
  );
}
