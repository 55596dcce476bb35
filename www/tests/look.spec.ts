import { expect } from "@playwright/test";
import { test } from "./page";

test.use({ reducedMotion: "reduce" });

for (const [width, height] of [
  [1440, 900],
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
        await expect.poll(overflow, `${example}, step ${step}`).toEqual([0, 0, 0]);
      }
    }
  });
}
