/** The messages between the page and the worker. */

import type { Failure, Menu, Overview } from "../../../pkg/kappaflow";
import type { Point } from "../geometry/point";
import type { Handlers } from "./worker";

export interface Solved {
  menu: Menu;
  overview: Overview;
  /** For each shape, where each node goes, in units of the layout's own. */
  layouts: Point[][];
  /** For a map, each node's x and y. */
  points?: Float64Array;
  /** For a photo, five numbers for each pixel. */
  pixels?: Float32Array;
}

/** A failure, with the choices that are open if the file itself could be read. */
export interface Refusal extends Partial<Failure> {
  message: string;
  menu?: Menu;
}

export type Calls = {
  [Kind in keyof Handlers]: { input: Parameters<Handlers[Kind]>[0]; output: Awaited<ReturnType<Handlers[Kind]>> };
};

export type Call = { [Kind in keyof Calls]: { kind: Kind; id: number; input: Calls[Kind]["input"] } }[keyof Calls];

export type Part = "core" | "whole";

/** A module, or why it could not be had. */
export type Delivery = { kind: "module"; part: Part } & ({ module: WebAssembly.Module } | { refusal: Refusal });

export type Request = Delivery | Call;

export type Reply =
  | { kind: "progress"; done: string }
  | { kind: "needs-whole" }
  | { kind: "done"; id: number; output: Calls[keyof Calls]["output"] }
  | { kind: "failed"; id: number; refusal: Refusal; crashed: boolean };

export class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
  }
}

export function asRefusal(thrown: unknown): Refusal {
  if (thrown instanceof Refused) return thrown.refusal;
  if (thrown instanceof Error) return { message: `Something went wrong: ${thrown.message}` };
  const isRefusal = typeof thrown === "object" && thrown !== null && "message" in thrown;
  return isRefusal ? (thrown as Refusal) : { message: `Something went wrong: ${String(thrown)}` };
}
