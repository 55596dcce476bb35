/** The messages between the page and a worker. */

import type { Calls } from "./calls";
import type { Progress } from "./progress";
import type { Refusal } from "./refusal";

export type Call = { [Kind in keyof Calls]: { kind: Kind; id: number; input: Calls[Kind]["input"] } }[keyof Calls];

/** The page sends its calls at once, and the compiled module as soon as it has it. */
export type Request = Call | { kind: "module"; module: WebAssembly.Module };

export type Reply =
  | Progress
  | { kind: "done"; id: number; output: Calls[keyof Calls]["output"] }
  | { kind: "failed"; id: number; refusal: Refusal; crashed: boolean };
