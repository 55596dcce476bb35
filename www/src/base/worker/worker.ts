/** The worker's entry point. It solves, lays out and replays, so that the page's own thread stays free. */

import init from "#wasm";
import { handlers, type Calls } from "./calls";
import type { Call, Reply, Request } from "./protocol";
import { asRefusal, Refused } from "./refusal";

let receiveModule: (module: WebAssembly.Module) => void;
const moduleReceived = new Promise<WebAssembly.Module>((resolve) => {
  receiveModule = resolve;
});
const ready = moduleReceived.then((module) => init({ module_or_path: module }));

function reply(message: Reply): void {
  postMessage(message);
}

async function answer(request: Call): Promise<void> {
  try {
    await ready;
    const handle = handlers[request.kind] as (input: unknown) => Promise<Calls[keyof Calls]["output"]>;
    reply({ kind: "done", id: request.id, output: await handle(request.input) });
  } catch (thrown) {
    // The module throws its refusals as plain objects. Any other Error is a trap, such as running out of memory,
    // after which the module cannot be used.
    const crashed = thrown instanceof Error && !(thrown instanceof Refused);
    reply({ kind: "failed", id: request.id, refusal: asRefusal(thrown), crashed });
  }
}

// Calls are answered in the order in which they came, even when one of them has to wait.
let answered = Promise.resolve();

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  if (data.kind === "module") receiveModule(data.module);
  else answered = answered.then(() => answer(data));
});
