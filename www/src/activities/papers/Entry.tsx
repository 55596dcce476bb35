/** A paper's entry gives its idea, its printed figures beside ours, and our remarks on its text. */

import type { JSX } from "preact";
import { Prose } from "../../base/widgets/Prose";
import { Figures, Verdicts } from "./Figures";
import { useTable } from "./live";
import { showPaper } from "./navigation";
import type { Paper } from "./paper";
import { Pending } from "./Pending";

export function Entry({ paper }: { paper: Paper }): JSX.Element {
  const { value: table, failure } = useTable(paper);
  return (
    <>
      <p class="quiet">
        {paper.citation}{" "}
        {paper.link && (
          <a href={paper.link} target="_blank" rel="noopener">
            Read the paper
          </a>
        )}
      </p>
      <p class="idea">
        <Prose text={paper.idea} />
      </p>
      <div class="choices">
        <button class="primary" onClick={() => showPaper(`${paper.name}/walk`)}>
          Take the guided walk
        </button>
        {paper.experiment && <button onClick={() => showPaper(`${paper.name}/experiment`)}>{paper.experiment}</button>}
        <button onClick={() => showPaper("all")}>All papers</button>
      </div>
      <h3>Printed, and computed just now</h3>
      <p>
        <span class="tag">{paper.provenance}</span> {paper.examples} Choose a row to see where it comes from.
      </p>
      {table && <Verdicts table={table} />}
      {table ? <Figures table={table} /> : <Pending failure={failure} />}
      <h3>Slips in the text, and how we read it</h3>
      <ul class="remarks">
        {paper.remarks.map(({ kind, text }) => (
          <li key={text}>
            <strong>{kind}.</strong> <Prose text={text} />
          </li>
        ))}
      </ul>
    </>
  );
}
