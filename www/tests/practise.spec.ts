import { expect } from "@playwright/test";
import { network, test, type Site } from "./page";
import { shared } from "./sharing";

async function move(site: Site, kind: string, nodes: string, amount?: string) {
  const form = site.page.getByRole("form", { name: "Your move" });
  const press = (group: string, name: string) =>
    form.getByRole("group", { name: group }).getByRole("button", { name, exact: true }).press("Enter");
  if (kind) await press("Kind of move", kind);
  if (nodes && (await site.button("Clear").isEnabled())) await press("Nodes", "Clear");
  for (const node of nodes) await press("Nodes", node);
  if (amount) await form.getByRole("textbox").first().fill(amount);
  await form.locator(".primary").press("Enter");
}

async function practiseOn(site: Site, arcs: string, exercise: string) {
  await site.visit();
  await site.open(network(arcs));
  await expect(site.page.locator(".pickers")).toContainText("mine.json");
  await site.button("Practise").click();
  await site.pick("Exercise", exercise);
  await site.page.getByRole("combobox", { name: "On", exact: true }).selectOption("own");
  await expect(site.arcLabels).toHaveCount(arcs.split(",").length);
}

test("a move that the solver would not make is accepted, and a wrong one gets its rule", async ({ site, page }) => {
  await practiseOn(site, "s a 3, s b 2, a t 2, b t 5, a b 4", "push");
  const [feedback, score] = [page.locator(".feedback"), page.locator(".score")];
  await move(site, "Push", "bt", "2");
  await expect(site.sentence).toContainText("Push 2 along b → t");
  await expect(score).toHaveText("Score 2 of 2");
  await move(site, "Push", "ab", "3");
  await expect(feedback).toContainText("goes down exactly one label, but d(a) = 1 and d(b) = 1");
  await move(site, "Push", "at", "3");
  await expect(feedback).toContainText("3 is too much");
  await move(site, "Push", "at", "2");
  await expect(score).toHaveText("Score 3 of 4");
  await site.button("Hint").click();
  await expect(feedback).toContainText("Node a has excess, but no admissible arc");
  await move(site, "Relabel", "a", "2");
  await expect(score).toHaveText("Score 4 of 6");
  await move(site, "Push", "ab", "1");
  await expect(score).toHaveText("Score 6 of 8");
  await move(site, "Stop", "");
  await expect(feedback).toContainText("no inner node has excess, and b has");
  await move(site, "Push", "bt", "1");
  await expect(score).toHaveText("Score 7 of 10");
  await move(site, "Stop", "");
  await expect(page.getByText("Last, give the cut")).toBeVisible();
  await move(site, "", "sa");
  await expect(feedback).toContainText("(a, b)");
  await move(site, "", "s");
  await expect(site.sentence).toContainText("The maximum is 5");
  await expect(page.getByRole("heading", { name: "Solved" })).toBeVisible();
});

test("a path need not be a shortest one, and is chosen on the network too", async ({ site, page }) => {
  await practiseOn(site, "s a 1, s b 1, a t 1, b t 1, a b 1", "augment");
  for (const node of "sabt") await page.locator(".node", { hasText: node }).click();
  await page.getByRole("textbox", { name: "Amount" }).fill("1");
  await page.keyboard.press("Enter");
  await expect(site.sentence).toContainText("Augment by 1 along s → a → b → t. This is a legal");
  await move(site, "Augmenting path", "sbat", "1");
  await expect(site.sentence).toContainText("along s → b → a → t");
});

test("the interval splits only where the amount bends", async ({ site, page }) => {
  await practiseOn(site, "s a 5, a x 1+2λ, x t 4", "split");
  await move(site, "Bipush", "axt", "1+2λ");
  await expect(page.locator(".feedback")).toContainText("Split first");
  await move(site, "Split", "axt", "2");
  await expect(page.locator(".feedback")).toContainText("not at λ = 2");
  await move(site, "Split", "axt", "3/2");
  await expect(page.getByRole("heading", { name: "Your move, on [0, 3/2]" })).toBeVisible();
});

/** Each exercise's arcs for seed 3. Classes keep these addresses, so the networks must never change. */
const THIRD = {
  augment: "0 of 7; 0 of 7; 0 of 6; 0 of 5; 0 of 7; 0 of 7; 0 of 9",
  push: "5 of 5; 8 of 8; 0 of 9; 0 of 4; 0 of 6; 0 of 3; 0 of 12",
  bipush: "5 of 5; 8 of 8; 0 of 9; 0 of 4; 0 of 5; 0 of 3; 0 of 12",
  split: "4 of 4; 4 of 4; 0 of 3+3λ; 0 of 7; 0 of 6; 0 of 9; 0 of 13−λ",
  decrease: "8 in [3, 10]; 7 in [3, 9]; 5 of 6; 3 of 6; 7 in [1, 9]; 5 of 6; 10 in [1, 13]",
  partition: "8 in [2, 10]; 7 in [6−6λ, 11]; 5 of 6; 3 in [2−2λ, 5]; 7 in [6−6λ, 8]; 5 in [4−4λ, 8]; 10 of 13",
};

for (const [exercise, labels] of Object.entries(THIRD)) {
  test(`the ${exercise} exercise can be shown through to its end`, async ({ site, page }) => {
    await site.visit(`practise=${exercise}&seed=3`);
    await expect(site.arcLabels).toHaveText(labels.split("; "));
    const form = page.getByRole("form", { name: "Your move" });
    while (!(await form.getByRole("heading").innerText()).includes("Solved")) {
      const before = await site.sentence.innerText();
      if (await site.button("Show me").isVisible()) await site.button("Show me").press("Enter");
      await form.locator(".primary").press("Enter");
      await expect(site.sentence).not.toHaveText(before);
    }
    await expect(site.sentence).toContainText(/The m..imum/);
    await expect(page.locator(".score")).toContainText("Score 0 of");
  });
}

test("a seed always gives the same exercise, and a bad one a message", async ({ site, page }) => {
  const seventh = [11, 9, 3, 6, 6, 9, 9].map((capacity) => `0 of ${capacity}`);
  await site.visit("practise=augment&seed=7");
  await expect(site.arcLabels).toHaveText(seventh);
  await page.getByRole("spinbutton", { name: "Seed" }).fill("8");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/practise=augment&seed=8/);
  await expect(site.arcLabels.first()).toBeVisible();
  await expect(site.arcLabels).not.toHaveText(seventh);
  await page.goto("./#practise=augment&seed=x");
  await expect(site.alert).toContainText("not a whole number");
});

test("the link to a seeded exercise leaves out the file behind it", async ({ site, page }) => {
  await site.visit();
  await site.open(network("s t 4"));
  await expect(page).toHaveURL(/data=/);
  await site.button("Practise").click();
  await page.getByRole("combobox", { name: "On", exact: true }).selectOption("seeded");
  expect(await shared(site, "Link")).toMatch(/#format=1&practise=augment&seed=1&example=[\w-]+$/);
  await site.button("Share").click();
  await expect(site.button("Copy the link")).toBeVisible();
  await expect(site.button("Network as SVG")).toHaveCount(0);
});

test("moves outlast a reload, and each exercise has its own", async ({ site, page }) => {
  await site.visit("practise=augment&seed=7");
  await site.button("Hint").click();
  await site.button("Show me").click();
  await site.button("Make the move").click();
  await expect(page.locator(".score")).toHaveText("Score 0 of 2");
  await site.button("Practise").click();
  await site.button("Practise").click();
  await expect(page.locator(".score")).toHaveText("Score 0 of 2");
  await expect(page).toHaveURL(/seed=7/);
  await page.reload();
  await expect(page.locator(".score")).toHaveText("Score 0 of 2");
  await site.visit("practise=augment&seed=8");
  await expect(page.locator(".score")).toHaveText("Score 0 of 0");
  await site.button("Leave the exercise").click();
  await expect(page.locator(".page.front")).toBeVisible();
});

test("a network that makes no exercise is not replaced without a word", async ({ site, page }) => {
  const settings = page.getByRole("region", { name: "Exercise" });
  await site.visit("example=two-towns&step=answer");
  await site.button("Practise").click();
  await expect(settings).toContainText(
    "There is no exercise for the problem of “Two towns”, so this network is made from the seed 1.",
  );
  await site.visit("");
  await site.button("Practise").click();
  await expect(settings).toContainText("Made from a seed");
  await expect(settings).not.toContainText("so this network");
});

test("a double click makes one move, and costs nothing", async ({ site, page }) => {
  const form = page.getByRole("form", { name: "Your move" });
  await site.visit("practise=augment&seed=7");
  const moves = [["saxt", "3"], ["sayt", "6"], ["sbyt", "3"], ["Stop"], ["saby"]] as const;
  for (const [made, [nodes, amount]] of moves.entries()) {
    if (nodes === "Stop") await site.button("Stop").click();
    else for (const node of nodes) await form.getByRole("button", { name: node, exact: true }).click();
    if (amount) await form.getByRole("textbox").fill(amount);
    await form.locator(".primary").dblclick({ delay: 100 });
    await expect(page.locator(".score")).toHaveText(`Score ${2 * made + 2} of ${2 * made + 2}`);
    await expect(page.locator(".feedback")).toContainText("Legal, for 2 points");
  }
  await expect(page.getByRole("heading", { name: "Solved" })).toBeVisible();
});

test("an incomplete form is not a wrong move", async ({ site, page }) => {
  await site.visit("practise=augment&seed=7");
  for (const [nodes, amount, said] of [
    ["", "", "Choose every node"],
    ["saxt", "", "Give the amount"],
    ["saxt", "3+", "Cannot read"],
    ["sa", "3", "from the source to the sink"],
  ]) {
    await move(site, "", nodes, amount);
    await expect(page.locator(".feedback.incomplete")).toContainText(said);
  }
  await move(site, "", "saxt", "3");
  await expect(page.locator(".score")).toHaveText("Score 2 of 2");
});

test("Edit opens the exercise's own network, and Back returns to the exercise", async ({ site, page }) => {
  await site.visit("practise=augment&seed=7");
  await move(site, "", "saxt", "3");
  await expect(page.locator(".score")).toHaveText("Score 2 of 2");
  await site.button("Edit").click();
  await expect(site.arcLabels).toHaveText(["11", "9", "3", "6", "6", "9", "9"]);
  await expect(site.sentence).toHaveText("The maximum flow has value 12.");
  await page.goBack();
  await expect(page.locator(".score")).toHaveText("Score 2 of 2");
  await site.visit("practise=partition&seed=3");
  await site.button("Edit").click();
  await expect(site.button("Arc from s to b: 7 in [6-6λ, 11]")).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Problem" })).toHaveValue("parametric-min-flow");
});
