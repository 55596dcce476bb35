/**
 * Decodes the frames that src/view/player/encoder.rs writes. A frame leaves out the arcs that have not changed, so a
 * decoder must be given all of one worker's frames, in order.
 */

import type { ArcPicture, Frame } from "#wasm";

/** JSON has `null` where the types have `undefined`. A reviver would make parsing several times as slow. */
function clearNulls(value: object): void {
  const fields = value as Record<string, unknown>;
  for (const key in fields) {
    const field = fields[key];
    if (field === null) fields[key] = undefined;
    else if (typeof field === "object") clearNulls(field);
  }
}

export class FrameDecoder {
  private last: Frame | undefined;

  next(json: string): Frame {
    const [frame, changes] = JSON.parse(json) as [Frame, (ArcPicture | null)[][]];
    clearNulls(frame);
    frame.panes.forEach(({ picture }, pane) => {
      const before = this.last?.panes[pane]?.picture.arcs ?? [];
      picture.arcs = (changes[pane] ?? []).map((changed, index) => {
        if (changed) clearNulls(changed);
        const arc = changed ?? before[index];
        if (!arc) throw new Error("a frame has been missed");
        return arc;
      });
    });
    this.last = frame;
    return frame;
  }
}
