/** Packs the user's files into a part of an address: a line of JSON and then their bytes, in gzip and base64url. */

import type { Source } from "../question";

/** The greatest length of the packed data, in characters. Browsers take addresses that are a little longer. */
const LONGEST_DATA = 60_000;
/** The greatest size of the files and their list before they are packed. */
export const MOST_BYTES = 4_000_000;

interface Contents {
  title: string;
  files: [name: string, size: number][];
}

/**
 * Passes bytes through a stream that compresses or decompresses. Returns undefined once the output exceeds `most`
 * bytes.
 */
async function piped(parts: Uint8Array[], through: CompressionStream, most: number): Promise<Uint8Array | undefined> {
  const reader = new Blob(parts as BlobPart[]).stream().pipeThrough(through).getReader();
  const bytes = new Uint8Array(most);
  let size = 0;
  for (;;) {
    const { value } = await reader.read();
    if (!value) return bytes.slice(0, size);
    if (size + value.length > most) {
      await reader.cancel();
      return undefined;
    }
    bytes.set(value, size);
    size += value.length;
  }
}

/** Packs a source's files, or returns undefined if they are too large for a link. */
export async function pack({ title, files }: Source): Promise<string | undefined> {
  const contents: Contents = { title, files: files.map(({ name, contents }) => [name, contents.length]) };
  const parts = [new TextEncoder().encode(`${JSON.stringify(contents)}\n`), ...files.map((file) => file.contents)];
  if (parts.reduce((sum, part) => sum + part.length, 0) > MOST_BYTES) return undefined;
  const packed = await piped(parts, new CompressionStream("gzip"), (LONGEST_DATA * 3) / 4);
  const base64 = packed && btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  return base64?.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/**
 * Unpacks the files, or returns undefined if they are too large. It throws if the data is damaged, as gzip's checksum
 * tells.
 */
export async function unpack(data: string): Promise<Source | undefined> {
  const packed = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  const bytes = await piped([packed], new DecompressionStream("gzip"), MOST_BYTES);
  if (!bytes) return undefined;
  let end = bytes.indexOf(10) + 1;
  const contents = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end))) as Contents;
  const files = contents.files.map(([name, size]) => {
    const start = end;
    end += size;
    return { name, contents: bytes.slice(start, end) };
  });
  const areNamed = [contents.title, ...files.map(({ name }) => name)].every((name) => typeof name === "string");
  if (end !== bytes.length || !areNamed) throw new RangeError("the files do not match their list");
  return { title: contents.title, files };
}
