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
    const examples = await page
      .getByRole("combobox", { name: "Network" })
      .locator("option")
      .evaluateAll((options) => options.map((option) => option.getAttribute("value")!));
    expect(examples.length).toBeGreaterThan(3);
    for (const example of examples) {
      await page.goto("about:blank");
      await site.visit(`example=${example}`);
      await page.evaluate(() => document.fonts.ready);
      const last = Number(await site.slider("Step").getAttribute("max"));
      for (const step of [0, last >> 2, last >> 1, last]) {
        await site.slider("Step").fill(String(step));
        await expect(page.locator(".counter")).toContainText(`Step ${step} of`);
        expect(await site.collisions(), `${example}, step ${step}`).toEqual([]);
        const overflow = await page.evaluate(() => [
          document.documentElement.scrollWidth - innerWidth,
          ...[...document.querySelectorAll(".sentence, .code")].map((box) => box.scrollHeight - box.clientHeight),
        ]);
        expect(overflow, `${example}, step ${step}`).toEqual([0, 0, 0]);
      }
    }
  });
}
