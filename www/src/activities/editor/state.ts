/** The editor's state is the drawing and its text, which are kept in step, and their history. */

import type { Choice } from "#wasm";
import { computed, signal } from "@preact/signals";
import { textFile } from "../../base/worker/files";
import type { Refusal } from "../../base/worker/refusal";
import { activity, run, type Offer } from "../../session/screen";
import { ask } from "../../session/solving";
import { failure, report } from "../../session/status";
import { fromJson, hasLambda, toJson, topicOfFlowFault, withTerminals, type Draft, type Topic } from "./draft";
import { read, write } from "./notation";
import { readOtherFormat } from "./otherFormats";
import { arranged, placed, tidied } from "./place";
import {
  adopt,
  drawings,
  FORMAT,
  isChangedElsewhere,
  ownKey,
  save,
  type Kept,
  type Version,
  type Work,
} from "./storage";

const MOST_VERSIONS = 100;
/** Changes of one kind that follow each other within this time are undone together. */
const PAUSE_MS = 1000;
const SOLVE_DELAY_MS = 120;
const EDITED = ", edited";
const EMPTY: Draft = { nodes: [], arcs: [] };
const BLANK: Work = { format: FORMAT, past: [], now: { draft: EMPTY, text: "" }, future: [] };

/** Pairs of a problem without λ and its counterpart with λ. */
const WITH_LAMBDA: [plain: string, parametric: string][] = [
  ["max-flow", "parametric-max-flow"],
  ["max-flow", "maximize"],
  ["min-flow", "parametric-min-flow"],
];

export const work = signal(BLANK);
export const isSaved = signal(true);
export const draft = computed(() => work.value.now.draft);
export const selected = signal<Topic>();
/** Whether an arc has just been drawn, so that the field of its capacity should take the focus. */
export const wantsCapacity = signal(false);
/** The text that was last given to the readers of other formats, and their refusal once it has come. */
const otherReading = signal<{ text: string; refusal?: Refusal }>();

/** The mistake in the text or the network, if there is one, with its line and its node or arc. */
export const mistake = computed((): { message: string; hint?: string; line?: number; topic?: Topic } | undefined => {
  const { text, warnings } = work.value.now;
  const other = otherReading.value?.text === text && !warnings ? otherReading.value : undefined;
  if (other && !other.refusal) return undefined;
  const reading = warnings ? undefined : read(text, draft.value);
  if (reading && "message" in reading) {
    if (reading.hasArcs) return reading;
    return other?.refusal ?? reading;
  }
  const refusal = failure.value;
  if (!refusal?.question?.source.isDrawing || draft.value.arcs.length === 0) return undefined;
  if (refusal.menu?.lacksTerminals && refusal.message.startsWith("which"))
    return { message: refusal.message, hint: "choose the node, and press Source or Sink" };
  const topic = toJson(draft.value).topics[(refusal.line ?? 0) - 1] || topicOfFlowFault(draft.value, refusal.message);
  return { ...refusal, topic, line: topic && reading ? reading.topics.indexOf(topic) + 1 : undefined };
});

function shownTitle({ title, isCopy }: Work): string {
  if (!title) return "My drawing";
  return isCopy || title.endsWith(EDITED) ? title : `${title}${EDITED}`;
}

let solveTimer: ReturnType<typeof setTimeout> | undefined;
/** The choice that the editor last solved with. A run with any other choice came from the menus. */
let ownChoice: Choice | undefined;
/** The kind and the time of the last change, which decide whether the next one is undone together with it. */
let lastChange = { kind: "", at: 0 };

/**
 * Solves the drawing and shows its answer. If the chosen algorithm cannot take the drawing, the default one is used.
 */
async function solve(algorithm: string | undefined): Promise<void> {
  const { now } = work.value;
  const files = [textFile("drawing.json", toJson(now.draft).json)];
  const source = { title: shownTitle(work.value), isDrawing: true, files };
  const choice = { problem: now.problem, algorithm };
  ownChoice = choice;
  const isSolved = await ask({ source, choice }, { shows: "answer" });
  if (isSolved || choice !== ownChoice) return;
  // A sheet without arcs cannot be solved, but that is not worth a message.
  if (now.draft.arcs.length === 0) failure.value = undefined;
  if (!algorithm || !failure.value) return;
  const offered = failure.value.menu?.algorithms;
  if (offered?.every(({ name, objection }) => name !== algorithm || objection)) await solve(undefined);
}

function solveDrawing(): void {
  solve(work.value.now.algorithm).catch(report);
}

/** Makes `next` the current work and saves it. If the draft has changed, it is solved after a short delay. */
function store(next: Work): void {
  const isNew = next.now.draft !== draft.value;
  work.value = next;
  isSaved.value = save(next);
  if (!isNew) return;
  clearTimeout(solveTimer);
  solveTimer = setTimeout(solveDrawing, SOLVE_DELAY_MS);
}

/** Opens a kept drawing, or a blank one if none is given. */
export function resume(kept: Kept | undefined): void {
  adopt(kept?.key);
  work.value = kept?.work ?? BLANK;
  selected.value = undefined;
  lastChange.kind = "";
  solveDrawing();
}

/**
 * Opens the tab's own drawing, or else the latest one. If the work in memory could not be saved, that stays open
 * instead.
 */
export function resumeOwn(skipsCopies: boolean): void {
  const kept = drawings().filter(({ work }) => !(skipsCopies && work.isCopy));
  if (isSaved.value) resume(kept.find(({ key }) => key === ownKey()) ?? kept[0]);
  else solveDrawing();
}

/**
 * Starts a drawing that is a copy of a network. The previous drawing stays among the kept ones or, if it could not be
 * saved, in the history.
 */
export function startCopy({ title, json, problem, algorithm, source, sink, horizon }: Offer): void {
  let copy = fromJson(json);
  if (source) copy = withTerminals(copy, "source", source);
  if (sink) copy = withTerminals(copy, "sink", sink);
  copy = arranged({ ...copy, horizon: horizon?.toString() ?? copy.horizon });
  const past = isSaved.value ? [] : [...work.value.past, work.value.now];
  adopt(drawings().find(({ work }) => work.isCopy)?.key);
  selected.value = undefined;
  lastChange.kind = "";
  store({ ...BLANK, past, now: { draft: copy, text: write(copy), problem, algorithm }, title, isCopy: true });
  clearTimeout(solveTimer);
  solveDrawing();
}

/**
 * Returns the problem to solve after a change. When λ enters or leaves the drawing, the problem changes to its
 * counterpart.
 */
function problemAfter(before: Version, next: Draft): string | undefined {
  const isParametric = hasLambda(next);
  if (isParametric === hasLambda(before.draft) || next.arcs.length === 0) return before.problem;
  for (const [plain, parametric] of WITH_LAMBDA) {
    if (isParametric && before.problem === plain) return parametric;
    if (!isParametric && before.problem === parametric) return plain;
  }
  return before.problem;
}

/** Adds a version to the history. Quick changes of the same `kind` make one version, unless the kind is empty. */
function record(changes: Partial<Version> & { draft: Draft }, kind: string): void {
  const { past, now, title } = work.value;
  const continuesLastChange = kind !== "" && kind === lastChange.kind && performance.now() - lastChange.at < PAUSE_MS;
  lastChange = { kind, at: performance.now() };
  store({
    format: FORMAT,
    title,
    past: continuesLastChange ? past : [...past, now].slice(-MOST_VERSIONS),
    now: { ...now, problem: problemAfter(now, changes.draft), ...changes },
    future: [],
  });
}

/** Records a change to the drawing, and writes the text anew from it. */
export function change(next: Draft, kind = ""): void {
  record({ draft: next, text: write(next), warnings: undefined, isTyped: false }, kind);
}

/** Records new places for the nodes. The text does not give places, so it stays as it was typed. */
export function moveNodes(next: Draft, kind: string): void {
  record({ draft: next, isTyped: false }, kind);
}

/** Starts a blank drawing. The previous drawing stays among the kept ones, and in the history. */
export function startBlank(): void {
  if (isSaved.value && !work.value.isCopy && work.value.now.text.trim()) adopt();
  startFrom(EMPTY, undefined);
}

/** Replaces the drawing by `next`, as a change that can be undone. */
export function startFrom(next: Draft, problem: string | undefined): void {
  selected.value = undefined;
  work.value = { ...work.value, title: undefined };
  record({ draft: next, text: write(next), problem, warnings: undefined, isTyped: false }, "");
}

/**
 * Records the typed text. A text that is not plainly in the editor's notation also goes to the readers of other
 * formats. The user's choice of what a slash means lasts as long as the text has one.
 */
export function typeText(text: string, slashChoice = draft.value.slash): void {
  const slash = text.includes("/") ? slashChoice : undefined;
  const reading = read(text, { ...draft.value, slash });
  const isOwn = "draft" in reading && reading.isPlain;
  otherReading.value = isOwn ? undefined : { text };
  const isTyped = work.value.now.isTyped === true || draft.value.nodes.length === 0;
  let next = draft.value;
  if ("draft" in reading) next = isTyped ? tidied(reading.draft) : placed(reading.draft);
  record({ text, draft: next, warnings: undefined, isTyped }, "text");
  if (isOwn) return;
  void readOtherFormat(text, isTyped ? EMPTY : draft.value, slash).then((outcome) => {
    const { now } = work.value;
    if (now.text !== text) return;
    if ("message" in outcome) otherReading.value = { text, refusal: outcome };
    else store({ ...work.value, now: { ...now, ...outcome, problem: problemAfter(now, outcome.draft) } });
  });
}

/** Undoes the last change if `direction` is "past", and redoes one if it is "future". */
export function stepThroughHistory(direction: "past" | "future"): void {
  const { now, [direction]: ahead } = work.value;
  const target = ahead.at(-1);
  const behind = direction === "past" ? "future" : "past";
  lastChange.kind = "";
  if (target)
    store({ ...work.value, now: target, [direction]: ahead.slice(0, -1), [behind]: [...work.value[behind], now] });
}

// A problem or an algorithm that the user picks from the menus is stored with the drawing, so that later edits keep it.
// A run that the editor asked for itself is ignored, because it may be out of date.
run.subscribe((shown) => {
  if (!shown?.source.isDrawing || shown.choice === ownChoice) return;
  const { now } = work.peek();
  const { problem, algorithm } = shown.choice;
  if (problem !== now.problem || algorithm !== now.algorithm)
    store({ ...work.peek(), now: { ...now, problem, algorithm } });
});

// If another tab changes this drawing, this tab saves its own version under a new key, so that both are kept.
addEventListener("storage", () => {
  if (isChangedElsewhere() && !work.value.isCopy && (activity.value === "editing" || run.value?.source.isDrawing))
    isSaved.value = save(work.value);
});
