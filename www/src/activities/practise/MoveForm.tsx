/** These fields let the student enter a move: its kind, its nodes and its numbers. */

import type { Exercise, Move, MoveKind } from "#wasm";
import type { JSX } from "preact";

/** The number of nodes that each kind of move takes. Choosing one more starts the choice afresh. */
const MOST_NODES: Record<MoveKind, number> = {
  push: 2,
  bipush: 3,
  split: 3,
  relabel: 1,
  path: Infinity,
  cut: Infinity,
  stop: 0,
  next: 0,
};

const NODE_PROMPTS: Record<MoveKind, string> = {
  push: "Choose two nodes: from, to",
  bipush: "Choose three nodes: from, through, to",
  split: "Choose the nodes of the move whose amount bends",
  relabel: "Choose a node",
  path: "Choose the path's nodes, from the source to the sink",
  stop: "This claims that the flow is optimal.",
  cut: "Choose every node on the source's side of the cut",
  next: "This subinterval is done.",
};

export function blankMove(kind: MoveKind): Move {
  return { kind, nodes: [], amount: "", lambda: "" };
}

/** Adds a node to a move. Choosing the last node again removes it, and in a cut so does choosing any node again. */
export function withNode(move: Move, node: number): Move {
  const { kind, nodes } = move;
  if (MOST_NODES[kind] === 0) return move;
  const isChosenAgain = kind === "cut" ? nodes.includes(node) : nodes.at(-1) === node;
  if (isChosenAgain) return { ...move, nodes: nodes.toSpliced(nodes.lastIndexOf(node), 1) };
  return { ...move, nodes: nodes.length < MOST_NODES[kind] ? [...nodes, node] : [node] };
}

/** Writes the chosen nodes as a set or a path. If there are none, it says which to choose. */
function describeNodes(kind: MoveKind, chosen: (string | undefined)[]): string {
  if (chosen.length === 0) return NODE_PROMPTS[kind];
  return kind === "cut" ? `S = {${chosen.join(", ")}}` : chosen.join(" → ");
}

interface Props {
  exercise: Exercise;
  names: string[];
  move: Move;
  onChange: (move: Move) => void;
}

export function MoveFields({ exercise: { kinds, interval }, names, move, onChange }: Props): JSX.Element {
  const { kind, nodes } = move;
  const chosen = nodes.map((node) => names[node]);
  const hasAmount = ["push", "bipush", "path"].includes(kind);
  const typeLambda = ({ currentTarget }: { currentTarget: HTMLButtonElement }): void => {
    onChange({ ...move, amount: `${move.amount}λ` });
    currentTarget.form?.querySelector("input")?.focus();
  };
  const field = (key: "amount" | "lambda", label: string, placeholder = ""): JSX.Element => (
    <label>
      {label}
      <input
        type="text"
        autocomplete="off"
        placeholder={placeholder}
        value={move[key]}
        onInput={({ currentTarget }) => onChange({ ...move, [key]: currentTarget.value })}
      />
    </label>
  );
  return (
    <>
      {kinds.length > 1 && (
        <div class="row" role="group" aria-label="Kind of move">
          {kinds.map(([name, title]) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === kind}
              onClick={() => onChange({ ...blankMove(name), nodes: nodes.slice(0, MOST_NODES[name]) })}
            >
              {title}
            </button>
          ))}
        </div>
      )}
      {MOST_NODES[kind] > 0 && (
        <div class="row nodes" role="group" aria-label="Nodes">
          {names.map((name, node) => (
            <button
              key={node}
              type="button"
              aria-pressed={nodes.includes(node)}
              onClick={() => onChange(withNode(move, node))}
            >
              {name}
            </button>
          ))}
          <button type="button" disabled={nodes.length === 0} onClick={() => onChange({ ...move, nodes: [] })}>
            Clear
          </button>
        </div>
      )}
      <div class="row fields">
        <p class={nodes.length > 0 ? "way" : "quiet"} aria-live="polite">
          {describeNodes(kind, chosen)}
        </p>
        {kind === "relabel" && field("amount", "New label")}
        {hasAmount && field("amount", "Amount", interval && "a+bλ")}
        {hasAmount && interval && (
          <button type="button" class="square" aria-label="Type λ" title="Or type the word lambda" onClick={typeLambda}>
            λ
          </button>
        )}
        {kind === "split" && field("lambda", "At λ")}
        {kind === "path" && interval && field("lambda", "Up to λ", "the end")}
      </div>
    </>
  );
}
