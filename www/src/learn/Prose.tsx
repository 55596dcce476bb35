import type { JSX } from "preact";

/** Keeps intervals, arcs and sums on one line. */
export function Prose({ text }: { text: string }): JSX.Element {
  const parts = text.split(/([[({][^[\](){}]{1,24}[\])}]|[^\s[(]{1,12} [+−=<>] [^\s[(]{1,12})/);
  return (
    <>
      {parts.map((part, index) =>
        index % 2 === 1 ? (
          <span key={index} class="unbroken">
            {part}
          </span>
        ) : (
          part
        ),
      )}
    </>
  );
}
