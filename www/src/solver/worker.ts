/** Solves, lays out and replays, away from the page's thread. */

import init, { Experiment, Files, onProgress, type Menu, type Recording } from "../../pkg/kappaflow";
import { layOut } from "../network/layout";
import { asRefusal, type Calls, type Reply, type Request, type Solved } from "./protocol";

const PROGRESS_INTERVAL_MS = 100;
const EXPERIMENT_SLICE_MS = 400;

let ready: Promise<unknown> | undefined;
/** The last run that succeeded. A failed one leaves it alone. */
let recording: Recording | undefined;
let menu: Menu | undefined;
let experiment: Experiment | undefined;
let lastReport = 0;

function reply(message: Reply): void {
  postMessage(message);
}

function reportProgress(count: number, unit: string): void {
  if (performance.now() - lastReport < PROGRESS_INTERVAL_MS) return;
  lastReport = performance.now();
  reply({ kind: "progress", done: `${count.toLocaleString("en")} ${unit} so far` });
}

function solve({ files, choice }: Calls["solve"]["input"]): Solved {
  const given = new Files();
  files.forEach(({ name, contents }) => given.add(name, contents));
  onProgress((count) => reportProgress(count, "documents"));
  const opened = given.read(choice);
  onProgress((count) => reportProgress(count, "steps"));
  try {
    menu = opened.menu();
    const run = opened.run();
    recording?.free();
    recording = run;
    const overview = run.overview();
    return { menu, overview, layouts: overview.shapes.map(layOut) };
  } finally {
    opened.free();
  }
}

function experimentOn({ graphs, seed }: Calls["experiment"]["input"]): Calls["experiment"]["output"] {
  experiment ??= new Experiment(graphs, seed);
  const until = performance.now() + EXPERIMENT_SLICE_MS;
  let done = experiment.advance();
  while (done < 1 && performance.now() < until) done = experiment.advance();
  return { done, findings: experiment.findings() };
}

function respond(request: Exclude<Request, { kind: "start" }>): Calls[keyof Calls]["output"] | undefined {
  switch (request.kind) {
    case "solve":
      return solve(request.input);
    case "frame":
      return recording?.frame(request.input);
    case "export":
      return recording?.export(request.input);
    case "experiment":
      return experimentOn(request.input);
  }
}

async function answer(request: Request): Promise<void> {
  if (request.kind === "start") {
    ready = init({ module_or_path: request.module });
    return;
  }
  try {
    await ready;
    menu = undefined;
    const output = respond(request);
    if (output === undefined) throw new Error("nothing has been solved yet");
    reply({ kind: "done", id: request.id, output });
  } catch (thrown) {
    // The solver throws plain objects. An Error is a trap, such as running out of memory, and leaves it unusable.
    reply({
      kind: "failed",
      id: request.id,
      refusal: { ...asRefusal(thrown), menu },
      crashed: thrown instanceof Error,
    });
  }
}

addEventListener("message", (event: MessageEvent<Request>) => void answer(event.data));
