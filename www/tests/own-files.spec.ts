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
    await expect(site.alert).toContainText("node b takes in 3 and lets out 4");
    await expect(site.button("Node b")).toHaveAttribute("aria-invalid", "true");
    await site.button("Remove the start flow").click();
    await expect(pane).toHaveValue(/b -> t {2}8\n$/);
    await expect(site.alert).toHaveCount(0);
    await site.button("Undo").click();
    await expect(site.alert).toContainText("node b takes in 3 and lets out 4");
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
