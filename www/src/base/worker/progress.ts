/** The worker tells the page how far a long call has come. */

export interface Progress {
  kind: "progress";
  done: string;
}

const INTERVAL_MS = 100;

let lastReport = 0;

export function reportProgress(count: number, unit: string, ending = "so far"): void {
  if (performance.now() - lastReport < INTERVAL_MS) return;
  lastReport = performance.now();
  postMessage({ kind: "progress", done: `${count.toLocaleString("en")} ${unit} ${ending}` } satisfies Progress);
}
