/** The gallery lists the examples under the front page, with a search through them and the glossary. */

import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { matches } from "../../base/text/search";
import { lookedUp, TERMS, type Term } from "../../base/text/terms";
import { SearchField } from "../../base/widgets/SearchField";
import { display, setDisplay } from "../../session/screen";
import { ALL_CARDS, SHELVES, type Card } from "./cards";
import { leaveGallery, useKeptScroll } from "./scroll";
import { Thumbnail } from "./Thumbnail";
import { wantsGallery } from "./wanted";
import "./gallery.css";

function Cards({ cards }: { cards: Card[] }): JSX.Element {
  return (
    <ul>
      {cards.map(({ title, text, address, example }) => (
        <li key={address}>
          <a class="card" href={`#${address}`} onClick={leaveGallery}>
            <Thumbnail example={example} />
            <b>{title}</b>
            <span class="quiet">{text}</span>
          </a>
        </li>
      ))}
    </ul>
  );
}

function SearchResults({ query }: { query: string }): JSX.Element {
  const byTitle = ALL_CARDS.filter(({ title }) => matches(query, title));
  const byAnyWord = ALL_CARDS.filter(({ title, text, words }) => matches(query, `${title} ${text} ${words}`));
  const cards = [...new Set([...byTitle, ...byAnyWord])];
  const terms = (Object.keys(TERMS) as Term[]).filter((term) => matches(query, term));
  return (
    <>
      <p class="row" aria-live="polite">
        {terms.length > 0 ? "In the glossary:" : cards.length === 0 && `Nothing here is about “${query}”.`}
        {terms.map((term) => (
          <button key={term} onClick={() => (lookedUp.value = term)}>
            {term}
          </button>
        ))}
      </p>
      <Cards cards={cards} />
    </>
  );
}

export function Gallery(): JSX.Element {
  const section = useRef<HTMLElement>(null);
  const query = display.value.search ?? "";
  useKeptScroll();
  const isWanted = wantsGallery.value;
  useEffect(() => {
    if (!isWanted) return;
    section.current?.scrollIntoView();
    section.current?.focus({ preventScroll: true });
    wantsGallery.value = false;
  }, [isWanted]);
  const isSearching = query.trim() !== "";
  return (
    <section class="examples" aria-label="Examples" ref={section} tabIndex={-1}>
      <SearchField
        label="Search"
        placeholder="Search: Dinic, matching, residual capacity…"
        query={query}
        onChange={(search) => setDisplay({ search })}
      />
      {isSearching ? (
        <div>
          <h2>Found</h2>
          <SearchResults query={query.trim()} />
        </div>
      ) : (
        SHELVES.map(([title, cards]) => (
          <div key={title}>
            <h2>{title}</h2>
            <Cards cards={cards} />
          </div>
        ))
      )}
    </section>
  );
}
