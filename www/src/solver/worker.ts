/** Solves, lays out and replays, away from the page's thread. */

import init from "../../pkg/kappaflow";
import { learnCalls } from "./calls/learn";
import { paperCalls } from "./calls/papers";
import { runCalls } from "./calls/run";
import { asRefusal, Refused, type Calls, type Reply, type Request } from "./protocol";

const handlers = { ...runCalls, ...learnCalls, ...paperCalls };
export type Handlers = typeof handlers;

let ready: Promise<unknown> | undefined;

function reply(message: Reply): void {
  postMessage(message);
}

async function answer(request: Request): Promise<void> {
  if (request.kind === "start") {
    ready = init({ module_or_path: request.module });
    return;
  }
  try {
    await ready;
    const handle = handlers[request.kind] as (input: unknown) => Calls[keyof Calls]["output"];
    reply({ kind: "done", id: request.id, output: handle(request.input) });
  } catch (thrown) {
    // The solver throws plain objects. Any other Error is a trap, such as running out of memory, and leaves it unusable.
    const crashed = thrown instanceof Error && !(thrown instanceof Refused);
    reply({ kind: "failed", id: request.id, refusal: asRefusal(thrown), crashed });
  }
}

addEventListener("message", (event: MessageEvent<Request>) => void answer(event.data));
