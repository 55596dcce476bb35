/** The drawing and its text, kept in step, with their history. */

import type { Choice } from "#wasm";
import { computed, signal } from "@preact/signals";
import { textFile } from "../../base/worker/files";
import type { Refusal } from "../../base/worker/refusal";
import { activity, run, type Offer } from "../../session/screen";
import { ask } from "../../session/solving";
import { failure, report } from "../../session/status";
import { fromJson, hasLambda, toJson, withTerminals, type Draft, type Topic } from "./draft";
import { read, write } from "./notation";
import { readOtherFormat } from "./otherFormats";
import { arranged, placed, tidied } from "./place";
import { adopt, drawings, FORMAT, isTaken, ownKey, save, type Kept, type Version, type Work } from "./storage";

const MOST_VERSIONS = 100;
/** Changes of one kind that come faster than this are undone together. */
const PAUSE_MS = 1000;
const SOLVE_DELAY_MS = 120;
const EDITED = ", edited";
const EMPTY: Draft = { nodes: [], arcs: [] };
const BLANK: Work = { format: FORMAT, past: [], now: { draft: EMPTY, text: "" }, future: [] };

/** Each problem without λ, and the same with it. */
const WITH_LAMBDA: [string, string][] = [
  ["max-flow", "parametric-max-flow"],
  ["max-flow", "maximize"],
  ["min-flow", "parametric-min-flow"],
];

export const work = signal(BLANK);
export const isSaved = signal(true);
export const draft = computed(() => work.value.now.draft);
export const selected = signal<Topic>();
/** Set when an arc has just been drawn, and its capacity is to be typed. */
export const wantsCapacity = signal(false);
/** The text that the readers of other formats have been given, and their refusal once it has come. */
const asked = signal<{ text: string; refusal?: Refusal }>();

/** What is wrong with the text or the network, and where. */
export const problemSpot = computed(
  (): { message: string; hint?: string; line?: number; topic?: Topic } | undefined => {
    const { text, warnings } = work.value.now;
    const other = asked.value?.text === text && !warnings ? asked.value : undefined;
    if (other && !other.refusal) return undefined;
    const reading = warnings ? undefined : read(text, draft.value);
    if (reading && "message" in reading) return reading.hasArcs ? reading : (other?.refusal ?? reading);
    const refusal = failure.value;
    if (!refusal?.question?.source.isDrawing || draft.value.arcs.length === 0) return undefined;
    if (refusal.menu?.lacksTerminals && refusal.message.startsWith("which"))
      return { message: refusal.message, hint: "choose the node, and press Source or Sink" };
    const topic = toJson(draft.value).topics[(refusal.line ?? 0) - 1] || undefined;
    return { ...refusal, topic, line: topic && reading ? reading.topics.indexOf(topic) + 1 : undefined };
  },
);

let timer: ReturnType<typeof setTimeout> | undefined;
/** What the editor itself last asked with, as opposed to a choice from the menus. */
let ownChoice: Choice | undefined;
let last = { kind: "", at: 0 };

/** Shows the drawing's answer. While the chosen algorithm cannot take the drawing, the usual one stands in. */
async function solve(algorithm: string | undefined): Promise<void> {
  const { title, isCopy, now } = work.value;
  const files = [textFile("drawing.json", toJson(now.draft).json)];
  const source = {
    title: title ? `${title}${isCopy || title.endsWith(EDITED) ? "" : EDITED}` : "My drawing",
    isDrawing: true,
    files,
  };
  const choice = (ownChoice = { problem: now.problem, algorithm });
  if ((await ask({ source, choice }, { shows: "answer" })) || choice !== ownChoice) return;
  // An empty sheet is no mistake.
  if (now.draft.arcs.length === 0) failure.value = undefined;
  if (!algorithm || !failure.value) return;
  const offered = failure.value.menu?.algorithms;
  if (offered?.every(({ name, objection }) => name !== algorithm || objection)) await solve(undefined);
}

function solveDrawing(): void {
  solve(work.value.now.algorithm).catch(report);
}

function store(next: Work): void {
  const isNew = next.now.draft !== draft.value;
  work.value = next;
  isSaved.value = save(next);
  if (!isNew) return;
  clearTimeout(timer);
  timer = setTimeout(solveDrawing, SOLVE_DELAY_MS);
}

/** Takes up a kept drawing, or a blank one. */
export function resume(kept: Kept | undefined): void {
  adopt(kept?.key);
  [work.value, selected.value, last.kind] = [kept?.work ?? BLANK, undefined, ""];
  solveDrawing();
}

/** The tab's own drawing, or else the latest. Work that could not be saved is still here, and comes first. */
export function resumeOwn(skipsCopies: boolean): void {
  const kept = drawings().filter(({ work }) => !(skipsCopies && work.isCopy));
  if (isSaved.value) resume(kept.find(({ key }) => key === ownKey()) ?? kept[0]);
  else solveDrawing();
}

/** Makes a network a drawing of its own. The one before stays among the kept ones, or else in the history. */
export function startCopy({ title, json, problem, algorithm, source, sink, horizon }: Offer): void {
  let copy = fromJson(json);
  if (source) copy = withTerminals(copy, "source", source);
  if (sink) copy = withTerminals(copy, "sink", sink);
  copy = arranged({ ...copy, horizon: horizon?.toString() ?? copy.horizon });
  const past = isSaved.value ? [] : [...work.value.past, work.value.now];
  adopt(drawings().find(({ work }) => work.isCopy)?.key);
  [selected.value, last.kind] = [undefined, ""];
  store({ ...BLANK, past, now: { draft: copy, text: write(copy), problem, algorithm }, title, isCopy: true });
  clearTimeout(timer);
  solveDrawing();
}

/** When λ comes into the drawing or leaves it, the problem follows. */
function following(before: Version, next: Draft): string | undefined {
  const has = hasLambda(next);
  if (has === hasLambda(before.draft) || next.arcs.length === 0) return before.problem;
  return WITH_LAMBDA.find((pair) => pair[Number(!has)] === before.problem)?.[Number(has)] ?? before.problem;
}

function record(changes: Partial<Version> & { draft: Draft }, kind: string): void {
  const { past, now, title } = work.value;
  const goesOn = kind !== "" && kind === last.kind && performance.now() - last.at < PAUSE_MS;
  last = { kind, at: performance.now() };
  store({
    format: FORMAT,
    title,
    past: goesOn ? past : [...past, now].slice(-MOST_VERSIONS),
    now: { ...now, problem: following(now, changes.draft), ...changes },
    future: [],
  });
}

export function change(next: Draft, kind = ""): void {
  record({ draft: next, text: write(next), warnings: undefined, isTyped: false }, kind);
}

/** The text does not give places, so it stays as it was typed. */
export function move(next: Draft, kind: string): void {
  record({ draft: next, isTyped: false }, kind);
}

/** A blank drawing. The one before stays among the kept ones, and in the history. */
export function startBlank(): void {
  if (isSaved.value && !work.value.isCopy && work.value.now.text.trim()) adopt();
  startFrom(EMPTY, undefined);
}

export function startFrom(next: Draft, problem: string | undefined): void {
  selected.value = undefined;
  work.value = { ...work.value, title: undefined };
  record({ draft: next, text: write(next), problem, warnings: undefined, isTyped: false }, "");
}

/** A text that is not plainly in the editor's notation goes to the readers that Open uses. */
export function typeText(text: string): void {
  const reading = read(text, draft.value);
  const isOwn = "draft" in reading && reading.isPlain;
  asked.value = isOwn ? undefined : { text };
  const isTyped = work.value.now.isTyped === true || draft.value.nodes.length === 0;
  const next = "draft" in reading ? (isTyped ? tidied : placed)(reading.draft) : draft.value;
  record({ text, draft: next, warnings: undefined, isTyped }, "text");
  if (isOwn) return;
  void readOtherFormat(text, isTyped ? EMPTY : draft.value).then((outcome) => {
    const { now } = work.value;
    if (now.text !== text) return;
    if ("message" in outcome) asked.value = { text, refusal: outcome };
    else store({ ...work.value, now: { ...now, ...outcome, problem: following(now, outcome.draft) } });
  });
}

export function travel(direction: "past" | "future"): void {
  const { now, [direction]: ahead } = work.value;
  const [target, behind] = [ahead.at(-1), direction === "past" ? "future" : "past"] as const;
  last.kind = "";
  if (target)
    store({ ...work.value, now: target, [direction]: ahead.slice(0, -1), [behind]: [...work.value[behind], now] });
}

// What is chosen for the drawing stays chosen as it is edited. The editor's own run may be out of date.
run.subscribe((shown) => {
  if (!shown?.source.isDrawing || shown.choice === ownChoice) return;
  const [{ now }, { problem, algorithm }] = [work.peek(), shown.choice];
  if (problem !== now.problem || algorithm !== now.algorithm)
    store({ ...work.peek(), now: { ...now, problem, algorithm } });
});

// If another tab goes on with this drawing, this tab's version is kept beside that one's.
addEventListener("storage", () => {
  if (isTaken() && !work.value.isCopy && (activity.value === "editing" || run.value?.source.isDrawing))
    isSaved.value = save(work.value);
});
