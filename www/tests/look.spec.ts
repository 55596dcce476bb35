import { expect } from "@playwright/test";
import { test } from "./page";
import { arriveAt } from "./sharing";

test.use({ reducedMotion: "reduce" });

for (const [width, height] of [
  [1440, 900],
  [1366, 650],
  [390, 844],
]) {
  test(`at ${width} px no label of any example collides, and nothing sticks out`, async ({ site, page }) => {
    await page.setViewportSize({ width, height });
    await site.visit();
    const examples = await site.choices("Network");
    expect(examples.length).toBeGreaterThan(3);
    for (const example of examples) {
      await site.pick("Network", example);
      await expect(page.getByRole("combobox", { name: "Network" })).toHaveValue(example);
      const last = Number(await site.slider("Step").getAttribute("max"));
      for (const step of [0, last >> 2, last >> 1, last]) {
        await site.slider("Step").fill(String(step));
        await expect(page.locator(".counter")).toContainText(`Step ${step} of`);
        await page.evaluate(() => document.fonts.ready);
        await expect.poll(() => site.collisions(), `${example}, step ${step}`).toEqual([]);
        const overflow = () =>
          page.evaluate(() => [
            document.documentElement.scrollWidth - innerWidth,
            ...[...document.querySelectorAll(".sentence, .code")].map((box) => box.scrollHeight - box.clientHeight),
          ]);
        const cutShort = () =>
          page
            .locator(".readout, .counts")
            .evaluateAll((boxes) =>
              boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.textContent),
            );
        await expect.poll(cutShort, `${example}, step ${step}`).toEqual([]);
        await expect.poll(overflow, `${example}, step ${step}`).toEqual([0, 0, 0]);
      }
    }
  });
}

test("in a laptop's low window the network keeps its labels", async ({ site, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  for (const address of ["lesson=lambda&stop=2", "example=two-by-three&compare=partitioning&step=5"]) {
    await arriveAt(page, `./#${address}`);
    await expect(page.locator(".guide, .comparing")).toBeVisible();
    await expect.poll(() => site.arcLabels.count(), address).toBeGreaterThan(4);
  }
});
