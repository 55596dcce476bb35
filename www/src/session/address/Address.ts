import type { Choice, FrameRequest } from "#wasm";
import { FRONT_EXAMPLE } from "../examples";
import { NETWORK_STYLES, type NetworkStyle } from "../run";
import { WATCHING, type Activity, type Display, type Guide } from "../screen";
import { THE_END } from "../solving";
import { TEXT_CHOICES } from "./keys";

/** Reads the parts of a screen from an address. A value that makes no sense is left out, and is listed in `flaws`. */
export class Address {
  readonly flaws: string[] = [];
  private readonly given: URLSearchParams;

  /** Whether the address opens the front page, because it has no key other than the gallery's search. */
  readonly isFront: boolean;

  constructor(hash: string) {
    this.given = new URLSearchParams(hash.slice(1));
    this.isFront = Array.from(this.given.keys()).every((key) => key === "search");
    if (!this.isFront) return;
    this.given.set("example", FRONT_EXAMPLE.example);
    this.given.set("step", "answer");
  }

  has(key: string): boolean {
    return this.given.has(key);
  }

  /**
   * Returns a key's value, unless it is empty. A value that does not match `form` is listed in `flaws` and left out.
   */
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

  private numberPair(key: string, form: RegExp): [number, number] | undefined {
    const [first, second] = this.get(key, form)?.split(/\D+/).map(Number) ?? [];
    return first === undefined || second === undefined ? undefined : [first, second];
  }

  /** Returns the choices that the address makes. `usual` holds those that its example opens with. */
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
    const step = this.get("step", /^(\d+|end|network|answer)$/) ?? "0";
    const lambda = this.get("lambda");
    const shows = step === "network" || step === "answer" ? step : undefined;
    const stepNumber = step === "end" ? THE_END : Math.min(Number(step), THE_END);
    return {
      step: shows ? 0 : stepNumber,
      shows: this.has("compare") ? undefined : shows,
      time: this.count("time"),
      lambda,
      pinned: lambda !== undefined,
      cutLine: this.get("cut", /^(on|off)$/) === "on",
      pair: this.numberPair("pair", /^\d{1,9},\d{1,9}$/),
    };
  }

  networkStyle(): NetworkStyle {
    const name = this.get("view", new RegExp(`^(${NETWORK_STYLES.join("|")})$`));
    return NETWORK_STYLES.find((known) => known === name) ?? "flow";
  }

  stepRange(): [number, number] | undefined {
    const ends = this.numberPair("steps", /^\d{1,9}\.\.\d{1,9}$/);
    return ends && [Math.min(...ends), Math.max(...ends)];
  }

  mode(): Display["mode"] {
    if (this.has("embed")) return "embed";
    return this.has("present") ? "present" : undefined;
  }

  activity(): Activity {
    const exercise = this.get("practise");
    const rival = this.get("compare");
    if (this.has("drawing")) return { kind: "editing" };
    if (exercise) return { kind: "practising", exercise, seed: this.get("seed") };
    return rival ? { kind: "comparing", rival } : { ...WATCHING, seed: this.get("seed") };
  }

  guide(): Guide | undefined {
    for (const kind of ["paper", "lesson"] as const) {
      const name = this.get(kind);
      if (name) return { kind, name, stop: this.get("stop") };
    }
    return undefined;
  }
}
