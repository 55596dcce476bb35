/** The drawings that this browser keeps. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../../base/widgets/Dialog";
import { resume } from "./state";
import { drawings, forget, ownKey, type Kept } from "./storage";

/** Those that the tab could change to. A blank one, or a copy with nothing of the user's in it, is not worth listing. */
export function otherDrawings(): Kept[] {
  return drawings().filter(({ key, work }) => key !== ownKey() && !work.isCopy && work.now.text.trim());
}

export function Drawings({ onClose }: { onClose: () => void }): JSX.Element {
  const [kept, setKept] = useState(otherDrawings);
  const [doomed, setDoomed] = useState<string>();
  const open = (chosen: Kept): void => {
    resume(chosen);
    onClose();
  };
  const remove = (key: string): void => {
    if (key === doomed) forget(key);
    setDoomed(key);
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
            <button onClick={() => remove(key)}>{key === doomed ? "Delete it for good?" : "Delete"}</button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
