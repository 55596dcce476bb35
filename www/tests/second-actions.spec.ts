/** What the page shows after a second action, such as Back, a reload or another choice. */

import { expect } from "@playwright/test";
import { test } from "./page";

for (const example of ["pumps", "two-by-three", "projects", "decreasing-paths"]) {
  test(`the steps of ${example} end at the answer that they started from`, async ({ site }) => {
    await site.visit(`example=${example}&step=answer`);
    const answer = await site.sentence.textContent();
    await site.button("Watch it being solved").click();
    await site.button("Go to the end").click();
    await site.button("See the answer").click();
    await expect(site.sentence).toHaveText(answer!);
  });
}

test("the front page keeps a dragged λ in its address", async ({ site, page }) => {
  await site.visit("");
  await page.mouse.click(...(await site.onPlot(0.2)));
  await expect(page).toHaveURL(/lambda=/);
  const answer = await site.sentence.textContent();
  await page.reload();
  await expect(site.sentence).toHaveText(answer!);
  await expect(page.getByRole("region", { name: "Examples" })).toBeVisible();
});

for (const [example, field, before, after, button] of [
  ["trains", "[name=setup]", "10", "30", "Schedule"],
  ["ovens", "[name=setup]", "", "1", "Schedule"],
  ["workshop-papers", "[name=drop]", "", "paper", "Apply"],
]) {
  test(`after Back, the form of ${example} shows the setting of the answer`, async ({ site, page }) => {
    await site.visit(`example=${example}&step=answer`);
    await page.locator(field).fill(after);
    await site.button(button).click();
    await expect(page).toHaveURL(new RegExp(`(setup|drop)=${after}&`));
    await page.goBack();
    await expect(page.locator(field)).toHaveValue(before);
    await page.goForward();
    await expect(page.locator(field)).toHaveValue(after);
  });
}

test("a refused setting does not stay beside the answer for another", async ({ site, page }) => {
  await site.visit("example=night-ferry&step=answer");
  const horizon = page.locator(".plot").getByLabel("Horizon");
  await horizon.fill("7");
  await horizon.press("Enter");
  await expect(site.alert).toContainText("The horizon is 7");
  await expect(horizon).toHaveValue("5");

  await site.visit("example=trains&step=answer");
  await page.locator("[name=setup]").fill("soon");
  await site.button("Schedule").click();
  await expect(site.alert).toContainText("soon");
  await expect(page.locator("[name=setup]")).toHaveValue("soon");
  await site.button("Dismiss").click();
  await expect(page.locator("[name=setup]")).toHaveValue("10");
});

test("a lesson says that its stop has been left, and offers the way back", async ({ site, page }) => {
  const words = page.locator(".guide .words");
  await site.visit("lesson=preflows&stop=4");
  await expect(words).toContainText("Node c");
  await expect(site.button("Back to the stop")).toHaveCount(0);
  await site.button("Step forward").click();
  await expect(words).toContainText("You have left this stop.");
  await site.pick("Network", "textbook");
  await expect(words).toContainText("You have left this stop");
  await expect(words).not.toContainText("Node c");
  await site.button("Back to the stop").click();
  await expect(site.sentence).toContainText("Relabel c");
  await expect(words).toContainText("Node c");
  await expect(site.button("Back to the stop")).toHaveCount(0);
});

test("a paper's row says that it has been left, and offers the way back", async ({ site, page }) => {
  const words = page.locator(".guide .words");
  await site.visit("paper=bipush");
  await page.locator(".printed tbody button").first().click();
  await expect(words).toContainText("Printed:");
  await site.pick("Network", "textbook");
  await expect(words).toContainText("You have left this row");
  await site.button("Back to the row").click();
  await expect(words).toContainText("Printed:");
});

test("Back goes through every screen of Papers, Learn and Compare", async ({ site, page }) => {
  await site.visit("example=textbook&algorithm=fifo&step=2");
  await site.button("Papers").click();
  await site.button("Cut trees by merging").click();
  await site.button("Take the guided walk").click();
  await expect(page).toHaveURL(/walk&stop=1/);
  for (const dialog of ["Cut trees by merging", "The papers"]) {
    await page.goBack();
    await expect(page.getByRole("dialog", { name: dialog })).toBeVisible();
  }
  await page.goBack();
  await expect(page.getByRole("dialog")).toHaveCount(0);

  await site.button("Learn").click();
  await page.locator(".lessons button").first().click();
  await expect(page).toHaveURL(/stop=1/);
  await page.goBack();
  await expect(page.getByRole("dialog", { name: "Learn" })).toBeVisible();
  await page.goBack();

  const rival = page.getByRole("combobox", { name: "With" });
  await site.button("Compare").click();
  const first = await rival.inputValue();
  await rival.selectOption("dinic");
  await expect(page).toHaveURL(/compare=dinic/);
  await page.goBack();
  await expect(rival).toHaveValue(first);
  await page.goBack();
  await expect(site.button("Steps")).toHaveAttribute("aria-pressed", "true");
});

test("Back returns to the gallery's query and scroll position", async ({ site, page }) => {
  await site.visit("");
  await page.getByRole("searchbox").fill("lambda");
  const card = page.locator(".examples a").last();
  await card.scrollIntoViewIfNeeded();
  const position = await page.evaluate(() => scrollY);
  expect(position).toBeGreaterThan(100);
  await card.click();
  await expect(page.locator(".run-bar")).toBeVisible();
  await page.goBack();
  await expect(page.getByRole("searchbox")).toHaveValue("lambda");
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(position);
});

test("a reload keeps the theme", async ({ site, page }) => {
  await site.visit();
  await site.button("Dark theme").click();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("the search finds every algorithm of every menu by its name", async ({ site, page }) => {
  const names = new Set<string>();
  for (const example of ["textbook", "two-by-three", "summit", "two-towns"]) {
    await site.visit(`example=${example}&step=answer`);
    await expect(page.getByRole("combobox", { name: "Network" })).toHaveValue(example);
    for (const name of await site.choices("Algorithm")) names.add(name);
  }
  await site.visit("");
  for (const name of names) {
    await page.getByRole("searchbox").fill(name.replaceAll("-", " "));
    await expect(page.locator(`.examples a[href*="algorithm=${name}&"]`), name).toHaveCount(1);
  }
});

test("the wheel scrolls the front page, and its picture comes to rest", async ({ site, page }) => {
  await site.visit("");
  await page.locator(".solved .network").hover();
  await page.mouse.wheel(0, 300);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(200);
  await expect.poll(() => page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test("a lesson that speaks of a lane shows the lanes", async ({ site, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await site.visit("lesson=lambda&stop=2");
  await expect(page.locator(".lane-names button")).toHaveCount(5);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, reducedMotion: "reduce" });

  for (const example of ["projects", "baseball"]) {
    test(`the answer for ${example} shows every arc's capacity`, async ({ site, page }) => {
      await site.visit(`example=${example}&step=answer`);
      await expect(site.arcLabels.filter({ hasText: " of " })).toHaveCount(await page.locator(".strand").count());
    });
  }

  for (const address of ["lesson=time&stop=2", "lesson=preflows&stop=4"]) {
    test(`no nodes overlap at #${address}`, async ({ site, page }) => {
      await site.visit(address);
      await expect(page).toHaveURL(/example=/);
      await expect(page.getByRole("progressbar")).toHaveCount(0);
      const overlaps = () =>
        page.locator(".node:not(.absent) .disc").evaluateAll((discs) => {
          const boxes = discs.map((disc) => disc.getBoundingClientRect());
          const meet = (a: DOMRect, b: DOMRect) =>
            a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
          return boxes.filter((a, at) => boxes.slice(0, at).some((b) => meet(a, b))).length;
        });
      await expect.poll(overlaps).toBe(0);
    });
  }
});
