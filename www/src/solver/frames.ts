/** A frame comes as JSON, which has `null` where its type has `undefined`. */

import type { Frame } from "../../pkg/kappaflow";

// A reviver would do the same, and make parsing several times as slow.
function clearNulls(value: object): void {
  const fields = value as Record<string, unknown>;
  for (const key in fields) {
    const field = fields[key];
    if (field === null) fields[key] = undefined;
    else if (typeof field === "object") clearNulls(field);
  }
}

export function parseFrame(json: string): Frame {
  const frame = JSON.parse(json) as Frame;
  clearNulls(frame);
  return frame;
}
