/** This band shows one row of a paper's table, above the step that the row comes from. */

import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { IconButton } from "../../base/widgets/Icon";
import { Prose } from "../../base/widgets/Prose";
import { namesNetwork } from "../../session/address/keys";
import { guide, leave } from "../../session/screen";
import { StopWords } from "../lessons/StopWords";
import { AgreementMark } from "./AgreementMark";
import { rowsOf } from "./Figures";
import { useTable } from "./live";
import { focusBand, showPaper } from "./navigation";
import type { Paper } from "./paper";
import { Pending } from "./Pending";
import "../lessons/guide.css";

export function RowBand({ paper }: { paper: Paper }): JSX.Element {
  const { value: table, failure } = useTable(paper);
  const stop = guide.value?.stop;
  const row = table && rowsOf(table)[Number(stop) - 1];
  const section = row && table.sections.find(({ rows }) => rows.includes(row));
  const missingRow = table ? <p class="words">The table has no such row.</p> : <Pending failure={failure} />;
  const address = `${row?.address ?? ""}&paper=${paper.name}/row&stop=${stop ?? ""}`;
  useEffect(focusBand, []);
  useEffect(() => {
    // An address that names the row alone is completed with the row's run.
    if (namesNetwork(address) && !namesNetwork(location.hash)) location.replace(`#${address}`);
  }, [address]);
  return (
    <section class="card guide" aria-label={paper.title}>
      <div aria-live="polite">
        <p class="quiet">
          {paper.title} {section && `· ${section.title}`}
        </p>
        {row && (
          <StopWords address={address} noun="row">
            <strong>{row.what}.</strong> <span class="quiet">Printed:</span> <Prose text={row.printed} />.{" "}
            <span class="quiet">Computed:</span> <Prose text={row.computed} />. <AgreementMark verdict={row.verdict} />{" "}
            {row.note}
          </StopWords>
        )}
        {!row && missingRow}
      </div>
      <div class="row">
        <button class="primary" onClick={() => showPaper(paper.name, stop)}>
          Back to the table
        </button>
        <IconButton icon="close" label="Leave the paper" onClick={leave} />
      </div>
    </section>
  );
}
