import type { JSX } from "preact";

/** A table of plain text. */
export function Cells({
  caption,
  headings,
  rows = [],
}: {
  caption?: string;
  headings: string[];
  rows?: string[][];
}): JSX.Element {
  return (
    <table>
      {caption && <caption>{caption}</caption>}
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
