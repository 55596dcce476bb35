/** The editor takes the place of the network and the pseudocode. Its code is loaded when it is first opened. */

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Dialog } from "../../base/widgets/Dialog";
import { fieldsOf } from "../../base/widgets/form";
import { openText } from "../../session/opening";
import { NO_CHOICE } from "../../session/question";
import { isRunBehind, run, type Editing } from "../../session/screen";
import { withNode } from "./draft";
import { Drawings, ownDrawings } from "./Drawings";
import { generateNetwork, generateTable } from "./generate";
import { Inspector } from "./Inspector";
import { arranged, freePlace, tidied } from "./place";
import { Sheet, type Tool } from "./Sheet";
import {
  canStep,
  change,
  draft,
  isRefused,
  moveNodes,
  resumeOwn,
  selected,
  startCopy,
  startDrawing,
  stepThroughHistory,
  work,
} from "./state";
import { isOwnWork, ownKey } from "./storage";
import { TextPane } from "./TextPane";
import "./editor.css";

const TOOLS: [tool: Tool, label: string, hint: string][] = [
  [
    "node",
    "Nodes",
    "Click the sheet to add a node, and drag from node to node to add an arc.  By keyboard, Enter on Nodes adds one.",
  ],
  ["arc", "Arcs", "Drag from node to node, or choose the node that the arc leaves and then the one that it enters."],
  ["select", "Move", "Drag a node to move it, or use the arrow keys. Choose a node or an arc to change it."],
];

/** The dialog that generates a random network or table from a problem, a size and a seed. */
function Generator({ onClose }: { onClose: () => void }): JSX.Element {
  // The menu is read once, so that a run that ends while the dialog is open does not change the selected problem.
  const [menu] = useState(() => run.peek()?.menu);
  const generate = (event: SubmitEvent): void => {
    const field = fieldsOf(event);
    const problem = field("problem");
    const size = Number(field("size"));
    const seed = Number(field("seed"));
    const table = generateTable(problem, size, seed);
    const title = menu?.problems.find(({ name }) => name === problem)?.title ?? problem;
    const name = `${title}, size ${size}, seed ${seed}`;
    if (table === undefined) startDrawing({ draft: arranged(generateNetwork(problem, size, seed)), problem, name });
    else void openText(table, { ...NO_CHOICE, problem });
    onClose();
  };
  return (
    <Dialog title="Generate" onClose={onClose}>
      <form class="generator" onSubmit={generate}>
        <label>
          For
          <select name="problem">
            {menu?.problems
              .filter(({ name }) => name !== "segment")
              .map(({ name, title }) => (
                <option key={name} value={name} selected={name === menu.problem}>
                  {title}
                </option>
              ))}
          </select>
        </label>
        <label>
          Size <input type="number" name="size" required min={4} max={100} defaultValue={8} />
        </label>
        <label>
          Seed <input type="number" name="seed" required min={1} max={1e9} defaultValue={1} />
        </label>
        <button class="primary">Generate it</button>
      </form>
    </Dialog>
  );
}

/** Draws the editor. `children` show the answer of the last run, and are left out unless that run is of this drawing. */
export function Editor({
  offer,
  notice,
  skipsCopies = false,
  children,
}: Omit<Editing, "kind"> & { children: ComponentChildren }): JSX.Element {
  const [tool, setTool] = useState<Tool>("node");
  const [isGenerating, setGenerating] = useState(false);
  const [isListing, setListing] = useState(false);
  const solved = isRunBehind.value || draft.value.arcs.length === 0 ? undefined : run.value;
  const isEarlier = solved !== undefined && isRefused.value;

  useEffect(() => {
    if (offer) startCopy(offer);
    else resumeOwn(skipsCopies);
    const undoOrRedo = (event: KeyboardEvent): void => {
      if (!(event.ctrlKey || event.metaKey) || !/^[zy]$/i.test(event.key)) return;
      // In a dialog, these keys belong to its text fields.
      if (document.querySelector("dialog[open]")) return;
      event.preventDefault();
      stepThroughHistory(event.shiftKey || /y/i.test(event.key) ? "future" : "past");
    };
    addEventListener("keydown", undoOrRedo);
    return () => removeEventListener("keydown", undoOrRedo);
  }, []);
  const hasDrawings = useMemo(() => ownDrawings().length > 0, [ownKey(), isOwnWork(work.value), isListing]);
  const pickTool = (picked: Tool, { detail }: MouseEvent): void => {
    const isByKeyboard = detail === 0;
    if (picked === "node" && tool === "node" && isByKeyboard) {
      change(withNode(draft.value, freePlace(draft.value.nodes.flatMap(({ place }) => place ?? []))));
      selected.value = `node:${draft.value.nodes.at(-1)?.id ?? ""}`;
    }
    setTool(picked);
  };
  const startAfresh = (): void => {
    startDrawing();
    setTool("node");
  };
  return (
    <>
      <section class="card stage editor" aria-label="Editor">
        <div class="row tools">
          <div class="switch">
            {TOOLS.map(([name, label]) => (
              <button key={name} aria-pressed={name === tool} onClick={(event) => pickTool(name, event)}>
                {label}
              </button>
            ))}
          </div>
          <span class="gap" />
          <button disabled={!canStep("past")} onClick={() => stepThroughHistory("past")}>
            Undo
          </button>
          <button disabled={!canStep("future")} onClick={() => stepThroughHistory("future")}>
            Redo
          </button>
          <button disabled={draft.value.arcs.length === 0} onClick={() => moveNodes(tidied(draft.value), "")}>
            Tidy
          </button>
          <button onClick={startAfresh}>New</button>
          <button onClick={() => setGenerating(true)}>Generate</button>
          <button disabled={!hasDrawings} onClick={() => setListing(true)}>
            Drawings
          </button>
        </div>
        {notice && <p class="notice">{notice}</p>}
        <Sheet tool={tool} shape={solved?.overview.shapes[0]} />
        <Inspector hint={TOOLS.find(([name]) => name === tool)?.[2] ?? ""} />
        <p class={isEarlier ? "outcome earlier" : "outcome"} role="status">
          {isEarlier && "Earlier network: "}
          {solved?.overview.summary}
        </p>
      </section>
      <TextPane />
      <section class={isEarlier ? "card plot earlier" : "card plot"} aria-label="Plot">
        {isEarlier && <p class="earlier-label">This is the answer of the earlier network.</p>}
        {solved ? children : <p class="notice alone">The answer appears once the network can be solved.</p>}
      </section>
      {isListing && <Drawings onClose={() => setListing(false)} />}
      {isGenerating && <Generator onClose={() => setGenerating(false)} />}
    </>
  );
}
