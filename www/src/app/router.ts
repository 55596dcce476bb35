/** Keeps the browser's address and the screen in step, in both directions, and decides what Back returns to. */

import { batch, effect, signal } from "@preact/signals";
import { Address } from "../session/address/Address";
import { activityKeys, addressOf } from "../session/address/addressOf";
import { written } from "../session/address/keys";
import { namedBy } from "../session/address/sources";
import { earlierDefault } from "../session/earlierReleases";
import type { Question } from "../session/question";
import { begin, mode, run, screen, setDisplay, type Display, type Screen } from "../session/screen";
import { ask, choose } from "../session/solving";
import { failure, report } from "../session/status";

/** Browsers limit how often a page may rewrite its address. */
const WRITE_INTERVAL_MS = 350;

/** The address that is being opened. The page writes none of its own meanwhile. */
const opening = signal<Address>();
/** The screen that the current entry of the browser's history stands for. */
let addressed: Screen | undefined;
/** Whether the address that has just been opened is to stay as it was given, until the screen next changes. */
let keepsAddress = false;
/** A write that has to wait, because the last one was too recent. */
let delayed: { timer: ReturnType<typeof setTimeout>; write: () => void } | undefined;
let lastWrite = 0;

function dropDelayedWrite(): void {
  clearTimeout(delayed?.timer);
  delayed = undefined;
}

/**
 * Whether two screens share an entry in the history. Back undoes a change of the run, the activity, the guide or its
 * stop, and a move between the answer and the steps. It does not undo a step.
 */
function isSameEntry(before: Screen | undefined, now: Screen): boolean {
  // An embedded page shares its history with the page around it, and so adds no entries.
  if (now.display.mode === "embed") return true;
  const isAnswer = ({ shown }: Screen): boolean => shown?.frame.shows === "answer";
  return (
    before?.kind === now.kind &&
    written(activityKeys(before)) === written(activityKeys(now)) &&
    before.shown?.run === now.shown?.run &&
    isAnswer(before) === isAnswer(now)
  );
}

function modeFor(address: Address): Display["mode"] {
  if (address.mode()) return address.mode();
  // A guided walk goes from address to address, and must not leave the mode that it is watched in.
  const stays = mode.value === "present" || self !== top;
  return stays ? mode.value : undefined;
}

function beginActivity(address: Address): void {
  const wanted = address.activity();
  const now = screen.value;
  // The editor stays open until another network has been solved, so that a damaged link does not close it.
  if (now.kind === "editing" && (wanted.kind === "editing" || wanted.kind === "watching")) begin(now, address.guide());
  else if (address.isFront && !run.value && !mode.value) begin({ kind: "loading" });
  else begin(wanted, address.guide());
}

async function solveAddress(address: Address, usual: Question): Promise<void> {
  const choice = address.choice(usual.choice);
  await ask({ source: usual.source, choice }, address.moment(), usual);
  if (address !== opening.value) return;
  const { shown } = screen.value;
  const earlier = shown && !failure.value && earlierDefault(choice, shown);
  if (earlier) await choose(earlier, address.moment());
  const example = address.get("example");
  if (example && example !== usual.source.example)
    failure.value = { message: `There is no example “${example}”, so this is the first one.` };
  else if (address.flaws.length > 0)
    failure.value ??= { message: `This link is damaged: ${address.flaws.join(" and ")} was left out.` };
}

/** Shows what an address names. Returns whether the address still describes the activity and the mode on show. */
async function open(address: Address): Promise<boolean> {
  setDisplay({ mode: modeFor(address) });
  const usual = address.has("drawing") ? undefined : await namedBy(address);
  if (address !== opening.value) return false;
  batch(() => {
    beginActivity(address);
    setDisplay({
      stepRange: mode.value === "embed" ? address.stepRange() : undefined,
      isNetworkOnly: address.get("present") === "network",
      search: address.get("search"),
      writesSlashes: address.get("labels", /^slash$/) !== undefined,
    });
    if (usual) setDisplay({ networkStyle: address.networkStyle() });
  });
  const given = written(activityKeys(screen.value));
  if (usual) await solveAddress(address, usual);
  return given === written(activityKeys(screen.value)) && mode.value === address.mode();
}

async function readAddress(): Promise<void> {
  dropDelayedWrite();
  const address = new Address(location.hash);
  opening.value = address;
  const isAsGiven = await open(address).catch(report);
  if (address !== opening.value) return;
  addressed = screen.value;
  keepsAddress = isAsGiven === true || failure.value !== undefined;
  opening.value = undefined;
}

/** Writes the address of the entry that the user is about to leave, if that write has been waiting. */
function finishEntry(): void {
  const waiting = delayed;
  dropDelayedWrite();
  waiting?.write();
}

function writeAddress(now: Screen, address: string): void {
  const replaces = isSameEntry(addressed, now);
  const standing = location.hash;
  const write = (): void => {
    delayed = undefined;
    // The user has gone to another address meanwhile, which is about to be read.
    if (replaces && location.hash !== standing) return;
    if (replaces || address === (location.hash || "#")) history.replaceState(history.state, "", address);
    else history.pushState(null, "", address);
    addressed = now;
    lastWrite = performance.now();
  };
  if (replaces) dropDelayedWrite();
  else finishEntry();
  const wait = lastWrite + WRITE_INTERVAL_MS - performance.now();
  if (replaces && wait > 0) delayed = { timer: setTimeout(write, wait), write };
  else write();
}

/** Opens the current address, and from then on keeps the address and the screen in step. */
export function followAddress(): void {
  addEventListener("hashchange", () => void readAddress());
  addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("a[href]")) finishEntry();
  });
  void readAddress();
  effect(() => {
    const now = screen.value;
    const address = addressOf(now);
    if (opening.value) return;
    if (address && !keepsAddress) writeAddress(now, address);
    keepsAddress = false;
  });
}
