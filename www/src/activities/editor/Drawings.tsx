/** This dialog lists the drawings that the browser keeps, and lets the user open or delete one. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../../base/widgets/Dialog";
import { resume } from "./state";
import { drawings, forget, ownKey, type Kept } from "./storage";

/** Returns the drawings that the tab could change to. Blank drawings and unchanged copies are left out. */
export function otherDrawings(): Kept[] {
  return drawings().filter(({ key, work }) => key !== ownKey() && !work.isCopy && work.now.text.trim());
}

export function Drawings({ onClose }: { onClose: () => void }): JSX.Element {
  const [kept, setKept] = useState(otherDrawings);
  // The first click on Delete only asks for confirmation, and the second click deletes the drawing.
  const [keyToDelete, setKeyToDelete] = useState<string>();
  const open = (chosen: Kept): void => {
    resume(chosen);
    onClose();
  };
  const remove = (key: string): void => {
    if (key === keyToDelete) forget(key);
    setKeyToDelete(key);
    setKept(otherDrawings());
  };
  return (
    <Dialog title="Your other drawings" onClose={onClose}>
      <ul class="drawings">
        {kept.map(({ key, work }) => (
          <li key={key} class="row">
            <p>
              <b>{work.title ?? "My drawing"}</b>{" "}
              <span class="quiet">
                {work.now.draft.nodes.length} nodes, {work.now.draft.arcs.length} arcs
                {work.savedAt &&
                  `, ${new Date(work.savedAt).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" })}`}
              </span>
            </p>
            <button onClick={() => open({ key, work })}>Open it</button>
            <button onClick={() => remove(key)}>{key === keyToDelete ? "Delete it for good?" : "Delete"}</button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
