/** Asks the worker for runs and frames. A question that fails or is cancelled leaves the last run on show. */

import { batch } from "@preact/signals";
import type { Choice, FrameRequest } from "../../pkg/kappaflow";
import { FIRST_EXAMPLE, type Example } from "../examples";
import { Solver } from "../solver/client";
import { failure, frame, position, progress, run, type Question } from "./store";

export const NO_CHOICE: Choice = { at: [], heuristics: false };

const startSolver = (): Solver => new Solver((steps) => (progress.value &&= steps));
let solver = startSolver();
let fetching: Promise<void> | undefined;

function restartSolver(): void {
  solver.stop();
  solver = startSolver();
}

/** Solves, and shows the run at `start`. Returns whether that worked. */
export async function ask(question: Question, start: Partial<FrameRequest> = {}): Promise<boolean> {
  failure.value = undefined;
  return solve(question, start);
}

async function solve(question: Question, start: Partial<FrameRequest>): Promise<boolean> {
  const interrupts = progress.value !== undefined;
  if (interrupts) restartSolver();
  progress.value = 1;
  const asked = solver;
  const solved = await asked.call("solve", { contents: question.source.contents, choice: question.choice });
  const wanted = { step: 0, pinned: false, cutLine: position.value.cutLine, ...start };
  let first = solved.kind === "done" ? await asked.call("frame", wanted) : solved;
  if (solved.kind === "done" && first.kind === "failed") {
    // The run is good; only the place in it is not.
    failure.value = first.refusal;
    Object.assign(wanted, { lambda: undefined, pinned: false });
    first = await asked.call("frame", wanted);
  }
  if (asked !== solver || first.kind === "stopped") return false;
  progress.value = undefined;
  if (first.kind === "failed") {
    const isRecovery =
      question === run.value ||
      (!run.value && question.source === FIRST_EXAMPLE && question.choice === fallback.choice);
    failure.value = { ...first.refusal, question };
    if (!isRecovery && (first.crashed || interrupts || !run.value)) await recover();
    return false;
  }
  const shown = first.output;
  batch(() => {
    if (solved.kind === "done") run.value = { source: question.source, choice: question.choice, ...solved.output };
    position.value = { ...wanted, step: shown.step };
    frame.value = shown;
  });
  return true;
}

export function questionOf(example: Example): Question {
  return { source: example, choice: { ...NO_CHOICE, ...example.opensWith } };
}

const fallback = questionOf(FIRST_EXAMPLE);

/** A new worker has to solve the last run again before it can show any of it. */
async function recover(): Promise<void> {
  restartSolver();
  progress.value = undefined;
  await solve(run.value ?? fallback, run.value ? position.value : {});
}

export function cancel(): void {
  void recover();
}

/** Runs the same network with some choices changed. */
export async function choose(changes: Partial<Choice>, start?: Partial<FrameRequest>): Promise<boolean> {
  const current = run.value;
  if (!current) return false;
  const settled = { ...current.choice, problem: current.menu.problem, algorithm: current.overview.algorithm };
  return ask({ source: current.source, choice: { ...settled, ...changes } }, start);
}

export async function openFile(file: File): Promise<void> {
  const contents = new Uint8Array(await file.arrayBuffer());
  await ask({ source: { title: file.name, contents }, choice: NO_CHOICE });
}

/** Goes to another moment. Only the latest request is fetched, so dragging never builds up a backlog. */
export function moveTo(changes: Partial<FrameRequest>): Promise<void> {
  if (progress.value !== undefined) return Promise.resolve();
  position.value = { ...position.value, ...changes };
  fetching ??= fetchFrames().finally(() => (fetching = undefined));
  return fetching;
}

async function fetchFrames(): Promise<void> {
  for (let asked: FrameRequest | undefined; asked !== position.value && progress.value === undefined;) {
    asked = position.value;
    const shownRun = run.value;
    const outcome = await solver.call("frame", asked);
    if (outcome.kind === "failed") failure.value = outcome.refusal;
    if (outcome.kind !== "done" || run.value !== shownRun) return;
    frame.value = outcome.output;
  }
}
