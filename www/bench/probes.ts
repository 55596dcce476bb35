/** Opens the built site with clocks around its calls into WebAssembly. The site itself holds no code for this. */

import type { Browser, Page } from "@playwright/test";
import type { Given } from "./networks.js";

export interface Probe {
  /** The milliseconds that each export took when it was last called. */
  ms: Record<string, number>;
  memory: WebAssembly.Memory;
}

/** Runs in the worker, ahead of its own code. */
function installProbe(): void {
  const instantiate = WebAssembly.instantiate;
  const timed = async (module: WebAssembly.Module, imports: WebAssembly.Imports): Promise<object> => {
    const { exports } = await instantiate(module, imports);
    const probe: Probe = { ms: {}, memory: exports.memory as WebAssembly.Memory };
    const clocked = ["files_read", "opened_run", "recording_frame"].map((name) => {
      const call = (...given: unknown[]): unknown => {
        const began = performance.now();
        const result = (exports[name] as (...given: unknown[]) => unknown)(...given);
        probe.ms[name] = performance.now() - began;
        return result;
      };
      return [name, call] as const;
    });
    Object.assign(globalThis, { probe });
    return { module, instance: { exports: { ...exports, ...Object.fromEntries(clocked) } } };
  };
  Object.assign(WebAssembly, { instantiate: timed });
}

export async function visit(browser: Browser, address: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
  page.setDefaultTimeout(600_000);
  await page.route("**/worker-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${installProbe.toString()})();${await response.text()}` });
  });
  await page.goto(address);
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

export async function probed(page: Page): Promise<{ ms: Probe["ms"]; bytes: number }> {
  const worker = page.workers().at(-1);
  if (!worker) throw new Error("the page has no worker");
  return worker.evaluate(() => {
    const { ms, memory } = Reflect.get(globalThis, "probe") as Probe;
    return { ms, bytes: memory.buffer.byteLength };
  });
}
