/** Everything that the page can ask of a worker. Each call takes one input, and returns one output. */

import { paperCalls } from "./paperCalls";
import { runCalls } from "./runCalls";

export const handlers = { ...runCalls, ...paperCalls };

type Handlers = typeof handlers;

export type Calls = {
  [Kind in keyof Handlers]: { input: Parameters<Handlers[Kind]>[0]; output: Awaited<ReturnType<Handlers[Kind]>> };
};
