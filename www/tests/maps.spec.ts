import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test, type Site } from "./page";

/** A square of streets that each take 1, with or without positions. */
function streets(side: number, isPlaced: boolean, rest: object = {}) {
  const corners = Array.from({ length: side * side }, (_, at) => ({ x: at % side, y: Math.floor(at / side) }));
  const id = (x: number, y: number) => `${x}-${y}`;
  const arcs = corners.flatMap(({ x, y }) => [
    ...(x + 1 < side ? [{ from: id(x, y), to: id(x + 1, y), upper: 1 }] : []),
    ...(y + 1 < side ? [{ from: id(x, y), to: id(x, y + 1), upper: 1 }] : []),
  ]);
  return {
    directed: false,
    nodes: corners.map((corner) => ({ id: id(corner.x, corner.y), ...(isPlaced && corner) })),
    arcs,
    ...rest,
  };
}

const map = (site: Site) => site.page.getByRole("img", { name: /^A map of/ });
const painted = (site: Site, layer: number) =>
  map(site)
    .locator("canvas")
    .nth(layer)
    .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

test("a town is emptied from the first screen", async ({ site, page }) => {
  await site.visit("");
  await page.getByRole("link", { name: /Empty a town/ }).click();
  await expect(site.sentence).toContainText(
    /The least horizon for 2000 is (\d+)\. By time \d+, at most 1\d{3} can arrive/,
  );
  await expect(page.getByRole("heading", { name: "The roads that decide the time" })).toBeVisible();
  await expect(site.button("Stop the clock")).toContainText(/t = [2-9]/);
  await site.slider("Time").fill("10");
  await expect(site.button("Run the clock")).toContainText("t = 10 of");
  const early = await painted(site, 2);
  await site.slider("Time").fill("30");
  await expect.poll(() => painted(site, 2)).not.toBe(early);

  await page.getByLabel("Amount").fill("500");
  await page.getByLabel("Amount").press("Enter");
  await expect(site.sentence).toContainText("The least horizon for 500");
  await expect(page).toHaveURL(/amount=500/);
  const said = await site.sentence.innerText();
  await page.reload();
  await expect(site.sentence).toHaveText(said);
  await site.goToStart();
  await site.button("Go to the end").click();
  await expect(page.locator(".clock")).toContainText(/t = (\d+) of \1/);
});

test("terminals are chosen by search, click and lasso, and the answer follows", async ({ site, page }) => {
  await site.visit();
  await site.give(streets(31, true));
  await expect(page.locator(".warnings")).toContainText("from its middle to its edge");
  await page.getByRole("button", { name: /sources$/ }).click();
  await map(site).click();
  await expect(site.sentence).toContainText("The maximum flow is 4. The 4 arcs of the minimum cut");
  await expect(page.getByRole("heading", { name: /from 15-15 to/ })).toBeVisible();

  const box = (await map(site).boundingBox())!;
  const [x, y, reach] = [box.x + box.width / 2, box.y + box.height / 2, (1.5 * (box.height - 28)) / 30];
  await page.mouse.move(x - reach, y - reach);
  await page.mouse.down();
  for (const [across, down] of [
    [1, -1],
    [1, 1],
    [-1, 1],
  ])
    await page.mouse.move(x + across * reach, y + down * reach, { steps: 3 });
  await page.mouse.up();
  await expect(site.sentence).toContainText("The maximum flow is 12.");

  await page.getByLabel("Find a node").fill("0-0");
  await site.button("As sink").click();
  await expect(site.sentence).toContainText("The maximum flow is 2.");
  await site.button("Show the network as a table").click();
  await expect(page.getByRole("dialog").getByRole("row", { name: /0-0 – 1-0/ })).toContainText("1 of 1 · in the cut");
});

test("a map without positions is laid out, plays its steps, and is saved", async ({ site, page }) => {
  await site.visit();
  await site.give(streets(30, false, { source: "3-3", sink: "25-25" }));
  await expect(site.sentence).toContainText("The maximum flow is 4.");
  for (const algorithm of ["dinic", "fifo", "boykov-kolmogorov"]) {
    await site.pick("Algorithm", algorithm);
    await site.goToStart();
    const before = await painted(site, 1);
    await site.playThrough();
    await expect(site.sentence).toContainText("The maximum is 4.");
    expect(await painted(site, 1)).not.toBe(before);
  }
  await site.button("Share").click();
  const [file] = await Promise.all([page.waitForEvent("download"), site.button("Network as SVG").click()]);
  expect(readFileSync(await file.path(), "utf8").match(/M[\d. ]+L/g)!.length).toBeGreaterThan(1740);
});
