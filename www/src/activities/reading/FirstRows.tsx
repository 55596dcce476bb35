import type { Inspection } from "#wasm";
import type { JSX } from "preact";
import { ROLES } from "./roles";

/** Shows the first rows of the file as they were split into cells, with each column's role. */
export function FirstRows({ inspection: { columns, rows, skipped } }: { inspection: Inspection }): JSX.Element {
  const classOf = (column: number): string | undefined => (columns[column]?.roles.length ? undefined : "quiet");
  return (
    <div class="first-rows" role="group" aria-label="The first rows" tabIndex={0}>
      {columns.length > 0 && (
        <table>
          <thead>
            <tr>
              {columns.map(({ name, roles }, column) => (
                <th key={column} scope="col" class={classOf(column)}>
                  {name}
                  <small>{roles.map((role) => ROLES[role]?.toLowerCase() ?? role).join(", ") || "not used"}</small>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, column) => (
                  <td key={column} class={classOf(column)}>
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {rows.length > 0 && <p class="quiet">These are the first rows.</p>}
      {skipped.map((lines) => (
        <p key={lines} class="quiet">
          Skipped {lines}
        </p>
      ))}
    </div>
  );
}
