/** This dialog lists the drawings that the browser keeps, and lets the user open, rename or delete one. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { dropRepeatedClick } from "../../base/widgets/clicks";
import { Dialog } from "../../base/widgets/Dialog";
import { nameOf } from "./names";
import { Preview } from "./Preview";
import { discard, rename, resume } from "./state";
import { drawingAt, drawings, isOwnWork, ownKey, type Kept, type Work } from "./storage";
import "./drawings.css";

/** Returns the drawings that hold work of the user's, the latest first. */
export function ownDrawings(): Kept[] {
  return drawings().filter(({ work }) => isOwnWork(work));
}

function factsOf({ now: { draft }, savedAt }: Work): string {
  const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
  const facts = [count(draft.nodes.length, "node"), count(draft.arcs.length, "arc")];
  if (savedAt) facts.push(new Date(savedAt).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" }));
  return facts.join(", ");
}

function Row({ kept, onOpen, onChange }: { kept: Kept; onOpen: () => void; onChange: () => void }): JSX.Element {
  const { key, work } = kept;
  const [isConfirming, setConfirming] = useState(false);
  const saveName = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const name = currentTarget.value.trim() || nameOf(work);
    currentTarget.value = name;
    if (name !== nameOf(work)) rename(key, name);
    onChange();
  };
  const remove = (): void => {
    discard(key);
    onChange();
  };
  return (
    <li aria-label={nameOf(work)}>
      <Preview draft={work.now.draft} />
      <input
        type="text"
        aria-label="Name of the drawing"
        maxLength={80}
        defaultValue={nameOf(work)}
        onChange={saveName}
      />
      <p class="quiet">{factsOf(work)}</p>
      <div class="row">
        {isConfirming && (
          <button class="alarming" onClick={remove}>
            Delete it for good
          </button>
        )}
        {!isConfirming && (key === ownKey() ? <b>Open now</b> : <button onClick={onOpen}>Open it</button>)}
        {/* This button stays in its place, so a second press on it takes the first one back. */}
        <button key="delete" class="last" onClick={() => setConfirming(!isConfirming)}>
          {isConfirming ? "Keep it" : "Delete"}
        </button>
      </div>
    </li>
  );
}

export function Drawings({ onClose }: { onClose: () => void }): JSX.Element {
  const [listed, setListed] = useState(ownDrawings);
  const open = (key: string): void => {
    // The drawing is read again, because another tab may have changed it while the dialog was open.
    resume(drawingAt(key));
    onClose();
  };
  return (
    <Dialog title="Your drawings" onClose={onClose}>
      <ul class="drawings" onClickCapture={dropRepeatedClick}>
        {listed.map((kept) => (
          <Row key={kept.key} kept={kept} onOpen={() => open(kept.key)} onChange={() => setListed(ownDrawings())} />
        ))}
      </ul>
      {listed.length === 0 && <p class="quiet">This browser keeps no drawings now.</p>}
    </Dialog>
  );
}
