/** Keeps the page's address and its state in step: #example=two-by-three&algorithm=bipush&step=7&lambda=1/4 */

import { batch, effect, signal } from "@preact/signals";
import { Address, keysOf, written } from "../session/address/Address";
import { link, namedBy, nameOf } from "../session/address/sources";
import { activity, ACTIVITY_KEYS } from "../session/status";
import { ask, choose } from "../session/solving";
import {
  editing,
  failure,
  frame,
  isFrontPage,
  isNetworkOnly,
  mode,
  position,
  report,
  run,
  stepRange,
  view,
  writesSlashes,
  type Run,
} from "../session/screen";

/** Browsers limit how often a page may rewrite its address. */
const WRITE_INTERVAL_MS = 350;

let timer: ReturnType<typeof setTimeout> | undefined;
/** The write that the timer is waiting to make. */
let due: (() => void) | undefined;
let lastWrite = 0;
/** What the current entry of the history describes. */
let addressed: { run?: Run; screen?: string } = {};
/** Set for the moment at which an address has been opened, and is to stay as it was given. */
let keepsAddress = false;
/** The address that is being opened. */
const opening = signal<Address>();

/** Which activities are open, and whether the answer is. Back undoes a change of these, as it does one of the run. */
function screen(): string {
  const { paper, lesson, practise, compare } = activity.value;
  return [paper, lesson, practise, compare, editing.value, frame.value?.shows === "answer"].map(Boolean).join();
}

function dropWrite(): void {
  clearTimeout(timer);
  due = undefined;
}

async function open(address: Address): Promise<void> {
  // A walk goes from address to address, and must not leave the mode that it is watched in.
  const stays = mode.value === "present" || self !== top;
  mode.value = address.has("embed") ? "embed" : address.has("present") ? "present" : stays ? mode.value : undefined;
  const usual = address.has("drawing") ? undefined : await namedBy(address);
  if (address !== opening.value) return;
  batch(() => {
    activity.value = Object.fromEntries(ACTIVITY_KEYS.map((key) => [key, address.get(key)]));
    stepRange.value = mode.value === "embed" ? address.steps() : undefined;
    isNetworkOnly.value = address.get("present") === "network";
    writesSlashes.value = address.get("labels", /^slash$/) !== undefined;
    if (usual) view.value = address.view();
    else editing.value ??= {};
  });
  if (!usual) return;
  await ask({ source: usual.source, choice: address.choice(usual.choice) }, address.moment(), usual);
  if (address !== opening.value) return;
  // An address of a step that names no algorithm has always meant FIFO for a plain flow.
  const meansFifo = !address.choice(usual.choice).algorithm && run.value?.overview.algorithm === "augmenting-path";
  if (meansFifo && !position.value.shows && !failure.value) await choose({ algorithm: "fifo" }, address.moment());
  const example = address.get("example");
  if (example && example !== usual.source.example)
    failure.value = { message: `There is no example “${example}”, so this is the first one.` };
  else if (address.flaws.length > 0)
    failure.value ??= { message: `This link is damaged: ${address.flaws.join(" and ")} was left out.` };
}

async function read(): Promise<void> {
  dropWrite();
  const address = (opening.value = new Address(location.hash));
  await open(address).catch(report);
  if (address !== opening.value) return;
  addressed = { run: run.value, screen: screen() };
  keepsAddress = failure.value !== undefined || ACTIVITY_KEYS.every((key) => activity.value[key] === address.get(key));
  opening.value = undefined;
}

/** Nothing while the user's files are being packed. */
function describe(current: Run): string | undefined {
  const doing = {
    ...activity.value,
    ...(mode.value && { [mode.value]: mode.value === "present" && isNetworkOnly.value ? "network" : "on" }),
    steps: stepRange.value?.join(".."),
  };
  if (isFrontPage.value && !written(doing)) return "#";
  if (editing.value) return ["#drawing", written(doing)].filter(Boolean).join("&");
  const [keys, name] = [{ ...keysOf(current), ...doing }, nameOf(current.source)];
  return name && (name.example ? `#${written({ ...name, ...keys })}` : link(keys, name));
}

export function followAddress(): void {
  addEventListener("hashchange", () => void read());
  void read();
  effect(() => {
    const now = { run: run.value, screen: screen() };
    const address = now.run && describe(now.run);
    if (opening.value) return;
    const isKept = keepsAddress;
    keepsAddress = false;
    if (isKept || !address) return;
    // An embedded page shares its history with the page around it.
    const isSameEntry = (now.run === addressed.run && now.screen === addressed.screen) || mode.value === "embed";
    const standing = location.hash;
    const write = (): void => {
      // A new address has come meanwhile, and is about to be read.
      if (isSameEntry && location.hash !== standing) return;
      history[isSameEntry || address === (location.hash || "#") ? "replaceState" : "pushState"](null, "", address);
      [addressed, lastWrite, due] = [now, performance.now(), undefined];
    };
    if (!isSameEntry) due?.();
    dropWrite();
    const wait = lastWrite + WRITE_INTERVAL_MS - performance.now();
    if (wait > 0 && isSameEntry) timer = setTimeout((due = write), wait);
    else write();
  });
}
