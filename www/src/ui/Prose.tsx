import type { JSX } from "preact";
import { lookedUp, markTerms, type Term } from "./terms";

/** Intervals, arcs, sums and a concept with its arrow, which stay on one line. */
const FORMULA = /([[({][^[\](){}]{1,24}[\])}]|[^\s[(]{1,12} [+−=<>] [^\s[(]{1,12}|[^\s[({]{1,20} [↑↓])/;

/** Text whose terms open the glossary. */
export function Prose({ text }: { text: string }): JSX.Element {
  const seen = new Set<Term>();
  const withTerms = (words: string): (string | JSX.Element)[] =>
    markTerms(words, seen).map((piece) =>
      typeof piece === "string" ? (
        piece
      ) : (
        <button
          key={piece.term}
          type="button"
          class="term"
          aria-haspopup="dialog"
          onClick={() => (lookedUp.value = piece.term)}
        >
          {piece.words}
        </button>
      ),
    );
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
