/** A game is the state of an exercise: the moves made so far, the move that is being entered, and their points. */

import type { Exercise, Move } from "#wasm";
import { useEffect, useState } from "preact/hooks";
import { sentence } from "../../base/text/sentence";
import type { Solver } from "../../base/worker/client";
import { report } from "../../session/status";
import { blankMove } from "./MoveForm";
import { keepGame, keptGame, type Played } from "./storage";

/**
 * The points for a move that is right at the first try. After a mistake or a hint it earns 1, and once shown it earns
 * none.
 */
export const FULL_POINTS = 2;

export interface Game {
  exercise?: Exercise;
  played: Played;
  move: Move;
  /** The points that the current move can still earn. */
  worth: number;
  feedback?: { tone: "right" | "wrong" | "incomplete" | "hint"; text: string };
}

interface Controls {
  edit: (move: Move) => void;
  submit: () => void;
  hint: () => void;
  reveal: () => void;
  restart: () => void;
}

const FRESH: Game = { played: [], move: blankMove("stop"), worth: FULL_POINTS };

/** Plays an exercise against the run in `solver`, and keeps its moves in the tab's storage under `key`. */
export function useGame(solver: Solver, key: string): Game & Controls {
  const [game, setGame] = useState(FRESH);
  /** Has the worker replay the moves, and shows the position or the objection. Returns false if the call failed. */
  const play = async (played: Played, feedback?: Game["feedback"], worth = FULL_POINTS): Promise<boolean> => {
    const outcome = await solver.call(
      "exercise",
      played.map(({ move }) => move),
    );
    if (outcome.kind === "failed" && outcome.crashed) report(outcome.refusal);
    else if (outcome.kind === "failed") {
      const text = [outcome.refusal.message, outcome.refusal.hint]
        .flatMap((part) => (part ? sentence(part) : []))
        .join(" ");
      // A move that is incomplete or cannot be read breaks no rule, and so costs nothing.
      if (outcome.refusal.isUsage) setGame((before) => ({ ...before, feedback: { tone: "incomplete", text } }));
      else setGame((before) => ({ ...before, worth: Math.min(before.worth, 1), feedback: { tone: "wrong", text } }));
    }
    if (outcome.kind !== "done") return outcome.kind !== "failed";

    const exercise = outcome.output;
    setGame({ exercise, played, move: blankMove(exercise.kinds[0]?.[0] ?? "stop"), worth, feedback });
    return true;
  };
  useEffect(() => {
    const { played, worth } = keptGame(key);
    // The kept moves may belong to another reading of the same file. If they are not legal, the game starts afresh.
    void play(played, undefined, worth).then(async (areLegal) => {
      if (!areLegal) await play([]);
    });
  }, [solver]);
  useEffect(() => {
    if (game.exercise) keepGame(key, game);
  }, [game.played, game.worth]);

  const advice = game.exercise?.advice;
  const noun = game.worth > 1 ? "points" : "point";
  const praise = game.worth > 0 ? `Legal, for ${game.worth} ${noun}.` : "Legal.";
  return {
    ...game,
    edit: (move) => setGame((before) => ({ ...before, move })),
    submit: () =>
      void play(
        [...game.played, { move: game.move, points: game.worth }],
        game.move.kind === "next" ? undefined : { tone: "right", text: praise },
      ),
    hint: () =>
      setGame({ ...game, worth: Math.min(game.worth, 1), feedback: { tone: "hint", text: advice?.hint ?? "" } }),
    reveal: () =>
      setGame({
        ...game,
        worth: 0,
        move: advice?.legal ?? game.move,
        feedback: { tone: "hint", text: "One legal move is filled in. Make it, or make another." },
      }),
    restart: () => void play([]),
  };
}
