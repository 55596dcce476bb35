/** What users have kept from a release opens whole. Never change a fixture; add one for each new format. */

import { expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { factsOf } from "./addresses";
import { test } from "./page";

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8").trim();

test("a link of format 1 restores the network, the run and the place in it", async ({ site, page }) => {
  await site.visit(fixture("link-1.txt"));
  await expect(site.sentence).toContainText("The maximum on [4/5, 2] is 6 − 2λ. Every arc out of S = {s, Köln Hbf}");
  await expect(page.locator(".counter")).toContainText("Step 14");
  await expect(site.slider("λ")).toHaveAttribute("aria-valuetext", "λ = 3/2, value 3");
  await expect(site.button("Residual")).toHaveAttribute("aria-pressed", "true");
});

test("a drawing of format 1 opens with its history", async ({ site, page }) => {
  await page.addInitScript((saved) => localStorage.setItem("kappaflow.drawing", saved), fixture("drawing-1.txt"));
  await site.visit("drawing");
  await expect(page.locator("textarea")).toHaveValue(/"Köln Hbf" -> t 5-2λ lower 1\/2/);
  await expect(site.sentence).toContainText("1 breakpoint, at λ = 4/5");
  await site.button("Undo").click();
  await expect(site.sentence).toContainText("has value 2");
});

test("the slashes in a drawing of format 1 stay fractions", async ({ site, page }) => {
  const nodes = ["s", "a", "t"].map((id, at) => ({ id, place: { x: 100 + 400 * at, y: 300 } }));
  const arcs = [
    { from: "s", to: "a", upper: "2/4" },
    { from: "a", to: "t", upper: "2/6" },
  ];
  const now = { draft: { nodes, arcs }, text: "s -> a 2/4\na -> t 2/6" };
  const saved = JSON.stringify({ format: 1, past: [], now, future: [] });
  await page.addInitScript((text) => localStorage.setItem("kappaflow.drawing", text), saved);
  await site.visit("drawing");
  await expect(site.sentence).toContainText("has value 1/3");
});

test("a drawing of a newer format gets a message, and is not written over", async ({ site, page }) => {
  await site.visit();
  await page.evaluate(() => localStorage.setItem("kappaflow.drawing", '{"format":99}'));
  await site.button("Edit").click();
  await page.locator("textarea").fill("s -> t 4");
  await expect(page.getByText("A newer release has kept a drawing here")).toBeVisible();
  expect(await page.evaluate(() => localStorage.getItem("kappaflow.drawing"))).toBe('{"format":99}');
});

const addresses: Record<string, object> = JSON.parse(fixture("addresses-34f94fe.json"));

for (const [address, facts] of Object.entries(addresses)) {
  test(`the released address #${address} opens what it did`, async ({ site }) => {
    await site.page.goto(`./#${address}`);
    await expect.poll(() => factsOf(site.page)).toMatchObject(facts);
    await expect(site.alert).toHaveCount(0);
  });
}
