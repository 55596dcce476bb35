/** The drawings that this browser keeps, each under a key of its own. A tab works on one, and never writes over another's. */

import { attempt } from "../../base/attempt";
import type { Draft } from "./draft";

/** The text may be half typed; the draft is then the last that it could be read as. */
export interface Version {
  draft: Draft;
  text: string;
  problem?: string;
  algorithm?: string;
  /** Set while all of it has been typed, so that the places are ours to change. */
  isTyped?: boolean;
  /** Set if the text is in another format than the editor's, with what its reader warned of. */
  warnings?: string[];
}

export interface Work {
  format: number;
  past: Version[];
  now: Version;
  future: Version[];
  title?: string;
  savedAt?: number;
  /** Whether it is a file or an example as it was opened, with nothing of the user's in it yet. */
  isCopy?: boolean;
}

export interface Kept {
  key: string;
  work: Work;
}

export const FORMAT = 1;
/** A key starts with this, or is this. */
const PREFIX = "kappaflow.drawing";
/** In the tab's own storage, so that a reload comes back to the same drawing. */
const TAB_KEY = "kappaflow.tab";

const textAt = (key: string): string | undefined => attempt(() => localStorage.getItem(key)) ?? undefined;

function everything(): Kept[] {
  const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(PREFIX))) ?? [];
  return keys.flatMap((key) => {
    const work = attempt(() => JSON.parse(textAt(key) ?? "") as Work | null);
    return work ? [{ key, work }] : [];
  });
}

/** Those that this release can read, the latest first. The others are left as they are. */
export function drawings(): Kept[] {
  const readable = everything().filter(({ work }) => work.format === FORMAT);
  return readable.sort((a, b) => (b.work.savedAt ?? 0) - (a.work.savedAt ?? 0));
}

export function hasNewerFormat(): boolean {
  return everything().some(({ work }) => work.format > FORMAT);
}

/** The tab's drawing, and what stood there when the tab last read or wrote it. */
let own: { key: string; text?: string } | undefined;

export function ownKey(): string | undefined {
  return own?.key ?? attempt(() => sessionStorage.getItem(TAB_KEY)) ?? undefined;
}

/** Makes a drawing the tab's own. Without a key, a new one. */
export function adopt(key = `${PREFIX}.${Date.now().toString(36)}${Math.random().toString(36).slice(2, 6)}`): string {
  own = { key, text: textAt(key) };
  attempt(() => sessionStorage.setItem(TAB_KEY, key));
  return key;
}

export function forget(key: string): void {
  attempt(() => localStorage.removeItem(key));
}

function write(key: string, work: Work): boolean {
  const text = JSON.stringify(work);
  const isWritten = attempt(() => (localStorage.setItem(key, text), true)) ?? false;
  if (isWritten && key === own?.key) own.text = text;
  return isWritten;
}

const newerHalf = (versions: Version[]): Version[] => versions.slice(Math.ceil(versions.length / 2));

function writeWithWhatHistoryFits(key: string, work: Work): boolean {
  if (write(key, work)) return true;
  const { past, future } = work;
  return (
    past.length + future.length > 0 &&
    writeWithWhatHistoryFits(key, { ...work, past: newerHalf(past), future: newerHalf(future) })
  );
}

/** Whether another tab has changed this one's drawing, or deleted it. Losing history to make room is no change. */
export function isTaken(): boolean {
  const now = (text = "null"): string | undefined =>
    attempt(() => JSON.stringify((JSON.parse(text) as Work | null)?.now));
  return own !== undefined && textAt(own.key) !== own.text && now(textAt(own.key)) !== now(own.text);
}

/** Returns whether that worked. When storage is full it is history that goes, the oldest drawings' first. */
export function save(work: Work): boolean {
  const key = own && !isTaken() ? own.key : adopt();
  const stamped = { ...work, savedAt: Date.now() };
  if (write(key, stamped)) return true;
  for (const other of drawings().toReversed()) {
    if (other.key !== key) write(other.key, { ...other.work, past: [], future: [] });
    if (write(key, stamped)) return true;
  }
  return writeWithWhatHistoryFits(key, stamped);
}
