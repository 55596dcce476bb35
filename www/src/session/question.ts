/** A question is what the page asks the solver: some files, and the user's choices for them. */

import type { Choice } from "#wasm";
import type { GivenFile } from "../base/worker/files";

/** The files of a question, which are an example's or the user's own. */
export interface Source {
  /** If this is an example, its name in page addresses. */
  example?: string;
  title: string;
  files: GivenFile[];
  /** Whether the network comes from the editor. */
  isDrawing?: boolean;
  /** For a drawing, the number of the sheet that it was on. See `sheet` in screen.ts. */
  sheet?: number;
  /** The URL of a large example that has not been downloaded yet. */
  url?: string;
  /** If this network is a few pixels of a photo, the question about the whole photo and the λ that was on show. */
  whole?: Question & { lambda: string };
}

export interface Question {
  source: Source;
  choice: Choice;
}

export const NO_CHOICE: Choice = {};

/** Whether the user opened or pasted the question's files. */
export function isFile({ source }: Question): boolean {
  return source.example === undefined && !source.isDrawing;
}

export function sizeOf(files: GivenFile[]): number {
  return files.reduce((sum, { contents }) => sum + contents.length, 0);
}

/** Downloads the files of a large example, unless they are there already. */
export async function fetchFiles(source: Source): Promise<void> {
  if (!source.url) return;
  const response = await fetch(source.url);
  if (!response.ok) throw new Error(`the example could not be downloaded (HTTP ${response.status})`);
  source.files = [{ name: source.title, contents: new Uint8Array(await response.arrayBuffer()) }];
  source.url = undefined;
}
