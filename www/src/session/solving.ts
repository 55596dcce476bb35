/** Asks the worker for runs and frames. A question that fails or is cancelled leaves the last run on show. */

import type { Choice, Frame, FrameRequest } from "#wasm";
import { batch, signal } from "@preact/signals";
import { outputOf, Solver, type Outcome } from "../base/worker/client";
import { EXAMPLES, FIRST_EXAMPLE, questionOf } from "./examples";
import { openRun } from "./openRun";
import type { Question } from "./question";
import { settledChoice, type Run } from "./run";
import { activity, closeEditor, display, frame, run, setShown, type Shown } from "./screen";
import { failure, progress } from "./status";

/** A step number that lies past the end of any run. */
export const THE_END = 2 ** 31;

/**
 * The moment that the user has asked for last. The screen follows once the worker has made its frame. A control reads
 * this so that it stays under the pointer, but pictures and words come from the screen alone.
 */
export const requested = signal<FrameRequest>({ step: 0, pinned: false, cutLine: false });

/** The user's last file and last drawing that were solved. The Network menu keeps them beside the examples. */
export const ownQuestions = signal<{ file?: Question; drawing?: Question }>({});

function startSolver(): Solver {
  return new Solver((done) => {
    if (progress.value !== undefined) progress.value = done;
  });
}

let solver = startSolver();

function restartSolver(): void {
  solver.stop();
  solver = startSolver();
}

function withinRange(step: number): number {
  const [first, last] = display.value.stepRange ?? [0, step];
  return Math.max(first, Math.min(last, step));
}

/** The user's own network opens on its answer. Otherwise the user stays in the answer or in the steps. */
function usualStart({ source }: Question): Partial<FrameRequest> {
  const isNew = source !== run.value?.source;
  if (activity.value === "comparing") return {};
  if (requested.value.shows === "answer" || (isNew && !source.example)) return { shows: "answer" };
  return isNew ? { shows: "network" } : {};
}

/** Solves a question, and fetches the frame at which it opens. */
async function openAt(worker: Solver, question: Question, start: Partial<FrameRequest>): Promise<Outcome<Shown>> {
  const opened = await openRun(worker, question, start.shows !== "answer");
  if (opened.kind !== "done") return opened;
  const moment = { pinned: false, cutLine: requested.value.cutLine, ...start, step: withinRange(start.step ?? 0) };
  if (!opened.output.view.steps) moment.shows = "answer";
  let first = await worker.frame(moment);
  if (first.kind === "failed") {
    // The run is good, but it has no such λ. It opens at its usual λ, with the refusal as a message.
    failure.value = first.refusal;
    moment.lambda = undefined;
    moment.pinned = false;
    first = await worker.frame(moment);
  }
  if (first.kind !== "done") return first;
  // In a comparison the clock may be past the end of this run, and the answer is at no step.
  if (activity.value !== "comparing" && !moment.shows) moment.step = first.output.step;
  return { kind: "done", output: { run: opened.output, moment, frame: first.output } };
}

function rememberIfOwn({ source, choice }: Run): void {
  if (source.example !== undefined || source.whole) return;
  ownQuestions.value = { ...ownQuestions.value, [source.isDrawing ? "drawing" : "file"]: { source, choice } };
}

/** Puts a question's run on show. If that fails, and `fallback` is given, it makes sure that some run is on show. */
async function solve(question: Question, start: Partial<FrameRequest>, fallback?: Question): Promise<boolean> {
  const losesLastRun = progress.value !== undefined || solver.hasEnded;
  if (losesLastRun) restartSolver();
  progress.value = "";
  const worker = solver;
  const outcome = await openAt(worker, question, start);
  if (worker !== solver || outcome.kind === "stopped") return false;
  progress.value = undefined;
  if (outcome.kind === "failed") {
    // A recovery that fails must not hide the failure that led to it.
    if (fallback || !failure.value) failure.value = { ...outcome.refusal, question };
    if (fallback && (outcome.crashed || losesLastRun || !run.value)) await recover(fallback);
    return false;
  }
  batch(() => {
    rememberIfOwn(outcome.output.run);
    requested.value = outcome.output.moment;
    setShown(outcome.output);
  });
  return true;
}

/** Starts a new worker, which has to solve the run on show again before it can give any frame of it. */
async function recover(fallback: Question): Promise<void> {
  restartSolver();
  progress.value = undefined;
  await solve(run.value ?? fallback, run.value ? requested.value : {});
}

/** Solves a question and shows it at `start`. Returns whether that worked. If not, an empty page shows `fallback`. */
export async function ask(
  question: Question,
  start = usualStart(question),
  fallback = questionOf(FIRST_EXAMPLE),
): Promise<boolean> {
  failure.value = undefined;
  const worked = await solve(question, start, fallback);
  if (worked && !question.source.isDrawing) closeEditor();
  return worked;
}

export function cancel(): void {
  void recover(questionOf(FIRST_EXAMPLE));
}

/** Solves the network on show again, with some choices changed. */
export async function choose(changes: Partial<Choice>, start?: Partial<FrameRequest>): Promise<boolean> {
  const current = run.value;
  if (!current) return false;
  return ask({ source: current.source, choice: { ...settledChoice(current), ...changes } }, start);
}

/** Changes the problem. One that cannot take the files on show opens with an example of its own. */
export async function chooseProblem(problem: string): Promise<boolean> {
  const menu = run.value?.menu;
  if (menu?.problems.some(({ name, objection }) => name === problem && objection)) {
    const example = EXAMPLES.find(({ opensWith }) => opensWith.problem === problem) ?? FIRST_EXAMPLE;
    // A photo's example needs its tap. Other examples open with the problem's usual choices.
    return ask({ source: example, choice: example.opensWith.seed ? { ...example.opensWith, problem } : { problem } });
  }
  // The road networks in the TNTP format give times in minutes, and capacities in vehicles an hour.
  const isTntp = problem.startsWith("dynamic") && menu?.file?.inspection.file_format === "tntp";
  const units = { amount: undefined, time_step: isTntp ? "1" : undefined, per: isTntp ? "60" : undefined };
  return choose({ problem, algorithm: undefined, at: [], horizon: undefined, ...units });
}

/** Asks the worker about the run on show. */
export const consult: Solver["call"] = (kind, input) => solver.call(kind, input);

/** Returns the frame of another moment of the run on show, and leaves the screen as it is. */
export async function peek(request: FrameRequest): Promise<Frame> {
  return outputOf(await solver.frame(request));
}

/** A large network is first solved for its answer alone. This solves it again, and records its steps. */
async function recordSteps(): Promise<void> {
  const moment = requested.value;
  requested.value = { ...moment, shows: "answer" };
  await choose({}, moment);
}

let fetching: Promise<void> | undefined;

/** Goes to another moment. Only the latest request is fetched, so dragging never builds up a backlog. */
export function moveTo(changes: Partial<FrameRequest>): Promise<void> {
  if (progress.value !== undefined) return Promise.resolve();
  const moment = { ...requested.value, ...changes, step: withinRange(changes.step ?? requested.value.step) };
  if (run.value && !run.value.view.steps) moment.shows = "answer";
  // The steps follow the λ of the answer that they start from, so that they end at that same answer.
  const leavesAnswer = requested.value.shows === "answer" && moment.shows !== "answer";
  if (leavesAnswer && frame.value?.shows === "answer") moment.lambda = frame.value.lambda?.exact;
  requested.value = moment;
  if (run.value?.overview.awaitsSteps && moment.shows !== "answer") return recordSteps();
  fetching ??= fetchFrames().finally(() => {
    fetching = undefined;
  });
  return fetching;
}

/** Fetches frames until the screen has caught up with the requested moment. */
async function fetchFrames(): Promise<void> {
  let moment: FrameRequest | undefined;
  while (moment !== requested.value && progress.value === undefined) {
    moment = requested.value;
    const asked = run.value;
    const outcome = await solver.frame(moment);
    if (outcome.kind === "failed") failure.value = outcome.refusal;
    if (outcome.kind !== "done" || !asked || run.value !== asked) return;
    setShown({ run: asked, moment, frame: outcome.output });
  }
}
