/** Opens the built site with clocks around its calls into WebAssembly. The site itself holds no code for this. */

import type { Browser, Page } from "@playwright/test";
import type { Given } from "./networks.js";

interface TraceEvent {
  name: string;
  ts: number;
  /** The thread's own clock, in microseconds. */
  tts?: number;
  args: { data?: { message?: string } };
}

/** Runs in the worker, ahead of its own code. */
function installProbe(): void {
  const instantiate = WebAssembly.instantiate;
  const timed = async (module: WebAssembly.Module, imports: WebAssembly.Imports): Promise<object> => {
    const { exports } = await instantiate(module, imports);
    const stamped = ["files_read", "opened_run", "playback_frame"].map((name) => {
      const call = (...given: unknown[]): unknown => {
        console.timeStamp(name);
        const result = (exports[name] as (...given: unknown[]) => unknown)(...given);
        console.timeStamp(name);
        return result;
      };
      return [name, call] as const;
    });
    Object.assign(globalThis, { memory: exports.memory });
    return { module, instance: { exports: { ...exports, ...Object.fromEntries(stamped) } } };
  };
  Object.assign(WebAssembly, { instantiate: timed });
}

export async function visit(browser: Browser, address: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
  page.setDefaultTimeout(120_000);
  await page.route("**/worker-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${installProbe.toString()})();${await response.text()}` });
  });
  await page.goto(`${address}#step=0`);
  await page.getByRole("status").waitFor();
  return page;
}

/** Opens a file, and waits until its run is on show. */
export async function open(page: Page, { name, buffer }: Given): Promise<void> {
  const sentence = await page.getByRole("status").textContent();
  await page.locator("header input[type=file]").setInputFiles({ name, buffer, mimeType: "text/plain" });
  const changed = page.getByRole("status").filter({ hasNotText: sentence ?? "" });
  await changed.or(page.getByRole("alert")).first().waitFor();
  if (await page.getByRole("alert").isVisible()) throw new Error(await page.getByRole("alert").innerText());
}

/** From a file's answer to the steps of FIFO push-relabel, of which there are many. */
export async function recordFifo(page: Page): Promise<void> {
  await page.getByRole("button", { name: "Steps", exact: true }).click();
  await page.getByRole("slider", { name: "Step", exact: true }).waitFor();
  await page.getByRole("combobox", { name: "Algorithm" }).selectOption("fifo");
  await page.getByRole("heading", { name: /FIFO/ }).waitFor();
}

/** The CPU milliseconds between each pair of equal time stamps that are set during `work`, by their name. */
export async function clocked(page: Page, work: () => Promise<void>): Promise<(name: string) => number[]> {
  const browser = page.context().browser();
  await browser?.startTracing(page, { categories: ["devtools.timeline"] });
  await work();
  const { traceEvents } = JSON.parse(String(await browser?.stopTracing())) as { traceEvents: TraceEvent[] };
  return (name) => {
    const stamps = traceEvents.filter((event) => event.name === "TimeStamp" && event.args.data?.message === name);
    const clocks = stamps.sort((a, b) => a.ts - b.ts).map(({ tts }) => tts ?? NaN);
    return clocks.flatMap((clock, index) => (index % 2 === 1 ? [(clock - (clocks[index - 1] ?? NaN)) / 1000] : []));
  };
}

/** WebAssembly's memory never shrinks, so this is also its peak. */
export async function memoryBytes(page: Page): Promise<number> {
  const worker = page.workers().at(-1);
  if (!worker) throw new Error("the page has no worker");
  return worker.evaluate(() => (Reflect.get(globalThis, "memory") as WebAssembly.Memory).buffer.byteLength);
}
