/** These tables set what a paper prints beside what we compute. Each row leads to the step that it comes from. */

import type { Agreement, PaperRow, PaperTable } from "#wasm";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { visit } from "../../session/address/keys";
import { guide } from "../../session/screen";
import { AgreementMark } from "./AgreementMark";
import { showPaper } from "./navigation";

export function rowsOf(table: PaperTable): PaperRow[] {
  return table.sections.flatMap(({ rows }) => rows);
}

function Row({ paper, row, number }: { paper: string; row: PaperRow; number: number }): JSX.Element {
  const button = useRef<HTMLButtonElement>(null);
  const experiment = new URLSearchParams(row.address).get("paper");
  const follow = (): void => {
    if (experiment) showPaper(experiment, String(number));
    else visit(`${row.address}&paper=${paper}/row&stop=${number}`);
  };
  useLayoutEffect(() => {
    // When the user comes back from a row's step, that row takes the focus. This waits until the dialog has opened.
    if (guide.value?.stop === String(number)) queueMicrotask(() => button.current?.focus());
  }, []);
  return (
    <tr onClick={follow}>
      <th scope="row">
        <button ref={button}>{row.what}</button>
      </th>
      <td data-label="Printed">{row.printed}</td>
      <td data-label="Computed">{row.computed}</td>
      <td>
        <AgreementMark verdict={row.verdict} /> {row.note && <span class="note">{row.note}</span>}
      </td>
    </tr>
  );
}

const MEANINGS: Record<Agreement, string> = {
  agrees: "our result is the printed one",
  explained: "it differs, and the row says why",
  measured: "our own figure, with no exact one to hold it to",
  mismatch: "it differs, and we do not know why",
};

/** Lists how many rows have each verdict. */
export function Verdicts({ table }: { table: PaperTable }): JSX.Element {
  const rows = rowsOf(table);
  return (
    <ul class="verdicts" aria-label="The verdicts in sum">
      {(Object.keys(MEANINGS) as Agreement[]).map((verdict) => {
        const count = rows.filter((row) => row.verdict === verdict).length;
        return (
          count > 0 && (
            <li key={verdict}>
              <b>
                {count} of {rows.length}
              </b>{" "}
              <AgreementMark verdict={verdict} /> <span class="quiet">{MEANINGS[verdict]}</span>
            </li>
          )
        );
      })}
    </ul>
  );
}

export function Figures({ table }: { table: PaperTable }): JSX.Element {
  const all = rowsOf(table);
  return (
    <>
      {table.sections.map(({ title, rows }) => (
        <table class="printed" key={title}>
          <caption>{title}</caption>
          <thead>
            <tr>
              <th scope="col">What</th>
              <th scope="col">Printed</th>
              <th scope="col">Computed</th>
              <th scope="col">Verdict</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <Row key={index} paper={table.paper} row={row} number={all.indexOf(row) + 1} />
            ))}
          </tbody>
        </table>
      ))}
    </>
  );
}
