/** Hands files to the user. */

import type { Export } from "#wasm";
import type { Run } from "./run";
import { consult } from "./solving";
import { failure } from "./status";

/** Writes the network or the result of the run on show in a format. If that fails, the page says why. */
export async function exported(format: string): Promise<Export | undefined> {
  const outcome = await consult("export", format);
  if (outcome.kind === "failed") failure.value = outcome.refusal;
  return outcome.kind === "done" ? outcome.output : undefined;
}

/** Saves the network or the result as a file, and says what the format could not hold. */
export async function download(format: string, name: string): Promise<void> {
  const file = await exported(format);
  if (!file) return;
  if (file.lost.length > 0) failure.value = { message: `The file was saved, but ${file.lost.join("; ")}` };
  save(new Blob([file.text], { type: "text/plain" }), name);
}

export function save(contents: Blob, name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(contents);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Returns the text with which the names of a run's saved files start. */
export function stemOf({ source }: Run): string {
  return source.example ?? (source.title.replace(/\.\w+$/, "").replace(/[^\p{L}\p{N}]+/gu, "-") || "network");
}
