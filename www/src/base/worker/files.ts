/** A file as the worker takes it. */
export interface GivenFile {
  name: string;
  contents: Uint8Array;
}

export function textFile(name: string, text: string): GivenFile {
  return { name, contents: new TextEncoder().encode(text) };
}
