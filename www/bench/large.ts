/** Maps and photos, by the clock on the wall: from the user's act to the changed answer, and frames while dragging. */

import type { Locator, Page } from "@playwright/test";
import { basename } from "node:path";
import type { Row } from "./report.js";

async function answered(page: Page, act: () => Promise<unknown>): Promise<number> {
  const [status, alert] = [page.getByRole("status"), page.getByRole("alert")];
  const [before, start] = [await status.textContent(), performance.now()];
  await act();
  // The page's policy forbids the eval that waitForFunction needs for text.
  const hasChanged = `!!document.querySelector("[role=alert]") || ![undefined, ${JSON.stringify(before)}].includes(document.querySelector("[role=status]")?.textContent)`;
  await page.evaluate(
    `new Promise((done) => { const look = () => (${hasChanged}) ? done() : setTimeout(look, 4); look() })`,
  );
  const taken = performance.now() - start;
  if (await alert.isVisible()) throw new Error(await alert.innerText());
  return taken;
}

/** The point at shares of an element's width and height. */
async function pointOf(element: Locator, across: number, down = 0.5): Promise<[number, number]> {
  const box = await element.boundingBox();
  if (!box) throw new Error("there is nothing to point at");
  return [box.x + across * box.width, box.y + down * box.height];
}

/** Frames a second while the pointer is dragged, and in how many of them `watched` changes. */
async function dragRate(page: Page, element: Locator, watched: string): Promise<Record<string, number>> {
  await page.mouse.move(...(await pointOf(element, 0.1)));
  await page.mouse.down();
  await page.evaluate(
    `{ self.changes = self.drawn = 0; const count = () => { self.drawn++; requestAnimationFrame(count) }; count(); new MutationObserver(() => self.changes++).observe(document.querySelector("${watched}"), { subtree: true, attributes: true, characterData: true }) }`,
  );
  const [end, start] = [await pointOf(element, 0.9), performance.now()];
  await page.mouse.move(...end, { steps: 120 });
  const [frames, changes] = await page.evaluate<[number, number]>("[self.drawn, self.changes]");
  const seconds = (performance.now() - start) / 1000;
  await page.mouse.up();
  return { "frames/s": frames / seconds, "new pictures/s": changes / seconds };
}

/** `files` are a road network and its nodes. */
export async function map(page: Page, files: string[]): Promise<Row[]> {
  const opening = await answered(page, () => page.locator("header input[type=file]").setInputFiles(files));
  const surface = page.getByRole("img", { name: /^A map of/ });
  const panning = await dragRate(page, surface, ".surface > div");
  await page.getByRole("button", { name: "Reset the view" }).click();
  await page.waitForTimeout(1000);
  await page.getByRole("button", { name: /^●/ }).click();
  const changes: number[] = [];
  for (const down of [0.35, 0.5, 0.65]) {
    await page.mouse.move(...(await pointOf(surface, 0.46, down)));
    await page.mouse.down();
    for (const [across, lower] of [
      [0.52, 0],
      [0.52, 0.1],
      [0.46, 0.1],
    ] as const)
      await page.mouse.move(...(await pointOf(surface, across, down + lower)));
    changes.push(await answered(page, () => page.mouse.up()));
  }
  const least = { "ms to open": opening, "ms for new terminals, worst": Math.max(...changes) };
  return [{ subject: basename(files[0] ?? ""), least, most: panning }];
}

export async function photo(page: Page, file: string): Promise<Row[]> {
  await answered(page, () => page.locator("header input[type=file]").setInputFiles(file));
  const rows: Row[] = [];
  for (const [sample, across] of [0.3, 0.42, 0.6].entries()) {
    const point = await pointOf(page.getByRole("img", { name: /^The photo/ }), across);
    rows.push({
      subject: basename(file),
      sample,
      least: { "ms a tap": await answered(page, () => page.mouse.click(...point)) },
    });
  }
  const dragging = await dragRate(page, page.getByRole("slider", { name: "λ", exact: true }), "[role=status]");
  return [...rows, { subject: `${basename(file)}, dragging λ`, least: {}, most: dragging }];
}
