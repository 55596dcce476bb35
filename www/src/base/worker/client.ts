/** The page's end of the worker. */

import type { Frame, FrameRequest } from "../../../pkg/kappaflow";
import { FrameDecoder } from "./decoder";
import { coreModule, wholeModule } from "./module";
import {
  asRefusal,
  Refused,
  type Call,
  type Calls,
  type Part,
  type Refusal,
  type Reply,
  type Request,
} from "./protocol";
import SolverWorker from "./worker?worker";

export type Outcome<Output> =
  { kind: "done"; output: Output } | { kind: "failed"; refusal: Refusal; crashed: boolean } | { kind: "stopped" };

export function outputOf<Output>(outcome: Outcome<Output>): Output {
  if (outcome.kind === "done") return outcome.output;
  throw new Refused(outcome.kind === "failed" ? outcome.refusal : { message: "another run has started" });
}

export class Solver {
  private readonly worker = new SolverWorker();
  private readonly waiting = new Map<number, (outcome: Outcome<unknown>) => void>();
  private readonly decoder = new FrameDecoder();
  private nextId = 0;
  /** Once the worker is gone, how every call ends. */
  private ending: Outcome<never> | undefined;

  constructor(private readonly onProgress: (done: string) => void) {
    this.worker.onerror = () =>
      this.end({ kind: "failed", refusal: { message: "The solver could not be started." }, crashed: true });
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    this.supply("core");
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

  /** A busy worker hears no message, and a static host cannot give it shared memory, so this ends it. */
  stop(): void {
    this.end({ kind: "stopped" });
  }

  private post(request: Request): void {
    this.worker.postMessage(request);
  }

  /** The page compiles each module once, for all its workers. */
  private supply(part: Part): void {
    (part === "core" ? coreModule : wholeModule()).then(
      (module) => this.post({ kind: "module", part, module }),
      (thrown: unknown) => this.post({ kind: "module", part, refusal: asRefusal(thrown) }),
    );
  }

  private receive(reply: Reply): void {
    if (reply.kind === "progress") this.onProgress(reply.done);
    else if (reply.kind === "needs-whole") this.supply("whole");
    else {
      this.waiting.get(reply.id)?.(reply);
      this.waiting.delete(reply.id);
    }
  }

  private end(outcome: Outcome<never>): void {
    this.worker.onmessage = null;
    this.worker.terminate();
    this.ending = outcome;
    this.waiting.forEach((resolve) => resolve(outcome));
    this.waiting.clear();
  }
}
