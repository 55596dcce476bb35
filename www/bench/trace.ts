/** Recording a trace of a million steps on the largest network that is drawn, and seeking in it. */

import type { Page } from "@playwright/test";
import { chain } from "./networks.js";
import { clocked, memoryBytes, open, recordFifo } from "./probes.js";
import type { Row } from "./report.js";

const SEEKS = 60;

/** Runs in the page: moves the slider, and waits until the document shows that step. */
function seek(step: number): Promise<void> {
  const slider = document.querySelector<HTMLInputElement>(".track input");
  const counter = document.querySelector(".counter");
  if (!slider || !counter) throw new Error("the page has no timeline");
  console.timeStamp("seek");
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!counter.textContent.startsWith(`Step ${step} `)) return;
      observer.disconnect();
      console.timeStamp("seek");
      // The next seek is not to wait for this one to be painted.
      requestAnimationFrame(() => setTimeout(resolve, 50));
    });
    observer.observe(counter, { characterData: true, childList: true, subtree: true });
    slider.value = `${step}`;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

export async function trace(page: Page): Promise<Row[]> {
  await open(page, chain(600, 3000));
  const recording = await clocked(page, () => recordFifo(page));
  const last = Number(await page.getByRole("slider", { name: "Step", exact: true }).getAttribute("max"));
  const least = { "CPU ms": recording("opened_run").at(-1) ?? NaN, MB: (await memoryBytes(page)) / 1e6 };
  const seeking = await clocked(page, async () => {
    // The golden ratio spreads the steps evenly, with jumps in both directions.
    for (let round = 1; round <= SEEKS; round++) await page.evaluate(seek, Math.round(last * ((round * 0.618034) % 1)));
  });
  const inPage = seeking("seek");
  const seeks = seeking("playback_frame").map((ms, sample) => ({
    subject: "seek",
    sample,
    least: { "CPU ms in wasm": ms, "CPU ms in the page": inPage[sample] ?? NaN },
  }));
  return [{ subject: `record ${last} steps`, least }, ...seeks];
}
