/** The shapes of networks, options, results and traces. They are those of the files: see docs/formats.md. */

import type * as generated from "./generated.js";
import type { Keys } from "./generated.js";

export type { CutDetails, FileFormat, Goal, InspectedColumn, Inspection, Rule, Subinterval } from "./generated.js";

/** Every problem. A later release may add to these. */
export type AnyProblem = generated.Problem;
/** The problems of the first release. They stay the same, so that a program which lists them all still compiles. */
export type Problem =
  | "parametric-max-flow"
  | "parametric-min-flow"
  | "max-flow"
  | "min-flow"
  | "dynamic-max-flow"
  | "dynamic-min-flow"
  | "maximize"
  | "sharing"
  | "schedule"
  | "taxonomy"
  | "cut-tree";

/** A number, or text such as "2/3", "inf" or "4-3/2λ". */
export type Quantity = number | bigint | string;
/** A quantity in lowest terms, such as "-14/3" or "1+2λ". */
export type Exact = string;

export interface Network {
  format?: number;
  title?: string;
  arcs: {
    from: string | number;
    to: string | number;
    upper: Quantity | Quantity[];
    lower?: Quantity | Quantity[];
    transit?: number | number[];
    flow?: Quantity;
  }[];
  nodes?: (
    | string
    | number
    | {
        id: string | number;
        x?: number;
        y?: number;
        capacity?: Quantity | Quantity[];
        wait?: Quantity | Quantity[];
        through?: boolean;
      }
  )[];
  source?: string | number;
  sink?: string | number;
  lambda?: [Quantity, Quantity];
  directed?: boolean;
  round?: boolean;
  horizon?: number;
  sources?: Record<string, Quantity>;
}

/** The same with several sources or sinks. */
export type WithLists<T> = Omit<T, "source" | "sink"> & {
  source?: string | number | (string | number)[];
  sink?: string | number | (string | number)[];
};

/** A network, the contents of a file in any format that kappaflow reads, or a folder of documents. */
export type Input =
  Network | WithLists<Network> | string | Uint8Array | { name: string; contents: string | Uint8Array }[];

/** They are the command's flags. */
export interface Options extends Omit<generated.Options, "lambda" | "at" | "source" | "sink"> {
  /** A name, or several as "a,b". */
  source?: string;
  sink?: string;
  lambda?: [Quantity, Quantity];
  at?: Quantity[];
}

export type ReadingOptions = Pick<Options, "capacity" | "decimal" | "format" | "columns" | "directed" | "undirected">;

export interface Algorithm {
  name: string;
  needs: string[];
}

export interface Converted {
  text: string;
  /** What the reader noticed, and what the format cannot hold. */
  warnings: string[];
}

/** The result of any problem. A key that does not apply is left out. */
export interface Solution<P extends AnyProblem = Problem> extends Omit<generated.Solution, "problem"> {
  problem: P;
  format: number;
  algorithm: string;
  warnings: string[];
}

/** The result of one problem. Once `status` shows that there is an answer, its keys are known to be there. */
export type SolutionOf<P extends AnyProblem> = P extends unknown
  ? Solution<P> &
      (P extends `parametric-${string}` ? { levels?: Record<string, Exact | null> } : unknown) & {
        [Key in Exclude<keyof Solution, Keys[P][number]>]?: undefined;
      } & (
        | ({ status: "optimal" | "approximate" } & Required<Pick<Solution, Keys[P][0]>>)
        | { status: "infeasible" | "unbounded" }
      )
  : never;

/** The network that the events speak of, with nodes and arcs by number. */
export interface Scene {
  sense: "max" | "min";
  lambda: [Exact, Exact];
  nodes: string[];
  sources: number[];
  sinks: number[];
  arcs: { from: number; to: number; lower: Exact; upper: Exact; infinite?: boolean }[];
}

export interface Step {
  step: number;
  /** Such as "push", "bipush", "relabel" or "split". Each kind has keys of its own. */
  kind: string;
  /** Of pseudocode. */
  line: string;
  sentence: string;
  [key: string]: unknown;
}

export interface Trace<P extends AnyProblem = Problem> {
  format: number;
  problem: P;
  algorithm: string;
  heuristics: boolean;
  input: Record<string, unknown>;
  options: Record<string, unknown>;
  scene: Scene;
  reversed_scene?: Scene;
  counts: Record<string, number>;
  lanes: { parent: number | null; interval: [Exact, Exact]; track: string; reversed?: boolean; events: Step[] }[];
  result: Solution<P>;
}
