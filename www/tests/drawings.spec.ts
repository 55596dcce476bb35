/** Nothing that the user has drawn is lost, doubled or mistaken for another drawing. */

import { expect, type Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { test, type Site } from "./page";
import { arriveAt, expectNoSidewaysScroll, shared } from "./sharing";

const text = (page: Page) => page.getByLabel("The network as text");
const row = (page: Page, name: string) => page.getByRole("listitem", { name, exact: true });
const rowButton = (page: Page, drawing: string, name: string) =>
  row(page, drawing).getByRole("button", { name, exact: true });

/** Types a network of one arc, and waits for its answer. */
async function draw(site: Site, capacity: number) {
  await text(site.page).fill(`s -> t ${capacity}`);
  await expect(site.sentence).toHaveText(`The maximum flow has value ${capacity}.`);
}

async function expectListed(site: Site, names: string[]) {
  await site.button("Drawings").click();
  const fields = site.page.getByLabel("Name of the drawing");
  await expect
    .poll(() => fields.evaluateAll((all) => all.map((field) => (field as HTMLInputElement).value).sort()))
    .toEqual(names);
  await site.button("Close").click();
}

async function drawTwo(site: Site) {
  await site.page.goto("./#drawing");
  await draw(site, 4);
  await site.button("New").click();
  await draw(site, 5);
}

test("Generate keeps the drawing before it, and Undo returns to that drawing without doubling it", async ({
  site,
  page,
}) => {
  const names = ["Drawing 1", "Maximum flow, size 8, seed 1"];
  await page.goto("./#drawing");
  await draw(site, 4);
  await site.button("Generate").click();
  await site.button("Generate it").dblclick();
  await expect(page.locator(".sheet .node")).toHaveCount(8);
  const generated = await text(page).inputValue();
  await expectListed(site, names);
  await page.reload();
  await site.button("Undo").click();
  await expect(text(page)).toHaveValue("s -> t 4");
  await expectListed(site, names);
  await site.button("Redo").click();
  await expect(text(page)).toHaveValue(generated);
});

test("each drawing has a preview and a name of its own, which can be changed", async ({ site, page }) => {
  await drawTwo(site);
  await text(page).fill("s -> a 5\na -> t 5");
  await site.button("Drawings").click();
  await expect(row(page, "Drawing 1").locator(".preview text")).toHaveText(["s", "t"]);
  await expect(row(page, "Drawing 2").locator(".preview circle")).toHaveCount(3);
  await row(page, "Drawing 1").getByRole("textbox").fill("Homework");
  await row(page, "Drawing 2").getByRole("textbox").fill("Exam");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("combobox", { name: "Network" }).locator(":checked")).toHaveText("Exam");
  await draw(site, 6);
  await page.reload();
  await expectListed(site, ["Exam", "Homework"]);
  await site.button("Drawings").click();
  await row(page, "Homework").getByRole("textbox").fill(" ");
  await rowButton(page, "Homework", "Open it").click();
  await expect(text(page)).toHaveValue("s -> t 4");
  await expectListed(site, ["Exam", "Homework"]);
});

test("a double click deletes nothing, and neither does pressing Delete twice", async ({ site, page }) => {
  await drawTwo(site);
  await site.button("Drawings").click();
  await rowButton(page, "Drawing 1", "Delete").dblclick();
  await expect(rowButton(page, "Drawing 1", "Delete it for good")).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(rowButton(page, "Drawing 1", "Delete")).toBeVisible();
  await rowButton(page, "Drawing 2", "Delete").click();
  await rowButton(page, "Drawing 2", "Delete it for good").dblclick();
  await site.button("Close").click();
  await expect(text(page)).toHaveValue("");
  await expectListed(site, ["Drawing 1"]);
});

test("after a reload, Edit opens the drawing itself with its history", async ({ site, page }) => {
  await page.goto("./#drawing");
  await draw(site, 4);
  await site.button("Tidy").click();
  await draw(site, 7);
  await site.button("Done").click();
  await expect(page).toHaveURL(/data=/);
  await page.reload();
  await expect(site.sentence).toContainText("7");
  await site.button("Edit").click();
  await expect(text(page)).toHaveValue("s -> t 7");
  await site.button("Undo").click();
  await expect(text(page)).toHaveValue("s -> t 4");
  await draw(site, 9);
  await expectListed(site, ["Drawing 1"]);
});

test("after New, neither Share nor the answer is of the drawing before", async ({ site, page }) => {
  const expectNothing = async () => {
    await expect(page.locator(".outcome")).toBeEmpty();
    await expect(site.button("Answer")).toBeDisabled();
    await site.button("Share").click();
    await expect(page.getByRole("dialog")).toContainText("can be shared once it can be solved");
    await site.button("Close").click();
  };
  await page.goto("./#drawing");
  await draw(site, 4);
  await site.button("New").click();
  await expectNothing();
  await text(page).fill("s -> t 3+");
  await expect(site.alert).toContainText("cannot read");
  await expect(site.alert).not.toContainText("last good network");
  await expectNothing();
  await draw(site, 6);
  await arriveAt(page, await shared(site, "Link"));
  await expect(site.arcLabels).toHaveText([/6/]);
});

test("a drawing of format 1 is listed, renamed and opened with its history", async ({ site, page }) => {
  const saved = readFileSync(new URL("fixtures/drawing-1.txt", import.meta.url), "utf8");
  await page.goto("./#drawing");
  await draw(site, 4);
  await page.evaluate((drawing) => localStorage.setItem("kappaflow.drawing", drawing), saved);
  await site.button("Drawings").click();
  await expect(row(page, "My drawing").locator(".preview circle")).toHaveCount(3);
  await row(page, "My drawing").getByRole("textbox").fill("Köln");
  await page.keyboard.press("Enter");
  await rowButton(page, "Köln", "Open it").click();
  await expect(site.sentence).toContainText("1 breakpoint, at λ = 4/5");
  await site.button("Undo").click();
  await expect(site.sentence).toContainText("has value 2");
});

test("the list fits a phone, and Keep it takes the place of Delete", async ({ site, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await drawTwo(site);
  await site.button("Drawings").click();
  const place = await rowButton(page, "Drawing 1", "Delete").boundingBox();
  await rowButton(page, "Drawing 1", "Delete").click();
  expect(await site.button("Keep it").boundingBox()).toEqual(place);
  await expectNoSidewaysScroll(page);
});
