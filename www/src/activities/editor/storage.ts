/**
 * The browser keeps each drawing under a key of its own. A tab works on one drawing, and never writes over another
 * tab's.
 */

import { attempt } from "../../base/attempt";
import { withFractions } from "../../session/earlierReleases";
import type { Draft } from "./draft";

/** One state of a drawing. If the text is half typed, the draft is the last one that could be read from it. */
export interface Version {
  draft: Draft;
  text: string;
  problem?: string;
  algorithm?: string;
  /** Whether the whole drawing was typed, so that the editor is free to move its nodes. */
  isTyped?: boolean;
  /** The reader's warnings. This is present only if the text is in a format other than the editor's notation. */
  warnings?: string[];
}

/** A drawing with its history, in the form in which it is stored. */
export interface Work {
  format: number;
  past: Version[];
  now: Version;
  future: Version[];
  /** The title of the file or the example that the drawing was copied from. */
  title?: string;
  /** The drawing's own name. It gets one with its first change, and the user may give it another. */
  name?: string;
  /** The key of the drawing that was open before this one was started. Undo returns to it once the past is used up. */
  previous?: string;
  /** The key of the drawing that Undo came back from. Redo returns to it once the future is used up. */
  next?: string;
  savedAt?: number;
  /** Whether the drawing is a copy of a file or an example that the user has not changed yet. */
  isCopy?: boolean;
}

export interface Kept {
  key: string;
  work: Work;
}

export const FORMAT = 2;
/** Every drawing's key in localStorage starts with this prefix, and may be the prefix alone. */
const PREFIX = "kappaflow.drawing";
/**
 * Under this key sessionStorage holds the key of the tab's drawing, so that a reload comes back to the same drawing.
 */
const TAB_KEY = "kappaflow.tab";

const textAt = (key: string): string | undefined => attempt(() => localStorage.getItem(key)) ?? undefined;

/** Reads a drawing, and brings one of format 1 up to date. It is stored in the new format when it is next saved. */
function workAt(key: string): Work | undefined {
  return attempt(() => {
    const work = JSON.parse(textAt(key) ?? "") as Work | null;
    if (work?.format !== 1) return work ?? undefined;
    const { past, now, future } = work;
    return {
      ...work,
      format: FORMAT,
      past: past.map(withFractions),
      now: withFractions(now),
      future: future.map(withFractions),
    };
  });
}

function storedDrawings(): Kept[] {
  const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(PREFIX))) ?? [];
  return keys.flatMap((key) => {
    const work = workAt(key);
    return work ? [{ key, work }] : [];
  });
}

/**
 * Returns the drawings that this release can read, the latest first. Drawings in other formats are left as they are.
 */
export function drawings(): Kept[] {
  const readable = storedDrawings().filter(({ work }) => work.format === FORMAT);
  return readable.sort((a, b) => (b.work.savedAt ?? 0) - (a.work.savedAt ?? 0));
}

export function drawingAt(key: string | undefined): Kept | undefined {
  const work = key === undefined ? undefined : workAt(key);
  return key !== undefined && work?.format === FORMAT ? { key, work } : undefined;
}

/** Whether a drawing holds work of the user's, which a blank one and an unchanged copy do not. */
export function isOwnWork({ isCopy, now }: Work): boolean {
  return !isCopy && (now.text.trim() !== "" || now.draft.nodes.length > 0);
}

export function hasNewerFormat(): boolean {
  return storedDrawings().some(({ work }) => work.format > FORMAT);
}

/** The key of the tab's drawing, and the text that was stored under it when the tab last read or wrote it. */
let own: { key: string; text?: string } | undefined;

export function ownKey(): string | undefined {
  return own?.key ?? attempt(() => sessionStorage.getItem(TAB_KEY)) ?? undefined;
}

/** Makes the drawing with this key the tab's own, and returns the key. If no key is given, it makes up a new one. */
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
  try {
    localStorage.setItem(key, text);
  } catch {
    // Storage is full or turned off.
    return false;
  }
  if (key === own?.key) own.text = text;
  return true;
}

/** Gives a kept drawing another name. It keeps its place in the list. */
export function storeName(key: string, name: string): void {
  const work = drawingAt(key)?.work;
  if (work) write(key, { ...work, name });
}

const newerHalf = (versions: Version[]): Version[] => versions.slice(Math.ceil(versions.length / 2));

/** Writes a drawing, and halves its history until it fits. Returns whether it was written. */
function writeWithWhatHistoryFits(key: string, work: Work): boolean {
  if (write(key, work)) return true;
  const { past, future } = work;
  if (past.length + future.length === 0) return false;
  return writeWithWhatHistoryFits(key, { ...work, past: newerHalf(past), future: newerHalf(future) });
}

/** Whether another tab has changed or deleted this tab's drawing. Dropping its history to make room does not count. */
export function isChangedElsewhere(): boolean {
  const currentVersion = (text = "null"): string | undefined =>
    attempt(() => JSON.stringify((JSON.parse(text) as Work | null)?.now));
  return (
    own !== undefined && textAt(own.key) !== own.text && currentVersion(textAt(own.key)) !== currentVersion(own.text)
  );
}

/**
 * Saves the tab's drawing, and returns whether that worked. If storage is full, histories are dropped to make room,
 * starting with those of the oldest drawings.
 */
export function save(work: Work): boolean {
  const key = own && !isChangedElsewhere() ? own.key : adopt();
  const stamped = { ...work, savedAt: Date.now() };
  if (write(key, stamped)) return true;
  for (const other of drawings().toReversed()) {
    if (other.key !== key) write(other.key, { ...other.work, past: [], future: [] });
    if (write(key, stamped)) return true;
  }
  return writeWithWhatHistoryFits(key, stamped);
}
