/** The page's end of the worker. */

import { compiled } from "./module";
import { asRefusal, type Calls, type Refusal, type Reply, type Request } from "./protocol";

export type Outcome<Output> =
  { kind: "done"; output: Output } | { kind: "failed"; refusal: Refusal; crashed: boolean } | { kind: "stopped" };

export class Solver {
  private readonly worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  private readonly started = compiled.then((module) =>
    this.worker.postMessage({ kind: "start", module } satisfies Request),
  );
  private readonly waiting = new Map<number, (outcome: Outcome<unknown>) => void>();
  private nextId = 0;
  /** Once the worker is gone, how every call ends. */
  private ending: Outcome<never> | undefined;

  constructor(onProgress: (done: string) => void) {
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.kind === "progress") {
        onProgress(data.done);
        return;
      }
      this.waiting.get(data.id)?.(data);
      this.waiting.delete(data.id);
    };
    this.worker.onerror = () =>
      this.end({ kind: "failed", refusal: { message: "The solver could not be started." }, crashed: true });
  }

  async call<Kind extends keyof Calls>(
    kind: Kind,
    input: Calls[Kind]["input"],
  ): Promise<Outcome<Calls[Kind]["output"]>> {
    await this.started.catch((thrown: unknown) =>
      this.end({ kind: "failed", refusal: asRefusal(thrown), crashed: true }),
    );
    if (this.ending) return this.ending;
    const id = this.nextId++;
    this.worker.postMessage({ kind, id, input });
    return new Promise((resolve) =>
      this.waiting.set(id, (outcome) => resolve(outcome as Outcome<Calls[Kind]["output"]>)),
    );
  }

  /** WebAssembly cannot be interrupted, so this ends the worker. */
  stop(): void {
    this.end({ kind: "stopped" });
  }

  private end(outcome: Outcome<never>): void {
    this.worker.terminate();
    this.ending = outcome;
    this.waiting.forEach((resolve) => resolve(outcome));
    this.waiting.clear();
  }
}
