/** An exercise takes the place of the run, and lets the student make an algorithm's moves. */

import type { MoveKind } from "#wasm";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { sentence } from "../../base/text/sentence";
import { dropRepeatedClick, isRepeated } from "../../base/widgets/clicks";
import { IconButton } from "../../base/widgets/Icon";
import { Picker } from "../../base/widgets/Picker";
import { Prose } from "../../base/widgets/Prose";
import { visit } from "../../session/address/keys";
import { FIRST_EXAMPLE } from "../../session/examples";
import type { Run } from "../../session/run";
import { begin, guide, leave, type Practising } from "../../session/screen";
import { useOwnRun, type OwnRun } from "../../session/useOwnRun";
import { Diagram } from "../../views/diagram/Diagram";
import { Pseudocode } from "../../views/panels/CodePanel";
import { Legend } from "../../views/panels/Legend";
import { stylesOf } from "../../views/panels/networkStyles";
import { Sentence } from "../../views/panels/Sentence";
import { SlashSwitch, StyleSwitch } from "../../views/panels/switches";
import { KINDS, onOwnNetwork, readSeed, seeded, type Kind } from "./exercises";
import { MoveFields, withNode } from "./MoveForm";
import { keyOf } from "./storage";
import { whyUnsuited } from "./suited";
import { FULL_POINTS, useGame } from "./useGame";
import "./practise.css";

const LARGEST_SEED = 999_999_999;
const SIGNS = { right: "✓", wrong: "✗", incomplete: "Not a move yet:", hint: "Hint:" };

function submitLabel(kind: MoveKind): string {
  if (kind === "next") return "Next subinterval";
  if (kind === "cut") return "Check the cut";
  return "Make the move";
}

/** Draws the exercise's network, and beside it the form for the student's move. */
function Board({
  own: { run, solver },
  task,
  onAnother,
}: {
  own: OwnRun;
  task: string;
  onAnother?: () => void;
}): JSX.Element {
  const game = useGame(
    solver,
    useMemo(() => keyOf(run), [run]),
  );
  const form = useRef<HTMLFormElement>(null);
  const wasSubmitClicked = useRef(false);
  // A move changes the form, so the second half of a double click on its button could land on Hint or Start again.
  const guardClick = (click: MouseEvent): void => {
    if (isRepeated(click) && wasSubmitClicked.current) dropRepeatedClick(click);
    else wasSubmitClicked.current = click.target instanceof HTMLButtonElement && click.target.type === "submit";
  };
  const { exercise, move, feedback } = game;
  useEffect(() => {
    // After each move, the focus goes back to the top of the form.
    if (game.played.length > 0)
      form.current?.querySelector<HTMLElement>("button:not(.term)")?.focus({ preventScroll: true });
  }, [game.played]);
  if (!exercise)
    return (
      <p class="card stage" role={feedback && "alert"}>
        {feedback?.text}
      </p>
    );

  const { available, style } = stylesOf(run.overview, [exercise.pane]);
  const { picture } = exercise.pane;
  const nodes = picture.nodes.map((node, index) =>
    move.nodes.length > 0 ? { ...node, focus: move.nodes.includes(index) } : node,
  );
  const highestLabel = Math.max(run.overview.highestLabel ?? 1, ...nodes.map(({ label }) => label ?? 0));
  const scored = game.played.filter((played) => played.move.kind !== "next");
  const score = `${scored.reduce((sum, { points }) => sum + points, 0)} of ${FULL_POINTS * scored.length}`;
  const isOver = exercise.kinds.length === 0;
  const moveHeading = exercise.interval ? `Your move, on ${exercise.interval}` : "Your move";
  return (
    <>
      <section class="card stage" aria-label="Network">
        <StyleSwitch available={available} style={style}>
          <SlashSwitch run={run} />
          <Legend pane={exercise.pane} style={style} />
        </StyleSwitch>
        <div class="panes">
          <div>
            <Diagram
              run={{ ...run, overview: { ...run.overview, highestLabel } }}
              pane={{ ...exercise.pane, picture: { ...picture, nodes } }}
              step={game.played.length}
              style={style}
              needsBounds
              onPick={(node) => game.edit(withNode(move, node))}
            />
          </div>
        </div>
        <div class="sentence" role="status" tabIndex={0}>
          <Sentence {...exercise.pane} />
        </div>
      </section>
      <form
        ref={form}
        class="card move"
        aria-label="Your move"
        onClickCapture={guardClick}
        onSubmit={(event) => {
          event.preventDefault();
          game.submit();
        }}
      >
        <div class="heading">
          <h2>{isOver ? "Solved" : moveHeading}</h2>
          <p class="score">
            Score <b>{score}</b>
          </p>
        </div>
        {isOver ? (
          <>
            <p>
              The cut proves your flow optimal. You made {scored.length} moves, and scored {score}.
            </p>
            <div class="row">
              {onAnother && (
                <button type="button" class="primary" onClick={onAnother}>
                  Another network
                </button>
              )}
              <button type="button" onClick={game.restart}>
                Start again
              </button>
            </div>
          </>
        ) : (
          <>
            <p class="quiet">
              <Prose text={move.kind === "cut" ? "Last, give the cut that proves your flow optimal." : task} />
            </p>
            <MoveFields
              exercise={exercise}
              names={run.overview.shapes[0]?.nodes.map(({ name }) => name) ?? []}
              move={move}
              onChange={game.edit}
            />
            <div class="row">
              <button class="primary">{submitLabel(move.kind)}</button>
              {move.kind !== "next" && (
                <>
                  <button type="button" onClick={game.hint}>
                    Hint
                  </button>
                  <button type="button" onClick={game.reveal}>
                    Show me
                  </button>
                </>
              )}
              <button type="button" disabled={scored.length === 0} onClick={game.restart}>
                Start again
              </button>
            </div>
          </>
        )}
        <div aria-live="polite">
          {feedback && (
            <p class={`feedback ${feedback.tone}`}>
              <b>{SIGNS[feedback.tone]}</b> <Prose text={feedback.text} />
            </p>
          )}
        </div>
        <Pseudocode code={exercise.panel.code} />
        <p class="counts">{exercise.panel.counts}</p>
      </form>
    </>
  );
}

function practise(exercise: string, seed: string | undefined): void {
  begin({ kind: "practising", exercise, seed }, guide.value);
}

function Settings({ kind, seed, run }: { kind: Kind; seed?: number; run: Run }): JSX.Element {
  // A link to a seeded exercise has an example behind it that the student has never seen, so closing such an exercise
  // goes to the front page.
  const close = (): void => {
    if (seed !== undefined && run.source === FIRST_EXAMPLE) visit("");
    else leave();
  };
  const unsuited = seed === undefined ? undefined : whyUnsuited(run);
  const networks = [
    { name: "seeded", title: "Made from a seed" },
    { name: "own", title: run.source.title },
  ];
  return (
    <section class="card settings" aria-label="Exercise">
      <h2>Practise</h2>
      <Picker
        label="Exercise"
        items={KINDS}
        value={kind.name}
        onPick={(exercise) => practise(exercise, seed?.toString())}
      />
      <Picker
        label="On"
        items={networks}
        value={seed === undefined ? "own" : "seeded"}
        onPick={(name) => practise(kind.name, name === "own" ? undefined : "1")}
      />
      {seed !== undefined && (
        <label class="option" title="The same seed gives everyone the same exercise">
          Seed
          <input
            key={seed}
            type="number"
            required
            min={0}
            max={LARGEST_SEED}
            defaultValue={seed}
            onChange={({ currentTarget }) => {
              if (currentTarget.reportValidity()) practise(kind.name, `${currentTarget.valueAsNumber}`);
            }}
          />
        </label>
      )}
      <IconButton icon="close" label="Leave the exercise" onClick={close} />
      {unsuited && (
        <p class="quiet unsuited">
          {unsuited}, so this network is made from the seed {seed}.
        </p>
      )}
    </section>
  );
}

export function Practise({ exercise, seed: typedSeed, run }: Omit<Practising, "kind"> & { run: Run }): JSX.Element {
  const kind = KINDS.find(({ name }) => name === exercise);
  const seed = readSeed(typedSeed);
  const isSeedValid = typedSeed === undefined || seed !== undefined;
  const shown = typedSeed === undefined ? run : undefined;
  const question = useMemo(() => {
    if (!kind) return undefined;
    if (seed !== undefined) return seeded(kind, seed);
    return shown && onOwnNetwork(kind, shown);
  }, [kind, seed, shown]);
  const { own, refusal } = useOwnRun(question);
  let trouble = refusal?.message;
  if (!kind) trouble = `there is no exercise “${exercise}”`;
  else if (!isSeedValid) trouble = `the seed “${typedSeed}” is not a whole number of up to nine digits`;
  return (
    <>
      <Settings kind={kind ?? KINDS[0]} seed={seed} run={run} />
      {trouble && (
        <p class="card stage" role="alert">
          {sentence(trouble)} Choose another exercise or network.
        </p>
      )}
      {own && kind && (
        <Board
          own={own}
          task={kind.task}
          onAnother={seed === undefined ? undefined : () => practise(exercise, `${seed + 1}`)}
        />
      )}
    </>
  );
}
