/**
 * A seeded random walk over the page's real controls. After each action the screen must be the one that its address
 * opens in a fresh page, and its numbers must agree. To walk further, set KAPPAFLOW_WALKS to a list of seeds.
 */

import { expect, type Locator, type Page } from "@playwright/test";
import { randomInt, randomLcg } from "d3-random";
import { disagreements, screenOf } from "./consistency";
import { test } from "./page";

const SEEDS = (process.env.KAPPAFLOW_WALKS ?? "1,2,3,4").split(",").map(Number);
const ACTIONS = 25;
const STARTS = ["", "example=trains&step=answer", "example=night-ferry&step=answer", "lesson=preflows&stop=2"];

/**
 * These controls leave the page, change what is no part of an address (the zoom, the speed, a dialog that only looks
 * something up), or begin work that belongs to one tab (a drawing, the moves of an exercise).
 */
const LEFT_OUT =
  /^(Open|Share|Save|Edit|Draw|Zoom|Reset the|Plot every|Show the|Speed|Full screen|Fold|\d+ lanes|Glossary|Keys|Read the|The (paper's|whole) experiment|Table 1|See the file|Hint|Show me|Make the move|Cancel|Language|From$|To$)/;
/** These take seconds to solve, and have tests of their own. */
const SLOW = /town$|=town|still-life|segment/;

type Roll = (below: number) => number;

async function usableControls(page: Page) {
  const scope = (await page.locator("dialog[open]").count()) > 0 ? page.locator("dialog[open]") : page.locator("body");
  const all = scope.locator(
    "button:not(.term, .concept, .move *), select, input, a[href^='#'], .jobs-form [name=setup]",
  );
  const names = await all.evaluateAll((controls: HTMLInputElement[]) =>
    controls.map((control) => {
      const isUsable = !control.disabled && control.ariaDisabled !== "true" && control.checkVisibility();
      const name = control.ariaLabel ?? control.closest("label")?.textContent ?? control.textContent;
      return isUsable && control.type !== "search" ? `${name.trim()} ${control.getAttribute("href") ?? ""}`.trim() : "";
    }),
  );
  return names.flatMap((name, at) =>
    name && !LEFT_OUT.test(name) && !SLOW.test(name) ? { name, it: all.nth(at) } : [],
  );
}

async function use(control: Locator, roll: Roll): Promise<string> {
  const type = await control.evaluate((it: HTMLInputElement) => it.type);
  if (type === "select-one") {
    const values = await control.evaluate((it: HTMLSelectElement) => Array.from(it.options, ({ value }) => value));
    const quick = values.filter((value) => !SLOW.test(value));
    return `choose ${await control.selectOption(quick[roll(quick.length)])}`;
  }
  if (type === "range") {
    const { width, height } = (await control.boundingBox())!;
    const share = (1 + roll(19)) / 20;
    await control.click({ position: { x: share * width, y: height / 2 } });
    return `click at ${share}`;
  }
  if (["text", "number", "textarea"].includes(type)) {
    const text = String(2 + roll(30));
    await control.fill(text);
    if (type === "textarea") await control.evaluate((it: HTMLTextAreaElement) => it.form!.requestSubmit());
    else await control.press("Enter");
    return `type ${text}`;
  }
  const isDouble = roll(4) === 0;
  await control.click({ clickCount: isDouble ? 2 : 1 });
  return isDouble ? "double click" : "click";
}

async function act(page: Page, roll: Roll): Promise<string> {
  const [canGoBack, canGoForward] = await page.evaluate(() => [navigation.canGoBack, navigation.canGoForward]);
  const kind = roll(10);
  if (kind === 0) return page.reload().then(() => "reload");
  if (kind <= 2 && canGoBack) return page.goBack().then(() => "Back");
  if (kind === 3 && canGoForward) return page.goForward().then(() => "Forward");
  const controls = await usableControls(page);
  const { name, it } = controls[roll(controls.length)];
  return `${name.slice(0, 40)}: ${await use(it, roll)}`;
}

/** Waits for the solver, stops whatever plays, and dismisses a refusal, since a message is no part of an address. */
async function settle(page: Page) {
  await page.waitForTimeout(150);
  await expect(page.locator(".pickers, .examples, .settings").first()).toBeAttached();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  for (const name of ["Pause", "Dismiss"])
    await page.getByRole("button", { name, exact: true }).evaluateAll((all) => all[0]?.click());
}

for (const seed of SEEDS) {
  test(`a random walk with the seed ${seed} keeps the screen true to its address`, async ({ site, page, context }) => {
    test.setTimeout(300_000);
    const random = randomInt.source(randomLcg(Math.imul(seed, 0x9e3779b1) >>> 1));
    const roll = (below: number) => random(below)();
    const fresh = await context.newPage();
    const done: string[] = [];
    await site.visit(STARTS[(seed - 1) % STARTS.length]);
    for (let count = 0; count < ACTIONS; count++) {
      await settle(page);
      done.push(await act(page, roll));
      await settle(page);
      let opened = "";
      await expect(async () => {
        // The page writes its address a moment after it has changed.
        if (opened !== page.url()) {
          opened = page.url();
          await fresh.goto("about:blank");
          await fresh.goto(opened);
          await settle(fresh);
        }
        expect(await screenOf(page), `${done.join("\n")}\n${opened}`).toEqual(await screenOf(fresh));
      }).toPass({ timeout: 12_000, intervals: [200] });
      expect(await disagreements(page), `${done.join("\n")}\n${opened}`).toEqual([]);
    }
  });
}

test("the walk's check notices a picture, a plot or a form that contradicts the sentence", async ({ site, page }) => {
  await site.visit("");
  expect(await disagreements(page)).toEqual([]);
  await page
    .locator(".arc-label.across")
    .first()
    .evaluate((label) => (label.textContent = "77 of 77"));
  await site.slider("λ").evaluate((slider) => slider.setAttribute("aria-valuetext", "λ = 1, value 78"));
  expect((await disagreements(page)).join()).toMatch(/77.*78/);

  await site.visit("example=trains&step=answer");
  await page.locator("[name=setup]").fill("30");
  expect((await disagreements(page)).join()).toMatch(/30/);
});
