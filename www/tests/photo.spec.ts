import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test, type Site } from "./page";

const STILL_LIFE = "../examples/generated/still-life.jpg";
const photo = (site: Site) => site.page.getByRole("img", { name: /^The photo/ });
const inside = async (site: Site) => Number(/holds (\d+) of/.exec(await site.sentence.innerText())?.[1]);

/** At a pixel of the 800 × 600 picture. */
async function tap(site: Site, x: number, y: number) {
  const [box, before] = [(await photo(site).boundingBox())!, await site.sentence.innerText()];
  const scale = Math.min(box.width / 800, box.height / 600);
  await photo(site).click({
    position: { x: box.width / 2 + scale * (x - 400), y: box.height / 2 + scale * (y - 300) },
  });
  await expect(site.sentence).not.toHaveText(before, { timeout: 20_000 });
}

/** The working pixels of an ellipse, which are half as wide and high. */
const area = (across: number, down: number) => (Math.PI * across * down) / 4;

test("an object is cut out from the first screen", async ({ site, page }) => {
  await site.visit("");
  await page.getByRole("link", { name: /Cut out a photo/ }).click();
  await expect(site.sentence).toContainText("the outline holds", { timeout: 20_000 });
  expect((await inside(site)) / area(80, 76)).toBeCloseTo(1, 1);
  await tap(site, 130, 470);
  expect((await inside(site)) / area(56, 54)).toBeCloseTo(1, 1);
  await site.button("Add to it").click();
  await tap(site, 655, 205);
  expect((await inside(site)) / (area(56, 54) + area(62, 92))).toBeCloseTo(1, 1);

  const [file] = await Promise.all([page.waitForEvent("download"), site.button("Save the cut-out").click()]);
  const png = readFileSync(await file.path());
  expect([png.readUInt32BE(16), png.readUInt32BE(20), png[25]]).toEqual([800, 600, 6]);

  const said = await site.sentence.innerText();
  await page.reload();
  await expect(site.sentence).toHaveText(said, { timeout: 20_000 });
  await page.mouse.click(...(await site.onPlot(0.95)));
  await expect.poll(() => inside(site)).toBeGreaterThan(40_000);
});

test("a few pixels are stepped through, and the way leads back", async ({ site, page }) => {
  await site.visit("example=still-life&step=answer&pixels=10000");
  await site.button("See the network").click();
  await site.button("Step through the framed pixels").click();
  await expect(page.locator(".panes .node")).toHaveCount(11);
  await site.button("Go to the end").click();
  await site.button("Back to the photo").click();
  await expect(site.sentence).toContainText("the outline holds");
});

test("a pasted photo goes into a link only on request", async ({ site, page }) => {
  await site.visit();
  await page.evaluate(
    (bytes) => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(new File([new Uint8Array(bytes)], "image.jpg", { type: "image/jpeg" }));
      dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    },
    Array.from(readFileSync(STILL_LIFE)),
  );
  await expect(site.sentence).toContainText("the outline holds", { timeout: 20_000 });
  await expect(page).toHaveURL(/local=/);
  await site.button("Share").click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveCount(0);
  await site.button("Put the photo into a link").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(site.sentence).toContainText("the outline holds", { timeout: 20_000 });
});
