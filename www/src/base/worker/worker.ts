/** Solves, lays out and replays, away from the page's thread. */

import { learnCalls } from "./calls";
import { paperCalls } from "./paperCalls";
import { runCalls } from "./runCalls";
import { deliver } from "./refusal";
import { asRefusal, Refused, type Call, type Calls, type Reply, type Request } from "./protocol";

const handlers = { ...runCalls, ...learnCalls, ...paperCalls };
export type Handlers = typeof handlers;

function reply(message: Reply): void {
  postMessage(message);
}

async function answer(request: Call): Promise<void> {
  try {
    const handle = handlers[request.kind] as (input: unknown) => Promise<Calls[keyof Calls]["output"]>;
    reply({ kind: "done", id: request.id, output: await handle(request.input) });
  } catch (thrown) {
    // The solver throws plain objects. Any other Error is a trap, such as running out of memory, and leaves it unusable.
    const crashed = thrown instanceof Error && !(thrown instanceof Refused);
    reply({ kind: "failed", id: request.id, refusal: asRefusal(thrown), crashed });
  }
}

// Calls are answered in order, even while one waits for a module.
let answered = Promise.resolve();

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  if (data.kind === "module") deliver(data);
  else answered = answered.then(() => answer(data));
});
