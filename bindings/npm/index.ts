/** Exact network flow algorithms that explain every step. The calls are synchronous, in Node.js and in browsers. */

import * as binding from "./binding.js";
import type {
  Algorithm,
  AnyProblem,
  Converted,
  FileFormat,
  Input,
  Inspection,
  Options,
  ReadingOptions,
  Solution,
  SolutionOf,
  Trace,
  WithLists,
} from "./types.js";

export type * from "./types.js";

/** Bad input, or a request that makes no sense. An infeasible or unbounded problem is a result, and not this. */
export class KappaflowError extends Error {
  override readonly name = "KappaflowError";
  readonly kind: "input" | "usage";
  /** The line of the input, from 1. */
  readonly line: number | undefined;
  readonly hint: string | undefined;

  constructor(cause: { kind: "input" | "usage"; message: string; line?: number | null; hint?: string | null }) {
    super(cause.message);
    [this.kind, this.line, this.hint] = [cause.kind, cause.line ?? undefined, cause.hint ?? undefined];
  }
}

/** JSON has no infinity and no big integers, and a float must be read as the decimal that it prints as. */
function json(value: unknown, isQuantity: (key: string, number: number) => boolean = () => false): string {
  return JSON.stringify(value, (key, part: unknown) => {
    const isText = typeof part === "number" && (!Number.isFinite(part) || isQuantity(key, part));
    return isText || typeof part === "bigint" ? String(part) : part;
  });
}

function optionsText({ source, sink, ...options }: WithLists<Options>): string {
  // Within a list, every number is a name or a value of λ, and so is text.
  const text = (names: typeof source): unknown => (typeof names === "number" ? String(names) : names);
  return json({ ...options, source: text(source), sink: text(sink) }, (key) => /^\d+$/.test(key));
}

function bytes(contents: string | Uint8Array): Uint8Array {
  return typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
}

function call(work: () => string): unknown {
  binding.start();
  try {
    return JSON.parse(work());
  } catch (thrown) {
    if (typeof thrown !== "string") throw thrown;
    throw new KappaflowError(JSON.parse(thrown) as ConstructorParameters<typeof KappaflowError>[0]);
  }
}

function callWith(input: Input, work: (files: binding.Files) => string): unknown {
  return call(() => {
    const files = new binding.Files();
    try {
      if (Array.isArray(input)) input.forEach(({ name, contents }) => files.add(name, bytes(contents)));
      else files.add("input", bytes(typeof input === "string" || ArrayBuffer.isView(input) ? input : json(input)));
      return work(files);
    } finally {
      files.free();
    }
  });
}

/** Solves a problem exactly. */
export function solve<P extends AnyProblem>(problem: P, input: Input, options: WithLists<Options> = {}): SolutionOf<P> {
  return callWith(input, (files) => files.solve(problem, optionsText(options))) as SolutionOf<P>;
}

/** Solves a problem and records every step. The page opens the trace, saved as JSON. */
export function trace<P extends AnyProblem>(
  problem: P,
  input: Input,
  options: WithLists<Options> = {},
): Trace<P> & { result: SolutionOf<P> } {
  return callWith(input, (files) => files.trace(problem, optionsText(options))) as Trace<P> & { result: SolutionOf<P> };
}

/** The value against λ, time or step, as SVG. */
export function plot(problem: AnyProblem, input: Input, options: WithLists<Options> = {}): string {
  return callWith(input, (files) => files.plot(problem, optionsText(options))) as string;
}

/** Verifies a result from its certificate alone, and throws if a claim of it fails. */
export function check(input: Input, solution: Solution<AnyProblem>): void {
  callWith(input, (files) => files.check(json(solution)));
}

/** The network in another format. */
export function convert(input: Input, format: FileFormat, options: ReadingOptions = {}): Converted {
  return callWith(input, (files) => files.convert(format, optionsText(options))) as Converted;
}

/** How a file is read: its format, each column's role, and what is skipped or not used. A bad file has an `error`. */
export function inspect(input: Input, options: ReadingOptions = {}): Inspection {
  const json = JSON.stringify(callWith(input, (files) => files.inspect(optionsText(options))));
  return JSON.parse(json, (_, value: unknown) => value ?? undefined) as Inspection;
}

/** The algorithms that solve a problem. */
export function algorithms(problem: AnyProblem): Algorithm[] {
  return call(() => binding.algorithms(problem)) as Algorithm[];
}
