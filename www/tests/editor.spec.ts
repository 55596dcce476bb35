import { expect, type Page } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { test } from "./page";

const text = (page: Page) => page.getByLabel("The network as text");
const plot = (page: Page) => page.locator(".plot canvas").first();

test("a network is drawn from nothing, edited, undone and reloaded", async ({ site, page }) => {
  await site.visit();
  await site.button("Edit").click();
  await site.button("New").click();
  for (const x of [100, 400, 700]) await page.locator(".sheet > svg").click({ position: { x, y: 200 } });
  for (const [from, to, capacity] of [
    ["s", "a", "1 + 2λ"],
    ["a", "b", "7-2*lambda"],
  ]) {
    await site.button(`Node ${from}`).dragTo(site.button(`Node ${to}`), { steps: 4 });
    await expect(page.getByLabel("Capacity")).toBeFocused();
    await page.keyboard.type(capacity);
  }
  await expect(text(page)).toHaveValue(/s -> a {2}1 \+ 2λ\na -> b {2}7-2\*lambda\n$/);
  await expect(page.locator(".sheet .sink")).toHaveAccessibleName("Node b");
  await expect(plot(page)).toHaveAccessibleName(/1 at λ = 0; 4 at λ = 3\/2; 0 at λ = 7\/2$/);
  await text(page).fill("s -> a  1 + 2λ\na -> t  3");
  await expect(site.button("Arc from a to t: 3")).toBeVisible();
  await expect(site.sentence).toContainText("1 breakpoint, at λ = 1.");
  await site.button("Undo").click();
  await expect(site.sentence).toContainText("1 breakpoint, at λ = 3/2.");
  await page.reload();
  await expect(plot(page)).toHaveAccessibleName(/4 at λ = 3\/2/);
  await page.keyboard.press("Control+Shift+z");
  await expect(site.sentence).toContainText("at λ = 1.");
  await site.button("Done").click();
  await site.goToStart();
  await site.playThrough();
  await expect(site.sentence).toContainText("The maximum on");
});

test("an error is marked in place, the last good network stays, and nothing destroys the drawing", async ({
  site,
  page,
}) => {
  await site.visit();
  await site.button("Edit").click();
  await expect(text(page)).toHaveValue(/b -> z {2}4-λ/);
  await text(page).fill("s -> t 4");
  await expect(site.sentence).toHaveText("The maximum flow has value 4.");
  await text(page).fill("s -> t 4\n\ns -> t 3+");
  await expect(site.alert).toContainText('Line 3: Arc 2 (s, t): "upper": cannot read "3+"');
  await expect(site.button("Arc from s to t: 3+")).toHaveAttribute("aria-invalid", "true");
  await expect(page.locator(".cut-table tfoot")).toHaveText("In all4");
  await text(page).fill("s -> t 4\nwhat");
  await expect(page.locator("main")).toContainText("went unused, from line 2 on; write an arc as");
  await site.pick("Network", "waves");
  await expect(site.button("Edit")).toBeVisible();
  await site.open("{", "bad.json");
  await site.button("Edit").click();
  await expect(text(page)).toHaveValue(/a -> c {2}9/);
  await site.button("Drawings").click();
  await site.button("Open it").click();
  await expect(text(page)).toHaveValue("s -> t 4\nwhat");
});

test("an empty sheet shows no other network's answer", async ({ site, page }) => {
  await site.visit();
  await site.button("Edit").click();
  await expect(page.locator(".outcome")).not.toBeEmpty();
  await site.button("New").click();
  await expect(page.locator(".plot")).toHaveText("The answer appears once the network can be solved.");
  await expect(page.locator(".outcome")).toBeEmpty();
  await site.button("Undo").click();
  await expect(plot(page)).toBeVisible();
});

test("two tabs keep a drawing each, and the user's file stays in the menu beside it", async ({ site, page }) => {
  await site.visit();
  await site.open("s t 9", "mine.txt");
  await site.button("Edit").click();
  await expect(text(page)).toHaveValue(/s -> t {2}9/);
  await text(page).fill("s -> t 8");
  const other = await page.context().newPage();
  await other.goto("./#drawing");
  await expect(text(other)).toHaveValue("s -> t 8");
  await text(other).fill("s -> t 5");
  await expect(other.locator(".outcome")).toContainText("5");
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(2);
  await site.pick("Network", "file");
  await expect(site.arcLabels).toHaveText(["9 of 9"]);
  await page.goto("./#drawing");
  for (const tab of [page, other]) await tab.reload();
  await expect(text(page)).toHaveValue("s -> t 8");
  await expect(text(other)).toHaveValue("s -> t 5");
});

test("when storage is full, history goes and the drawing stays", async ({ site, page }) => {
  await page.goto("./#drawing");
  for (let round = 0; round < 6; round++) await site.button("Nodes").press("Enter");
  await page.evaluate(() => {
    for (let [size, key] = [1 << 22, 0]; size > 0; key++)
      try {
        localStorage.setItem(`filler${key}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
  });
  await text(page).fill("s -> t 77");
  await expect(page.getByText("It is kept in this browser.")).toBeVisible();
  await page.reload();
  await expect(text(page)).toHaveValue("s -> t 77");
});

test("a network that is typed line by line runs from left to right", async ({ site, page }) => {
  await page.goto("./#drawing");
  await text(page).pressSequentially("s -> a 4\ns -> b 2\na -> b 1\nb -> t 5");
  await expect(site.sentence).toContainText("value 3");
  const xs = await Promise.all(
    ["s", "a", "b", "t"].map(async (id) => (await site.button(`Node ${id}`).boundingBox())!.x),
  );
  expect(xs).toEqual(xs.toSorted((a, b) => a - b));
});

test("the text pane takes what Open takes", async ({ site, page }) => {
  await page.goto("./#drawing");
  for (const [typed, value] of [
    ["s v1 16\nv1 t 12", 12],
    ["s->v1: 16\nv1->t: 11", 11],
    ["from,to,capacity\ns,t,10", 10],
    ["digraph { s -> t [capacity=9] }", 9],
    ["p max 2 1\nn 1 s\nn 2 t\na 1 2 8", 8],
  ] as const) {
    await text(page).fill(typed);
    await expect(site.sentence).toHaveText(`The maximum flow has value ${value}.`);
    await expect(text(page)).toHaveValue(typed);
  }
});

test("the keyboard alone adds, moves, joins, renames and deletes", async ({ site, page }) => {
  await site.visit();
  await site.button("Edit").press("Enter");
  await site.button("New").press("Enter");
  for (let node = 0; node < 3; node++) await site.button("Nodes").press("Enter");
  const before = (await site.button("Node a").boundingBox())!;
  await site.button("Node a").press("ArrowRight");
  await expect.poll(async () => (await site.button("Node a").boundingBox())!.x).toBeGreaterThan(before.x + 10);
  await site.button("Arcs").press("Enter");
  for (const node of ["s", "a", "s", "b"]) await site.button(`Node ${node}`).press("Enter");
  await site.button("Move").press("Enter");
  await site.button("Node a").press("Delete");
  await site.button("Node b").press("Enter");
  await page.getByLabel("Name").fill("far end");
  await page.keyboard.press("Enter");
  await expect(text(page)).toHaveValue(/^source s\n(sink .*\n)?s -> "far end" {2}1\n$/);
  await expect(site.sentence).toHaveText("The maximum flow has value 1.");
});

test("every problem but the photo has a generator whose data it can solve", async ({ site, page }) => {
  await site.visit();
  const problems = (await site.choices("Problem")).filter((problem) => problem !== "segment");
  for (const problem of problems) {
    await page.getByRole("button", { name: /^(Edit|Generate)$/ }).click();
    if (await page.getByRole("dialog").isHidden()) await site.button("Generate").click();
    await page.getByRole("dialog").getByRole("combobox").selectOption(problem);
    await site.button("Generate it").click();
    await expect(page.getByRole("combobox", { name: "Problem" })).toHaveValue(problem);
    await expect(site.alert).toHaveCount(0);
    await expect(site.sentence).not.toContainText(/No flow is feasible|There is no/);
  }
});

test("a late answer for the old drawing does not change the new one's problem", async ({ site, page }) => {
  const problem = page.getByRole("combobox", { name: "Problem" });
  await site.visit();
  await site.button("Edit").click();
  await expect(page.locator(".outcome")).not.toBeEmpty();
  await site.button("Done").click();
  // The worker hears nothing until the generator's form is sent.
  await page.evaluate(() => {
    const post = Reflect.get(Worker.prototype, "postMessage");
    const sent = new Promise((resolve) => addEventListener("submit", resolve));
    Worker.prototype.postMessage = function (this: Worker, message: unknown) {
      void sent.then(() => post.call(this, message));
    };
  });
  await site.button("Edit").click();
  await site.button("Generate").click();
  await page.getByRole("dialog").getByRole("combobox").selectOption("min-flow");
  await site.button("Generate it").click();
  await expect(problem).toHaveValue("min-flow");
});

test("a network is saved in another format, and opens again", async ({ site, page }) => {
  await site.visit("example=waves");
  for (const format of ["network-csv", "network-dimacs", "network-dot", "network-graphml"]) {
    await site.button("Share").click();
    const [file] = await Promise.all([page.waitForEvent("download"), site.pick("Save", format)]);
    await site.button("Close").click();
    await site.open(await readFile(await file.path(), "utf8"), file.suggestedFilename());
    await expect(page.getByRole("combobox", { name: "Network" }).locator(":checked")).toHaveText(
      file.suggestedFilename(),
    );
    await site.button("Go to the end").click();
    await expect(site.sentence).toContainText("The maximum is 15.");
    await site.pick("Network", "waves");
    await expect(page).toHaveURL(/example=waves/);
  }
});

test("the user settles which attribute is the capacity, and what a comma means", async ({ site, page }) => {
  await site.visit();
  await site.open("digraph { s -> t [weight=3, lanes=5] }", "roads.dot");
  await expect(site.arcLabels).toHaveText(["0 of 3"]);
  await site.button("Answer").click();
  await page.getByRole("combobox", { name: "Capacity", exact: true }).selectOption("lanes");
  await expect(site.sentence).toContainText(" 5 ");
  await site.open('from,to,capacity\ns,t,"1,000"', "table.csv");
  await site.alert.getByRole("combobox", { name: "Numbers" }).selectOption("point");
  await expect(site.sentence).toContainText("is 1000.");
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("nodes are added, joined and dragged", async ({ site, page }) => {
    await site.visit();
    await site.button("Edit").tap();
    await site.button("New").tap();
    const sheet = page.locator(".sheet > svg");
    const frame = await sheet.boundingBox();
    for (const x of [60, 280]) await sheet.tap({ position: { x, y: 100 } });
    for (const name of ["Arcs", "Node s", "Node a", "Move"]) {
      await site.button(name).tap();
      expect(await sheet.boundingBox()).toEqual(frame);
    }
    await expect(site.sentence).toHaveText("The maximum flow has value 1.");
    const before = (await site.button("Node s").boundingBox())!;
    const screen = await page.context().newCDPSession(page);
    for (const [type, down] of [
      ["touchStart", 0],
      ["touchMove", 40],
      ["touchMove", 80],
    ] as const) {
      await screen.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: [{ x: before.x + 20, y: before.y + 20 + down }],
      });
    }
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(async () => (await site.button("Node s").boundingBox())!.y).toBeGreaterThan(before.y + 60);
  });
});

test("New keeps the drawing before it among the drawings", async ({ site, page }) => {
  await site.visit("");
  await site.button("Draw").click();
  await expect(site.button("Steps")).toBeDisabled();
  await page.locator("textarea").fill("s a 3\na t 2");
  await expect(page.locator(".outcome")).toContainText("value 2");
  await site.button("New").click();
  await site.button("Drawings").click();
  await site.button("Open it").click();
  await expect(page.locator("textarea")).toHaveValue("s a 3\na t 2");
});
