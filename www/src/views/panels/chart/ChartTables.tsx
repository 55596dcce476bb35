/** A dialog that shows the charts as tables of exact numbers. */

import type { Table } from "#wasm";
import { Fragment, type JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Cells } from "../../../base/widgets/Cells";
import { Dialog } from "../../../base/widgets/Dialog";
import { consult } from "../../../session/solving";

export function ChartTables({ summary, onClose }: { summary: string; onClose: () => void }): JSX.Element {
  const [tables, setTables] = useState<Table[]>([]);
  useEffect(() => {
    void consult("chartTables", undefined).then((outcome) => {
      if (outcome.kind === "done") setTables(outcome.output);
    });
  }, []);
  return (
    <Dialog title="The plot as a table" onClose={onClose}>
      <div class="tables">
        <p>{summary}</p>
        {tables.map(({ title, columns, rows, note }) => (
          <Fragment key={title}>
            <Cells caption={title} headings={columns} rows={rows} />
            {note && <p>{note}</p>}
          </Fragment>
        ))}
      </div>
    </Dialog>
  );
}
