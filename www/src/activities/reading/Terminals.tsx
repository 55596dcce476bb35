import type { Choice, Menu } from "#wasm";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Picker } from "../../base/widgets/Picker";
import { isSettled } from "../../session/status";

const LABELS = { source: "Source", sink: "Sink" };
type End = keyof typeof LABELS;

/** Writes names as the value of the option `source` or `sink`. Several names are quoted and joined by commas. */
function listed(names: string[]): string | undefined {
  return names.length > 1 ? names.map((name) => JSON.stringify(name)).join() : names[0];
}

/**
 * Lets the user choose the sources and the sinks. Each pick solves the network again, unless "Several" is ticked, in
 * which case the picks add up until Solve is pressed.
 */
export function Terminals({
  menu: { nodes, terminals: [source, sink] = [[], []], hasMoreNodes },
  choice,
  onSolve,
}: {
  menu: Menu;
  choice: Choice;
  onSolve: (changes: Partial<Choice>) => void;
}): JSX.Element {
  const [picked, setPicked] = useState({ source, sink });
  // A pick that was refused gives way to the terminals of the answer, once its message has been dismissed.
  useEffect(() => {
    if (isSettled.value) setPicked({ source, sink });
  }, [isSettled.value]);
  const [isSeveral, setSeveral] = useState(source.length > 1 || sink.length > 1);
  const solve = (ends: typeof picked): void => onSolve({ source: listed(ends.source), sink: listed(ends.sink) });
  const pick = (end: End, name: string): void => {
    const other = end === "source" ? "sink" : "source";
    const isPicked = picked[end].includes(name);
    const rest = picked[end].filter((own) => isSeveral && own !== name);
    const next = { ...picked, [end]: isSeveral && isPicked ? rest : [...rest, name] };
    // Picking the other end's node swaps the two ends. With "Several", the node just leaves the other end.
    if (picked[other].includes(name))
      next[other] = isSeveral ? picked[other].filter((own) => own !== name) : picked[end];
    setPicked(next);
    if (!isSeveral) solve(next);
  };
  const menuOf = (end: End): JSX.Element => (
    <Picker
      label={LABELS[end]}
      items={[{ name: "", title: picked[end].join(", ") || "…" }, ...nodes.map((name) => ({ name, title: name }))]}
      value=""
      onPick={(name) => pick(end, name)}
    />
  );
  const fieldOf = (end: End): JSX.Element => (
    <label class="picker typed">
      <span class="quiet">{LABELS[end]}</span>
      <input
        type="text"
        placeholder="names, as a,b"
        defaultValue={[choice[end] ?? picked[end]].flat().join()}
        onChange={({ currentTarget }) => onSolve({ [end]: currentTarget.value.trim() || undefined })}
      />
    </label>
  );
  if (hasMoreNodes)
    return (
      <>
        {fieldOf("source")}
        {fieldOf("sink")}
      </>
    );
  return (
    <>
      {menuOf("source")}
      {menuOf("sink")}
      <div class="several">
        <label class="option">
          <input type="checkbox" checked={isSeveral} onChange={() => setSeveral(!isSeveral)} /> Several
        </label>
        {isSeveral && <button onClick={() => solve(picked)}>Solve</button>}
      </div>
    </>
  );
}
