/** The page's end of the worker. If a call needs more than the core, a worker with the whole module takes over. */

import type { Frame, FrameRequest } from "../../pkg/kappaflow";
import { Film } from "./film";
import { moduleAtHand, wholeModule, type Compiled } from "./module";
import { asRefusal, Refused, type Call, type Calls, type Refusal, type Reply, type Request } from "./protocol";
import SolverWorker from "./worker?worker";

export type Outcome<Output> =
  { kind: "done"; output: Output } | { kind: "failed"; refusal: Refusal; crashed: boolean } | { kind: "stopped" };

export function outputOf<Output>(outcome: Outcome<Output>): Output {
  if (outcome.kind === "done") return outcome.output;
  throw new Refused(outcome.kind === "failed" ? outcome.refusal : { message: "another run has started" });
}

/** Larger files are solved with the whole module from the start, since a takeover solves once more. */
const MOST_BYTES_FOR_CORE = 20_000;

export class Solver {
  /** Once it has its module. */
  private worker: Worker | undefined;
  private isWhole = false;
  private readonly waiting = new Map<number, { call: Call; resolve: (outcome: Outcome<unknown>) => void }>();
  private readonly film = new Film();
  private nextId = 0;
  /** The call that made the run which the worker holds. */
  private solved: Call | undefined;
  /** Once the worker is gone for good, how every call ends. */
  private ending: Outcome<never> | undefined;

  constructor(private readonly onProgress: (done: string) => void) {
    void this.start(moduleAtHand());
  }

  call<Kind extends keyof Calls>(kind: Kind, input: Calls[Kind]["input"]): Promise<Outcome<Calls[Kind]["output"]>> {
    if (this.ending) return Promise.resolve(this.ending);
    const call = { kind, id: this.nextId++, input } as Call;
    return new Promise((resolve) => {
      this.waiting.set(call.id, { call, resolve: (outcome) => resolve(outcome as Outcome<Calls[Kind]["output"]>) });
      this.send(call);
    });
  }

  async frame(request: FrameRequest): Promise<Outcome<Frame>> {
    const outcome = await this.call("frame", request);
    return outcome.kind === "done" ? { kind: "done", output: this.film.next(outcome.output) } : outcome;
  }

  /** WebAssembly cannot be interrupted, so this ends the worker. */
  stop(): void {
    this.end({ kind: "stopped" });
  }

  private async start(compiling: Promise<Compiled>): Promise<void> {
    this.dismiss();
    const worker = new SolverWorker();
    worker.onerror = () =>
      this.end({ kind: "failed", refusal: { message: "The solver could not be started." }, crashed: true });
    const compiled = await compiling.catch((thrown: unknown) =>
      this.end({ kind: "failed", refusal: asRefusal(thrown), crashed: true }),
    );
    if (!compiled || this.ending) {
      worker.terminate();
      return;
    }
    [this.worker, this.isWhole] = [worker, compiled.isWhole];
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    worker.postMessage({ kind: "start", module: compiled.module } satisfies Request);
    if (this.solved) worker.postMessage(this.solved);
    this.waiting.forEach(({ call }) => this.send(call));
  }

  private send(call: Call): void {
    const bytes = call.kind === "solve" ? call.input.files.reduce((sum, { contents }) => sum + contents.length, 0) : 0;
    if (this.worker && !this.isWhole && bytes > MOST_BYTES_FOR_CORE) this.takeOver(call.id);
    else this.worker?.postMessage(call);
  }

  private receive(reply: Reply): void {
    if (reply.kind === "progress") this.onProgress(reply.done);
    else if (reply.kind === "failed" && reply.crashed && !this.isWhole) this.takeOver(reply.id);
    else this.settle(reply.id, reply);
  }

  /** If the rest cannot be downloaded, only the call that needs it fails. */
  private takeOver(id: number): void {
    const compiling = wholeModule().catch((thrown: unknown) => {
      this.settle(id, { kind: "failed", refusal: asRefusal(thrown), crashed: false });
      return moduleAtHand();
    });
    void this.start(compiling);
  }

  private settle(id: number, outcome: Outcome<unknown>): void {
    const asked = this.waiting.get(id);
    if (asked?.call.kind === "solve" && outcome.kind === "done") this.solved = asked.call;
    this.waiting.delete(id);
    asked?.resolve(outcome);
  }

  private dismiss(): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
  }

  private end(outcome: Outcome<never>): void {
    this.dismiss();
    this.ending = outcome;
    this.waiting.forEach(({ resolve }) => resolve(outcome));
    this.waiting.clear();
  }
}
