/** The moves made so far, the one being made, and the score. */

import type { Exercise, Move } from "#wasm";
import { useEffect, useState } from "preact/hooks";
import { sentence } from "../../base/text/sentence";
import type { Solver } from "../../base/worker/client";
import { report } from "../../session/status";
import { blank } from "./MoveForm";
import { keepGame, keptGame, type Played } from "./storage";

/** For a move at the first try. A slip or a hint leaves 1, and being shown the move leaves none. */
export const FULL_POINTS = 2;

export interface Game {
  exercise?: Exercise;
  played: Played;
  move: Move;
  /** What the move in hand can still earn. */
  worth: number;
  feedback?: { tone: "right" | "wrong" | "hint"; text: string };
}

interface Controls {
  edit: (move: Move) => void;
  submit: () => void;
  hint: () => void;
  reveal: () => void;
  restart: () => void;
}

const FRESH: Game = { played: [], move: blank("stop"), worth: FULL_POINTS };

export function useGame(solver: Solver, key: string): Game & Controls {
  const [game, setGame] = useState(FRESH);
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
      setGame((before) => ({ ...before, worth: Math.min(before.worth, 1), feedback: { tone: "wrong", text } }));
    }
    if (outcome.kind !== "done") return outcome.kind !== "failed";

    const exercise = outcome.output;
    setGame({ exercise, played, move: blank(exercise.kinds[0]?.[0] ?? "stop"), worth, feedback });
    return true;
  };
  useEffect(() => {
    const { played, worth } = keptGame(key);
    // Kept moves may be those of another reading of the same file.
    void play(played, undefined, worth).then((fit) => fit || play([]));
  }, [solver]);
  useEffect(() => game.exercise && keepGame(key, game), [game.played, game.worth]);

  const advice = game.exercise?.advice;
  const praise = game.worth > 0 ? `Legal, for ${game.worth} point${game.worth > 1 ? "s" : ""}.` : "Legal.";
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
