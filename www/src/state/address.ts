/** Keeps the page's address and its state in step: #example=two-by-three&algorithm=bipush&step=7&lambda=1/4 */

import { effect } from "@preact/signals";
import { EXAMPLES, FIRST_EXAMPLE } from "../examples";
import { activity, ACTIVITY_KEYS } from "./activity";
import { ask, questionOf } from "./session";
import { editing, failure, frame, position, run, view, VIEWS, type Run } from "./store";

/** Browsers limit how often a page may rewrite its address. */
const WRITE_INTERVAL_MS = 350;

let timer: ReturnType<typeof setTimeout> | undefined;
let lastWrite = 0;
/** The run that the current entry of the history describes. */
let addressed: Run | undefined;
let reading = 0;

async function read(): Promise<void> {
  clearTimeout(timer);
  const given = new URLSearchParams(location.hash.slice(1));
  const get = (key: string): string | undefined => given.get(key) || undefined;
  if (given.has("drawing")) {
    editing.value ??= {};
    return;
  }
  activity.value = Object.fromEntries(ACTIVITY_KEYS.map((key) => [key, get(key)]));
  const example = EXAMPLES.find((known) => known.example === get("example"));
  const { source, choice } = questionOf(example ?? FIRST_EXAMPLE);
  if (get("problem") && get("problem") !== choice.problem)
    Object.assign(choice, { problem: get("problem"), algorithm: undefined });
  choice.algorithm = get("algorithm") ?? choice.algorithm;
  choice.at = get("at")?.split(",") ?? [];
  choice.horizon = /^\d{1,9}$/.test(get("horizon") ?? "") ? Number(get("horizon")) : undefined;
  [choice.find, choice.rule, choice.setup] = [get("find"), get("rule"), get("setup")];
  const count = /^\d{1,4}$/.test(get("concepts") ?? "") ? Number(get("concepts")) : undefined;
  choice.concepts = {
    query: get("query"),
    concepts: count,
    language: get("language"),
    drop: get("drop")?.split(",") ?? [],
    keep: get("keep")?.split(",") ?? [],
  };
  choice.heuristics = get("heuristics") === "on";
  view.value = VIEWS.find((known) => known === get("view")) ?? "flow";
  const step = get("step") === "end" ? Infinity : Math.trunc(Number(get("step")));
  const lambda = get("lambda");
  reading++;
  await ask({ source, choice }, { step: step > 0 ? Math.min(step, 2 ** 31) : 0, lambda, pinned: lambda !== undefined });
  reading--;
  addressed = run.value;
  if (get("example") && !example)
    failure.value = { message: `There is no example “${get("example") ?? ""}”, so this is the first one.` };
}

function describe({ source, choice, menu, overview }: Run): string {
  const { lambda, pinned } = position.value;
  const isChosen = lambda !== undefined && (pinned || overview.concurrent);
  const parts = {
    example: source.example,
    problem: menu.problem,
    algorithm: overview.algorithm,
    at: choice.at.join(","),
    horizon: choice.horizon?.toString(),
    find: choice.find,
    rule: choice.rule,
    setup: choice.setup,
    query: choice.concepts?.query,
    concepts: choice.concepts?.concepts?.toString(),
    language: choice.concepts?.language,
    drop: choice.concepts?.drop?.join(),
    keep: choice.concepts?.keep?.join(),
    heuristics: choice.heuristics ? "on" : undefined,
    step: String(frame.value?.step ?? 0),
    lambda: isChosen ? frame.value?.lambda?.exact : undefined,
    view: view.value === "flow" ? undefined : view.value,
    ...activity.value,
  };
  const written = Object.entries(parts).flatMap(([key, value]) =>
    value ? [`${key}=${encodeURIComponent(value)}`] : [],
  );
  if (source.isDrawing || editing.value) return "#drawing";
  // A file of the user's is not in the address, so the address must not claim to restore it.
  return source.example ? `#${written.join("&").replaceAll("%2F", "/").replaceAll("%2C", ",")}` : "#";
}

export function followAddress(): void {
  addEventListener("hashchange", () => void read());
  void read();
  effect(() => {
    const current = run.value;
    if (!current) return;
    const address = describe(current);
    if (reading > 0) return;
    const write = (): void => {
      const isSameEntry = current === addressed || address === location.hash;
      history[isSameEntry ? "replaceState" : "pushState"](null, "", address);
      [addressed, lastWrite] = [current, performance.now()];
    };
    clearTimeout(timer);
    const wait = lastWrite + WRITE_INTERVAL_MS - performance.now();
    if (wait > 0 && current === addressed) timer = setTimeout(write, wait);
    else write();
  });
}
