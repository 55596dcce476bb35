/** The keys of an address, in both directions. docs/sharing.md describes them. */

import type { Choice, FrameRequest } from "../../../pkg/kappaflow";
import { FRONT_EXAMPLE } from "../examples";
import { Refused } from "../../base/worker/protocol";
import { activity } from "../status";
import { frame, position, THE_END, view, VIEWS, writesSlashes, type Run, type View } from "../screen";

export const FORMAT = 1;

export type Keys = Record<string, string | undefined>;

const TEXT_CHOICES = [
  "source",
  "sink",
  "find",
  "rule",
  "setup",
  "capacity",
  "columns",
  "query",
  "language",
  "amount",
  "per",
  "travel",
  "date",
  "terms",
] as const;

export function damaged(cause: string): Refused {
  return new Refused({
    message: `This link is damaged: ${cause}`,
    hint: "Check that all of it was copied, or ask for it again",
  });
}

export function written(keys: Keys): string {
  const parts = Object.entries(keys).flatMap(([key, value]) => (value ? [`${key}=${encodeURIComponent(value)}`] : []));
  return parts.join("&").replaceAll("%2F", "/").replaceAll("%2C", ",");
}

/** The question and the moment on show, without the network. */
export function keysOf({ choice, menu, overview }: Run): Keys {
  const { lambda, pinned, cutLine, pair, time } = position.value;
  const isChosen = lambda !== undefined && (pinned || overview.concurrent);
  return {
    problem: menu.problem,
    algorithm: overview.algorithm,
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
    arcs: choice.directed ? "directed" : choice.undirected ? "undirected" : undefined,
    concepts: choice.concepts?.toString(),
    drop: choice.drop?.join(),
    keep: choice.keep?.join(),
    heuristics: choice.heuristics === undefined ? undefined : choice.heuristics ? "on" : "off",
    step: String(activity.value.compare ? position.value.step : (frame.value?.shows ?? frame.value?.step ?? 0)),
    lambda: isChosen ? frame.value?.lambda?.exact : undefined,
    view: view.value === "flow" ? undefined : view.value,
    labels: writesSlashes.value ? "slash" : undefined,
    cut: cutLine ? "on" : undefined,
    time: time?.toString(),
    pair: pair?.join(),
  };
}

/** Reads an address. A value that makes no sense is left out, and named in `flaws`. */
export class Address {
  readonly flaws: string[] = [];
  private readonly given: URLSearchParams;

  constructor(hash: string) {
    this.given = new URLSearchParams(hash.slice(1) || `example=${FRONT_EXAMPLE.example}&step=answer`);
  }

  has(key: string): boolean {
    return this.given.has(key);
  }

  get(key: string, form = /^/): string | undefined {
    const value = this.given.get(key) || undefined;
    if (value === undefined || form.test(value)) return value;
    this.flaws.push(`${key}=${value}`);
    return undefined;
  }

  private count(key: string): number | undefined {
    const digits = this.get(key, /^\d{1,9}$/);
    return digits === undefined ? undefined : Number(digits);
  }

  private two(key: string, form: RegExp): [number, number] | undefined {
    const [first, second] = this.get(key, form)?.split(/\D+/).map(Number) ?? [];
    return first === undefined || second === undefined ? undefined : [first, second];
  }

  choice(usual: Choice): Choice {
    const problem = this.get("problem") ?? usual.problem;
    const heuristics = this.get("heuristics", /^(on|off)$/);
    const arcs = this.get("arcs", /^(un)?directed$/);
    return {
      problem,
      algorithm: this.get("algorithm") ?? (problem === usual.problem ? usual.algorithm : undefined),
      at: this.get("at")?.split(",") ?? [],
      horizon: this.count("horizon"),
      ...Object.fromEntries(TEXT_CHOICES.map((key) => [key, this.get(key)])),
      decimal: this.get("decimal", /^(comma|point)$/) as Choice["decimal"],
      format: this.get("file-format"),
      // An example's own amount or set-up time holds until the address asks for something else.
      ...(!this.has("amount") && !this.has("problem") && !this.has("horizon") && { amount: usual.amount }),
      ...(!this.has("setup") && !this.has("problem") && { setup: usual.setup }),
      time_step: this.get("time-step"),
      seed: this.get("object")?.split("_") ?? (problem === usual.problem ? usual.seed : undefined),
      background: this.get("background")?.split("_"),
      pixels: this.count("pixels"),
      routes: this.get("routes")?.split(","),
      only_listed: this.get("unlisted", /^forbidden$/) !== undefined,
      ...(arcs && { [arcs]: true }),
      concepts: this.count("concepts"),
      drop: this.get("drop")?.split(","),
      keep: this.get("keep")?.split(","),
      heuristics: heuristics === undefined ? undefined : heuristics === "on",
    };
  }

  moment(): FrameRequest {
    const [step = "0", lambda] = [this.get("step", /^(\d+|end|network|answer)$/), this.get("lambda")];
    const shows = step === "network" || step === "answer" ? step : undefined;
    return {
      step: shows ? 0 : Math.min(step === "end" ? Infinity : Number(step), THE_END),
      shows: this.has("compare") ? undefined : shows,
      time: this.count("time"),
      lambda,
      pinned: lambda !== undefined,
      cutLine: this.get("cut", /^(on|off)$/) === "on",
      pair: this.two("pair", /^\d{1,9},\d{1,9}$/),
    };
  }

  view(): View {
    const name = this.get("view", new RegExp(`^(${VIEWS.join("|")})$`));
    return VIEWS.find((known) => known === name) ?? "flow";
  }

  steps(): [number, number] | undefined {
    const ends = this.two("steps", /^\d{1,9}\.\.\d{1,9}$/);
    return ends && [Math.min(...ends), Math.max(...ends)];
  }
}
