/** Recording a trace of a million steps on the largest network that is drawn, and seeking in it. */

import type { Page } from "@playwright/test";
import { layers } from "./networks.js";
import { open, probed } from "./probes.js";
import type { Row } from "./report.js";

const SEEKS = 100;

/** Runs in the page: the milliseconds from moving the slider until the document shows that step. */
function seek(step: number): Promise<number> {
  const slider = document.querySelector<HTMLInputElement>(".track input");
  const counter = document.querySelector(".counter");
  if (!slider || !counter) throw new Error("the page has no timeline");
  const began = performance.now();
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!counter.textContent.startsWith(`Step ${step} `)) return;
      observer.disconnect();
      const ms = performance.now() - began;
      // The next seek is not to wait for this one to be painted.
      requestAnimationFrame(() => setTimeout(resolve, 50, ms));
    });
    observer.observe(counter, { characterData: true, childList: true, subtree: true });
    slider.value = `${step}`;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

export async function trace(page: Page): Promise<Row[]> {
  await open(page, layers(600, 3000, 13));
  const { ms, bytes } = await probed(page);
  const last = Number(await page.getByRole("slider", { name: "Step", exact: true }).getAttribute("max"));
  const rows: Row[] = [{ subject: `record ${last} steps`, least: { ms: ms.opened_run ?? NaN, MB: bytes / 1e6 } }];
  for (let round = 1; round <= SEEKS; round++) {
    // The golden ratio spreads the steps evenly, with jumps in both directions.
    const shown = await page.evaluate(seek, Math.round(last * ((round * 0.618034) % 1)));
    const solver = (await probed(page)).ms.recording_frame ?? NaN;
    rows.push({ subject: "seek", sample: round, least: { "ms in wasm": solver, "ms until shown": shown } });
  }
  return rows;
}
