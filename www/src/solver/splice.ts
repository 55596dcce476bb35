/** Restores the whole WebAssembly module from its two parts. xtask/src/wasm/split.rs makes them. */

export function splice(core: Uint8Array, rest: WebAssembly.Module): Uint8Array<ArrayBuffer> {
  const section = (name: string): ArrayBuffer => WebAssembly.Module.customSections(rest, name)[0] ?? new ArrayBuffer(0);
  const [edits, missing] = [new DataView(section("edits")), new Uint8Array(section("missing"))];
  const whole = new Uint8Array(core.length + missing.length);
  let [inCore, inMissing, length] = [0, 0, 0];
  const append = (bytes: Uint8Array): void => {
    whole.set(bytes, length);
    length += bytes.length;
  };
  // Each edit keeps some bytes of the core, drops some, and puts missing ones in their place.
  for (let edit = 0; edit < edits.byteLength; edit += 12) {
    const [kept = 0, dropped = 0, added = 0] = [0, 4, 8].map((field) => edits.getUint32(edit + field, true));
    append(core.subarray(inCore, inCore + kept));
    append(missing.subarray(inMissing, inMissing + added));
    inCore += kept + dropped;
    inMissing += added;
  }
  append(core.subarray(inCore));
  return whole.subarray(0, length);
}
