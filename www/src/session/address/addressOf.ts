/** The address of a screen. Address.ts reads what this file writes. */

import type { Choice } from "#wasm";
import { FRONT_CHOICE } from "../frontExample";
import { rivalOf, settledChoice } from "../run";
import { isFront, type Screen, type Shown } from "../screen";
import { FORMAT, TEXT_CHOICES, written, type Keys } from "./keys";
import { nameOf } from "./sources";

/** The keys of the front page as it opens, for which the empty address stands. */
const FRONT_KEYS = { ...FRONT_CHOICE, step: "answer" };

function directionOf({ directed, undirected }: Choice): string | undefined {
  if (directed) return "directed";
  return undirected ? "undirected" : undefined;
}

function onOrOff(setting: boolean | undefined): string | undefined {
  if (setting === undefined) return undefined;
  return setting ? "on" : "off";
}

/** Returns the keys of a choice that names its problem and its algorithm. */
export function choiceKeys(choice: Choice): Keys {
  return {
    problem: choice.problem,
    algorithm: choice.algorithm,
    at: choice.at?.join(),
    horizon: choice.horizon?.toString(),
    ...Object.fromEntries(TEXT_CHOICES.map((key) => [key, choice[key]?.toString()])),
    decimal: choice.decimal,
    "time-step": choice.time_step?.toString(),
    object: choice.seed?.join("_"),
    background: choice.background?.join("_"),
    pixels: choice.pixels?.toString(),
    routes: choice.routes?.join(),
    unlisted: choice.only_listed ? "forbidden" : undefined,
    "file-format": choice.format,
    arcs: directionOf(choice),
    concepts: choice.concepts?.toString(),
    drop: choice.drop?.join(),
    keep: choice.keep?.join(),
    heuristics: onOrOff(choice.heuristics),
  };
}

/** Returns the keys of a run's choices and of its moment. They do not name the network. */
export function runKeys({ kind, display }: Screen, { run, moment, frame }: Shown): Keys {
  // Unless it is pinned, a λ holds only while the step's lane covers it.
  const holds = moment.pinned || run.overview.concurrent || moment.lambda === frame.lambda?.exact;
  const hasChosenLambda = moment.lambda !== undefined && holds;
  return {
    ...choiceKeys(settledChoice(run)),
    // The clock of a comparison may be past the end of this run.
    step: String(kind === "comparing" ? moment.step : (frame.shows ?? frame.step)),
    lambda: hasChosenLambda ? frame.lambda?.exact : undefined,
    view: display.networkStyle === "flow" ? undefined : display.networkStyle,
    labels: display.writesSlashes ? "slash" : undefined,
    cut: moment.cutLine ? "on" : undefined,
    time: moment.time?.toString(),
    pair: moment.pair?.join(),
  };
}

/** Returns the keys of the lesson or the paper, and of the exercise or the comparison. */
export function activityKeys(screen: Screen): Keys {
  const { guide } = screen;
  const keys: Keys = guide ? { [guide.kind]: guide.name, stop: guide.stop } : {};
  if (screen.kind === "practising") return { ...keys, practise: screen.exercise, seed: screen.seed };
  if (screen.kind === "comparing")
    return { ...keys, compare: (screen.shown && rivalOf(screen.shown.run, screen.rival)) ?? screen.rival };
  if (screen.kind === "watching") return { ...keys, seed: screen.seed };
  return keys;
}

function modeKeys({ display: { mode, isNetworkOnly, stepRange } }: Screen): Keys {
  if (mode === "embed") return { embed: "on", steps: stepRange?.join("..") };
  if (mode === "present") return { present: isNetworkOnly ? "network" : "on" };
  return {};
}

/** The network's name comes last, so that a link that is cut off anywhere is known to be damaged. */
function link(keys: Keys, name: Keys): string {
  return `#${written({ format: String(FORMAT), ...keys, ...name })}`;
}

/** Returns a whole URL that can be given to others. */
export function fullLink(keys: Keys, name: Keys): string {
  return new URL(link(keys, name), location.href).href;
}

/** Returns the address of a screen. There is none before the first run, or while the user's files are being packed. */
export function addressOf(screen: Screen): string | undefined {
  const { shown } = screen;
  if (!shown) return undefined;
  const around = { ...activityKeys(screen), ...modeKeys(screen) };
  const search = isFront(screen) ? screen.display.search : undefined;
  const keys = { ...runKeys(screen, shown), ...around, search };
  if (isFront(screen) && written(keys) === written({ ...FRONT_KEYS, search })) return `#${written({ search })}`;
  if (screen.kind === "editing") return ["#drawing", written(around)].filter(Boolean).join("&");
  const name = nameOf(shown.run);
  if (!name) return undefined;
  return name.example ? `#${written({ ...name, ...keys })}` : link(keys, name);
}
