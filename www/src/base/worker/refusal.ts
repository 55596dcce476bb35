/** The failures that the page can explain to the user. */

import type { Failure, Menu } from "#wasm";

export interface Refusal extends Partial<Failure> {
  message: string;
  /** The choices that are open to the user, if the file itself could be read. */
  menu?: Menu;
}

/** A refusal in a form that can be thrown. */
export class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

/** Turns anything that was thrown into a refusal. The WebAssembly module throws its refusals as plain objects. */
export function asRefusal(thrown: unknown): Refusal {
  if (thrown instanceof Refused) return thrown.refusal;
  if (thrown instanceof Error) return { message: `Something went wrong: ${thrown.message}` };
  const isRefusal = typeof thrown === "object" && thrown !== null && "message" in thrown;
  return isRefusal ? (thrown as Refusal) : { message: `Something went wrong: ${String(thrown)}` };
}
