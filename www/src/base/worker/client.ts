/** The page's end of a worker. */

import type { Frame, FrameRequest } from "#wasm";
import type { Calls } from "./calls";
import { FrameDecoder } from "./decoder";
import { solverModule } from "./module";
import type { Call, Reply, Request } from "./protocol";
import { asRefusal, Refused, type Refusal } from "./refusal";
import SolverWorker from "./worker?worker";

/** How a call ended. After a failure with `crashed` set, the worker cannot be used again. */
export type Outcome<Output> =
  { kind: "done"; output: Output } | { kind: "failed"; refusal: Refusal; crashed: boolean } | { kind: "stopped" };

/** Returns the output of a call, or throws the reason why it has none. */
export function outputOf<Output>(outcome: Outcome<Output>): Output {
  if (outcome.kind === "done") return outcome.output;
  throw new Refused(outcome.kind === "failed" ? outcome.refusal : { message: "another run has started" });
}

/** A worker that holds one run at a time. */
export class Solver {
  private readonly worker = new SolverWorker();
  private readonly waiting = new Map<number, (outcome: Outcome<unknown>) => void>();
  private readonly decoder = new FrameDecoder();
  private nextId = 0;
  /** Once the worker is gone, every call ends with this outcome. */
  private ending: Outcome<never> | undefined;

  constructor(private readonly onProgress?: (done: string) => void) {
    this.worker.onerror = () =>
      this.end({ kind: "failed", refusal: { message: "The solver could not be started." }, crashed: true });
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    solverModule().then(
      (module) => this.post({ kind: "module", module }),
      (thrown: unknown) => this.end({ kind: "failed", refusal: asRefusal(thrown), crashed: true }),
    );
  }

  get hasEnded(): boolean {
    return this.ending !== undefined;
  }

  call<Kind extends keyof Calls>(kind: Kind, input: Calls[Kind]["input"]): Promise<Outcome<Calls[Kind]["output"]>> {
    if (this.ending) return Promise.resolve(this.ending);
    const call = { kind, id: this.nextId++, input } as Call;
    return new Promise((resolve) => {
      this.waiting.set(call.id, (outcome) => resolve(outcome as Outcome<Calls[Kind]["output"]>));
      this.post(call);
    });
  }

  async frame(request: FrameRequest): Promise<Outcome<Frame>> {
    const outcome = await this.call("frame", request);
    return outcome.kind === "done" ? { kind: "done", output: this.decoder.next(outcome.output) } : outcome;
  }

  /**
   * Ends the worker. That is the only way to cancel a solve, because a busy worker reads no messages, and a static
   * host cannot allow it to share memory with the page.
   */
  stop(): void {
    this.end({ kind: "stopped" });
  }

  private post(request: Request): void {
    this.worker.postMessage(request);
  }

  private receive(reply: Reply): void {
    if (reply.kind === "progress") {
      this.onProgress?.(reply.done);
      return;
    }
    this.waiting.get(reply.id)?.(reply);
    this.waiting.delete(reply.id);
  }

  private end(outcome: Outcome<never>): void {
    this.worker.onmessage = null;
    this.worker.terminate();
    this.ending = outcome;
    this.waiting.forEach((resolve) => resolve(outcome));
    this.waiting.clear();
  }
}
