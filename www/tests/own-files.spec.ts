import { expect, type Page } from "@playwright/test";
import { test } from "./page";

/** Both have a flow of the value 5. The first has the maximum 10, and one more path takes the second to 8. */
const HOMEWORK = "s a 4/7\ns b 1/3\na b 2/5\na t 2/3\nb t 3/8";
const ONE_PATH_LEFT = "s a 4/7\ns b 1/1\na b 2/5\na t 2/2\nb t 3/8";

const menu = (page: Page, name: string) => page.getByRole("combobox", { name, exact: true });

test("a file's flow is where the steps and the exercise start, and its reading can be changed", async ({
  site,
  page,
}) => {
  await site.visit("");
  await site.give(ONE_PATH_LEFT, "homework.txt");
  await expect(site.sentence).toContainText(" 8 ");
  await menu(page, "3/5 is").selectOption("fraction");
  await expect(site.sentence).toContainText("53/56");
  await menu(page, "3/5 is").selectOption("flow");
  await menu(page, "Start flow").selectOption("");
  await expect(menu(page, "Start flow")).toHaveValue("");
  await menu(page, "Start flow").selectOption("3");
  await expect(menu(page, "Start flow")).toHaveValue("3");
  await site.pick("Algorithm", "augmenting-path");
  await site.goToStart();
  await site.button("Step back").click();
  await expect(site.sentence).toContainText("as it was given");
  await expect(site.arcLabels.first()).toHaveText("4 of 7");
  await site.button("Step forward").click();
  await expect(site.sentence).toContainText("The given flow is feasible");
  await page.reload();
  await expect(site.arcLabels).toHaveText(["4 of 7", "1 of 1", "2 of 5", "2 of 2", "3 of 8"]);
  await site.button("Practise").click();
  await expect(page.getByRole("form", { name: "Your move" })).toBeVisible();
  await expect(site.arcLabels).toHaveText(["4 of 7", "1 of 1", "2 of 5", "2 of 2", "3 of 8"]);
});

for (const [notation, text] of [
  ["its own notation", HOMEWORK.replace(/^(\w) /gm, "$1 -> ")],
  ["a table", HOMEWORK],
] as const)
  test(`the editor keeps a flow that is typed in ${notation}, and names its faults`, async ({ site, page }) => {
    const pane = page.getByLabel("The network as text");
    await site.visit();
    await site.button("Edit").click();
    await site.button("New").click();
    await pane.fill(text);
    await expect(site.sentence).toContainText(" 10");
    await expect(site.button("flow/capacity")).toHaveAttribute("aria-pressed", "true");
    await site.button("a fraction").click();
    await expect(site.sentence).toContainText("19/21");
    await page.reload();
    await expect(site.button("a fraction")).toHaveAttribute("aria-pressed", "true");
    await site.button("flow/capacity").click();
    await expect(site.sentence).toContainText(" 10");
    await pane.fill(text.replace("3/8", "4/8"));
    await expect(site.alert).toContainText("Node b takes in 3 and lets out 4");
    await expect(site.button("Node b")).toHaveAttribute("aria-invalid", "true");
    await site.button("Remove the start flow").click();
    await expect(pane).toHaveValue(/b -> t {2}8\n$/);
    await expect(site.alert).toHaveCount(0);
    await site.button("Undo").click();
    await expect(site.alert).toContainText("Node b takes in 3 and lets out 4");
  });

for (const arrow of ["", "-> "])
  test(`the editor holds on to flow/capacity, and solves "s ${arrow}a" without a faulty flow`, async ({
    site,
    page,
  }) => {
    const pane = page.getByLabel("The network as text");
    const type = (first: string, second: string) => pane.fill(`s ${arrow}a ${first}\na ${arrow}t ${second}`);
    await page.goto("./#drawing");
    await type("3/5", "3/4");
    await expect(site.sentence).toHaveText("The maximum flow has value 4.");
    await type("/5", "3/4");
    await type("2/5", "3/4");
    await expect(site.alert).toContainText("Node a takes in 2 and lets out 3");
    await expect(site.sentence).toHaveText("The maximum flow has value 4.");
    await type("1/2", "1/3");
    await expect(site.sentence).toHaveText("The maximum flow has value 1/3.");
    await type("4/50", "2/40");
    await expect(site.sentence).toHaveText("The maximum flow has value 40.");
    await expect(site.alert).toContainText("Node a takes in 4 and lets out 2");
    await expect(site.button("Node a")).toHaveAttribute("aria-invalid", "true");
    await expect(page.locator(".earlier")).toHaveCount(0);
    await site.button("Done").click();
    await expect(page).toHaveURL(/data=/);
    await page.reload();
    await expect(site.sentence).toContainText("40");
    await expect(page.locator(".warnings")).toContainText("Node a takes in 4 and lets out 2");
  });

test("the answer beside a refused drawing is dimmed and labelled as the earlier one", async ({ site, page }) => {
  const pane = page.getByLabel("The network as text");
  await page.goto("./#drawing");
  await pane.fill("s -> t 4");
  await expect(site.sentence).toHaveText("The maximum flow has value 4.");
  await pane.fill("s -> t 3+");
  await expect(site.sentence).toHaveText("Earlier network: The maximum flow has value 4.");
  await expect(page.locator(".plot")).toContainText("the answer of the earlier network");
  await expect(page.locator(".plot > :last-child")).toHaveCSS("opacity", "0.45");
  await pane.fill("s -> t 3");
  await expect(site.sentence).toHaveText("The maximum flow has value 3.");
  await expect(page.locator(".earlier")).toHaveCount(0);
});

test("a timetable keeps its columns and its letters when it is corrected", async ({ site, page }) => {
  const text = "Run,Out of,Into,start,finish\r\nR1,Liège,Köln,6:00,7:00\r\nR2,Liège,Köln,8:00,9:00\r\n";
  const table = page.locator("textarea[name=jobs]");
  await site.visit("");
  await page
    .locator("header input[type=file]")
    .setInputFiles({ name: "runs.csv", mimeType: "text/csv", buffer: Buffer.from(text, "latin1") });
  await expect(site.sentence).toContainText("1 machine");
  await menu(page, "Encoding").selectOption("windows-1251");
  await expect(table).toHaveValue(/Liиge,Kцln/);
  await menu(page, "Encoding").selectOption("windows-1252");
  await expect(table).toHaveValue(/Liège,Köln/);
  await menu(page, "From").selectOption("Out of");
  await site.alert.getByRole("combobox", { name: "To", exact: true }).selectOption("Into");
  await expect(site.sentence).toContainText("2 vehicles");
  await table.fill(`${await table.inputValue()}R3,Liège,Köln,10:00,11:00`);
  await site.button("Schedule").click();
  await expect(site.sentence).toContainText("3 vehicles");
  await page.reload();
  await expect(page.locator(".destinations")).toContainText("to Köln");
  await expect(menu(page, "From")).toHaveValue("Out of");
  await table.fill("name,start,finish\nx,1,3\ny,2,4");
  await site.button("Schedule").click();
  await expect(site.sentence).toContainText("2 machines");
});

for (const [kind, name, text] of [
  ["a timetable", "runs.csv", "trip,from,to,start,finish\nR1,Liège,Köln,6:00,7:00\n"],
  [
    "a table of documents",
    "papers.csv",
    "title,abstract\nMinimum cuts,A minimum cut bounds a maximum flow in Köln.\nMaximum flows,A maximum flow fills a minimum cut.\n",
  ],
] as const)
  test(`${kind} keeps its file's panel after a reload`, async ({ site, page }) => {
    await site.visit("");
    await page
      .locator("header input[type=file]")
      .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text, "latin1") });
    await expect(page).toHaveURL(/problem=.*data=/);
    const encoding = await menu(page, "Encoding").inputValue();
    await page.reload();
    await expect(menu(page, "Encoding")).toHaveValue(encoding);
  });

test("a proof with one job speaks of it in the singular", async ({ site }) => {
  await site.visit("");
  await site.give("job,start,finish\na,1,2\nb,3,4", "jobs.csv");
  await expect(site.sentence).toContainText("any job takes one. One job has a pink frame.");
});
