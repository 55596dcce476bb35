import { expect } from "@playwright/test";
import { expectAccessible } from "./axe";
import { test } from "./page";

/** What each stop of each lesson must be showing for its text to be true. */
const SHOWN = {
  "What is a flow?": ["The zero flow", "Augment", "Augment", "Augment", "The maximum is 15"],
  "Preflows and labels": ["Fill every", "Fill every", "Push", "Relabel c", "Push 1 along c → a", "The maximum"],
  Bipushes: ["Fill every", "Bipush", "Relabel z from 1 to 3. A bipush would pass", "The maximum"],
  "λ and breakpoints": ["Fill every", "Split", "Bipush", "The maximum on [0, 1/3]", "The maximum on [1/2, 1]"],
  "Minimum flows": ["Start every arc", "The flow is feasible", "Decrease", "The minimum is 6", "now ends there"],
  "Flows over time": ["for time 1", "for time 5", "Prune", "The maximum is 15", "Time 1"],
};

test("the lessons lead from one to the next, and each stop shows what it speaks of", async ({ site, page }) => {
  await site.visit();
  await site.button("Learn").click();
  await page.getByRole("button", { name: /^What is a flow/ }).click();
  for (const [title, stops] of Object.entries(SHOWN)) {
    for (const [place, shown] of stops.entries()) {
      await expect(page.locator(".guide")).toContainText(`${title} · ${place + 1} of ${stops.length}`);
      await expect(site.sentence).toContainText(shown);
      await page.locator(".guide .primary").press("Enter");
    }
  }
  await expect(page.getByRole("dialog")).toContainText("Gallo");
});

test("a lesson's address brings back its stop, and Back goes to the one before", async ({ site, page }) => {
  await site.visit("lesson=preflows");
  await site.button("Next").click();
  await site.button("Next").click();
  await expect(site.sentence).toContainText("Push 9");
  await page.reload();
  await expect(page.locator(".guide")).toContainText("3 of 6");
  await page.goBack();
  await expect(page.locator(".guide")).toContainText("2 of 6");
});

test("a term in the sentence opens the glossary, which leads on to other terms", async ({ site, page }) => {
  await site.visit("example=waves&algorithm=fifo&step=7");
  await site.sentence.getByRole("button", { name: "Relabel" }).press("Enter");
  const glossary = page.getByRole("dialog", { name: "Glossary" });
  await expect(glossary).toContainText("To lift a node that is stuck");
  await glossary.getByRole("button", { name: "admissible" }).click();
  await expect(glossary).toContainText("d(i) = d(j) + 1");
  await page.keyboard.press("Escape");
  await expect(glossary).toBeHidden();
});

test("two algorithms run on one clock until the slower is done", async ({ site, page }) => {
  await site.visit("example=waves&algorithm=augmenting-path");
  await site.button("Compare").click();
  await site.pick("With", "fifo");
  const [paths, fifo] = ["Edmonds–Karp", "FIFO"].map((name) => page.getByRole("region", { name }));
  await site.slider("Step").fill("3");
  await expect(paths).toContainText("2 of 3 paths");
  await expect(fifo).toContainText(/2 of \d+ pushes/);
  await expect(fifo.getByRole("status")).toContainText("Push 4 along a → d");
  await site.slider("Step").fill("7");
  await expect(paths).toContainText("Done at step 5");
  await expect(page).toHaveURL(/step=7.*compare=fifo/);
  await page.reload();
  await expect(fifo.getByRole("status")).toContainText("Relabel c");
  await site.playThrough();
  await expect(fifo.getByRole("status")).toContainText("The maximum is 15");
});

test("hovering gives the state and the history, whose links lead to the steps", async ({ site, page }) => {
  await site.visit("example=waves&algorithm=fifo&step=13");
  await page.locator(".node", { hasText: /^c$/ }).hover();
  const card = page.getByRole("group", { name: "Details" });
  await expect(card).toContainText("c label 4");
  await expect(card.getByRole("button")).toHaveText([
    /^Step 13/,
    /^Step 7.*d = 4, e = 1/,
    /^Step 6/,
    /^Step 2/,
    /^Step 1/,
    /^Step 0/,
  ]);
  await card.getByRole("button", { name: /^Step 7/ }).click();
  await expect(site.sentence).toContainText("Relabel c from 2 to 4");
  await page.keyboard.press("Escape");
  await page.locator('[data-strand="2"] .reach').hover({ force: true });
  await expect(card).toContainText("a → c 9 of 9 · residual capacity backwards 9");
  await expect(card.getByRole("button").first()).toContainText("Push 9 along a → c");
});

test("the network and the plot are there as tables, by keyboard", async ({ site, page }) => {
  await site.visit("example=two-by-three&algorithm=bipush&step=7&lambda=1/4");
  await site.button("Show the plot as a table").press("Enter");
  await expect(page.getByRole("table").first().getByRole("row")).toHaveText([
    /λ/,
    "077 + 6λ",
    "1/398 + 3λ",
    "11111",
    "211",
  ]);
  await page.keyboard.press("Escape");
  await site.button("Show the network as a table").press("Enter");
  await expect(page.getByRole("row", { name: /^b → y/ })).toContainText("1+3λ of 1+3λ");
  await site.button("History of a → x").press("Enter");
  await page.getByRole("button", { name: /^Step 2/ }).press("Enter");
  await expect(site.sentence).toContainText("Bipush 1 + 2λ along a → x → t");
});

/** Each address, what shows that its screen has loaded, and the buttons that lead there. */
const SCREENS: [address: string, ready?: string, ...buttons: string[]][] = [
  ["step=7", "dialog li button", "Show the network as a table", "History of a"],
  ["step=7&view=heights", "dialog td", "Show the plot as a table"],
  ["step=0", "dialog[aria-label=Glossary]", "Learn", "Glossary"],
  ["lesson=all", "dialog kbd", "Keys"],
  ["lesson=flows", ".guide strong:not(:empty)"],
  ["practise=split&seed=1", ".feedback", "Make the move"],
  ["example=waves&compare=fifo&step=4", ".side + .side .tally"],
  ["step=0", ".outcome:not(:empty)", "Edit"],
  ["step=0", ".generator", "Edit", "Generate"],
  ["", ".examples a"],
  ["example=textbook&step=answer"],
  ["example=ovens&step=answer", ".gantt"],
  ["example=trains&step=answer", ".gantt"],
  ["example=workshop-papers&step=answer", ".concept-tree"],
  ["example=rise-and-fall&step=5"],
  ["example=over-time-a&step=end"],
  ["example=summit&step=5"],
  ["example=three-wells&step=end"],
  ["example=ovens&step=end"],
  ["example=workshop-papers&step=end"],
  ["example=two-towns&step=9"],
];

for (const [address, ready = ".node", ...buttons] of SCREENS) {
  test(`#${address} ${buttons.join(", ")} is accessible, and fits a phone`, async ({ site, page }) => {
    await page.goto(`./#${address}`);
    await expect(site.sentence.first()).toBeAttached();
    for (const button of buttons) await site.button(button).click();
    await page.locator(ready).first().waitFor();
    await expectAccessible(page);
    await page.setViewportSize({ width: 390, height: 800 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
}

test("with reduced motion nothing travels", async ({ site, page }) => {
  const moving = () => page.evaluate(() => document.getAnimations().filter((it) => it.playState === "running").length);
  await site.visit("example=waves&algorithm=augmenting-path&step=1");
  await site.button("Step forward").click();
  await expect.poll(moving, { intervals: [20] }).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await site.button("Step forward").click();
  await expect(site.sentence).toContainText("Augment by 6");
  expect(await moving()).toBe(0);
});

test("in a presented lesson a remote control goes from stop to stop", async ({ site, page }) => {
  await site.visit("lesson=flows");
  await expect(page).toHaveURL(/stop=1/);
  await site.button("Present").click();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".guide")).toContainText("2 of 5");
  await page.keyboard.press("PageUp");
  await expect(page.locator(".guide")).toContainText("1 of 5");
});

test("a stop's address needs no more than its lesson", async ({ site, page }) => {
  await site.visit("lesson=time&stop=2");
  await expect(page.getByRole("combobox", { name: "Problem" })).toHaveValue("dynamic-max-flow");
  await expect(page.locator(".guide")).toContainText("2 of");
});
