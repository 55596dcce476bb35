/** The worker's instances of the two modules, which the page sends. */

import * as wholeExports from "../../../pkg/kappaflow";
import * as coreExports from "../../../pkg/kappaflow";
import { Refused, type Delivery, type Part, type Reply } from "./protocol";

const expected = new Map<Part, (delivery: Delivery) => void>();

export function deliver(delivery: Delivery): void {
  expected.get(delivery.part)?.(delivery);
}

async function delivered(part: Part): Promise<{ module_or_path: WebAssembly.Module }> {
  const delivery = await new Promise<Delivery>((resolve) => expected.set(part, resolve));
  if ("refusal" in delivery) throw new Refused(delivery.refusal);
  return { module_or_path: delivery.module };
}

export const core = delivered("core")
  .then(coreExports.default)
  .then(() => coreExports);

let hasWhole = false;

export async function whole(): Promise<typeof wholeExports> {
  if (!hasWhole) {
    postMessage({ kind: "needs-whole" } satisfies Reply);
    await wholeExports.default(await delivered("whole"));
    hasWhole = true;
  }
  return wholeExports;
}
