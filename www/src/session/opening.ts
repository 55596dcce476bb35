/** Opens the files and the text that the user gives to the page. */

import type { Choice, FrameRequest } from "#wasm";
import { signal } from "@preact/signals";
import { asPng } from "../base/encodeImage";
import { textFile, type GivenFile } from "../base/worker/files";
import { NO_CHOICE, sizeOf } from "./question";
import { ask } from "./solving";

/**
 * An address can name files that were too large to go into it. Its choices wait here until the user opens files of the
 * same size again.
 */
export const awaited = signal<{ size: number; choice: Choice; moment: FrameRequest }>();

/** A picture that only the browser can decode, such as WebP, becomes a PNG. */
async function read(file: File): Promise<GivenFile> {
  const needsBrowser = /^image\/(webp|avif|gif|bmp|hei[cf])$/.test(file.type);
  const contents = needsBrowser ? await asPng(file) : file;
  return { name: file.name, contents: new Uint8Array(await contents.arrayBuffer()) };
}

/** Opens one file, or several that belong together, such as the documents of a folder. */
export async function openFiles(chosen: File[]): Promise<void> {
  const visible = chosen.filter(({ name }) => !name.startsWith(".")).sort((a, b) => (a.name < b.name ? -1 : 1));
  const files = await Promise.all(visible.map(read));
  const title = files.length <= 2 ? files.map(({ name }) => name).join(" and ") : `${files.length} files`;
  const known = awaited.value?.size === sizeOf(files) ? awaited.value : undefined;
  awaited.value = undefined;
  await ask({ source: { title, files }, choice: known?.choice ?? NO_CHOICE }, known?.moment);
}

export async function openText(text: string, choice = NO_CHOICE): Promise<void> {
  await ask({ source: { title: "Pasted text", files: [textFile("pasted", text)] }, choice });
}
