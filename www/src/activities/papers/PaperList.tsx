import type { JSX } from "preact";
import { PAPERS } from "./entries";
import { showPaper } from "./navigation";

/** Lists the papers. `unknown` is a name from the address that matches none of them. */
export function PaperList({ unknown }: { unknown?: string }): JSX.Element {
  return (
    <>
      {unknown !== undefined && <p role="alert">There is no paper “{unknown}”. These are the five.</p>}
      <p class="quiet">Each has a guided walk through a live run, and its printed figures beside ours.</p>
      <ul class="gallery">
        {PAPERS.map(({ name, title, authors, summary, provenance }) => (
          <li key={name}>
            <h3>
              <button onClick={() => showPaper(name)}>{title}</button>
            </h3>
            <p class="quiet">{authors}</p>
            <p>{summary}</p>
            <p class="tag">{provenance}</p>
          </li>
        ))}
      </ul>
    </>
  );
}
