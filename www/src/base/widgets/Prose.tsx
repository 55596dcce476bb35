import type { JSX } from "preact";
import { lookedUp, markTerms, type Term } from "../text/terms";
import "./prose.css";

/** Matches the pieces that must stay on one line: intervals, arcs, sums, and a concept with its arrow. */
const FORMULA = /([[({][^[\](){}]{1,24}[\])}]|[^\s[(]{1,12} [+−=<>] [^\s[(]{1,12}|[^\s[({]{1,20} [↑↓])/;

/** A line may break after a button, so the punctuation that follows a term is kept in one span with it. */
const PUNCTUATION = /^[.,:;)]+/;

/** Shows a text in which the first occurrence of each term is a button that opens the glossary. */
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
