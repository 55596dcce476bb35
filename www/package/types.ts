/** The shapes of networks, options, results and traces. They are those of the files: see docs/formats.md. */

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

export type FileFormat = "json" | "csv" | "dimacs" | "dot" | "graphml";
export type Goal = "maximum" | "smallest-breakpoint" | "largest-breakpoint";
export type Rule = "perfect" | "maxmin" | "minmax" | "optimal" | "lexicographic";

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
  nodes?: (string | number | { id: string | number; x?: number; y?: number; wait?: Quantity | Quantity[] })[];
  source?: string | number;
  sink?: string | number;
  lambda?: [Quantity, Quantity];
  directed?: boolean;
  round?: boolean;
  horizon?: number;
  sources?: Record<string, Quantity>;
}

/** A network, the contents of a file in any format that kappaflow reads, or a folder of documents. */
export type Input = Network | string | Uint8Array | { name: string; contents: string | Uint8Array }[];

/** They are the command's flags. */
export interface Options {
  algorithm?: string;
  source?: string;
  sink?: string;
  lambda?: [Quantity, Quantity];
  at?: Quantity[];
  horizon?: number;
  flows?: boolean;
  paths?: boolean;
  heuristics?: boolean;
  find?: Goal;
  rule?: Rule;
  /** A length of time, or the text of a table. */
  setup?: string;
  capacity?: string;
  decimal?: "comma" | "point";
  query?: string;
  concepts?: number;
  language?: string;
  drop?: string[];
  keep?: string[];
}

export interface Algorithm {
  name: string;
  needs: string[];
}

export interface Converted {
  text: string;
  /** What the reader noticed, and what the format cannot hold. */
  warnings: string[];
}

export interface Subinterval {
  from: Exact;
  to: Exact;
  flow: Exact[];
  source_side: string[];
}

/** A key that does not apply to the problem is left out. */
export interface Solution {
  format: number;
  problem: Problem;
  algorithm: string;
  status: "optimal" | "approximate" | "infeasible" | "unbounded";
  warnings: string[];
  source?: string;
  sink?: string;
  range?: [Exact, Exact];
  capacity?: string;
  decimal_comma?: boolean;
  value?: Exact;
  flow?: Exact[];
  source_side?: string[];
  cut?: { forward: Exact; backward: Exact };
  paths?: { amount: Exact; nodes: string[]; arcs: number[] }[];
  horizon?: number;
  expanded?: { nodes: number; arcs: number };
  expanded_arcs?: [string, string][];
  sides?: [string[], string[]];
  arrivals?: Exact[];
  dropped?: { arc: number; times: number[] }[];
  feasible?: [Exact, Exact];
  corners?: [lambda: Exact, value: Exact][];
  final_slope?: Exact;
  at?: { lambda: Exact; value: Exact; source_side: string[] }[];
  intervals?: Subinterval[];
  certificate?: Subinterval[];
  find?: Goal;
  lambda?: [Exact, Exact];
  rule?: Rule;
  shares?: Record<string, Exact>;
  stops?: Record<string, Exact>;
  setup?: string;
  machines?: { jobs: string[]; load: Exact }[];
  concept_options?: {
    query: string | null;
    concepts: number | null;
    language: string | null;
    drop: string[];
    keep: string[];
  };
  taxonomy?: {
    root: string;
    documents: string[];
    concepts: {
      name: string;
      strength: number;
      lambda: Exact | null;
      parent: number | null;
      candidates: number[];
      documents: number[];
    }[];
  };
  levels?: { lambda: Exact; broad: string | null; narrow: string[] }[];
  tree?: { from: string; to: string; value: Exact }[];
  tree_flows?: Exact[][];
  obstacles?: { kind: "inflow" | "outflow" | "arc"; nodes?: string[]; arc?: number; must: Exact; can: Exact }[];
  unbounded_path?: string[];
}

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

export interface Trace {
  format: number;
  problem: Problem;
  algorithm: string;
  heuristics: boolean;
  input: Record<string, unknown>;
  options: Record<string, unknown>;
  scene: Scene;
  reversed_scene?: Scene;
  counts: Record<string, number>;
  lanes: { parent: number | null; interval: [Exact, Exact]; track: string; reversed?: boolean; events: Step[] }[];
  result: Solution;
}
