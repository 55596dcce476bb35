/** Turns a file of jobs into a text that the user can edit, and the edited text back into a question. */

import type { Choice } from "#wasm";
import { textFile } from "../../base/worker/files";
import { keptColumns } from "../../session/columns";
import { isFile, type Question } from "../../session/question";
import type { Run } from "../../session/run";

const LONGEST_TABLE = 30_000;

/** Returns the text of the table of jobs as the reader decoded it, unless it is long, a workbook or a feed. */
export function jobsText({ source, menu }: Run): string | undefined {
  const contents = source.files[0]?.contents;
  const inspection = menu.file?.inspection;
  if (!contents || !inspection || contents.length >= LONGEST_TABLE) return undefined;
  if (inspection.file_format === "gtfs" || inspection.sheet !== undefined) return undefined;
  return new TextDecoder(inspection.encoding).decode(contents).replace(/\r\n?/g, "\n");
}

/**
 * Returns the question for an edited table. It keeps the user's choices for reading it, except for the roles of columns
 * whose headings are gone.
 */
export function withJobsText(run: Run, text: string, rules: Partial<Choice>): Question {
  const { source, choice, menu } = run;
  const headings = menu.file?.inspection.columns.map(({ name }) => name) ?? [];
  const gone = headings.filter((heading, index) => heading !== `${index + 1}` && !text.includes(heading));
  const columns = keptColumns(choice, (key, value) => key !== "encoding" && !gone.includes(value));
  const title = isFile(run) ? source.title : "Pasted text";
  return {
    source: { title, files: [textFile("pasted", text)] },
    choice: { problem: "schedule", columns, decimal: choice.decimal, format: choice.format, ...rules },
  };
}
