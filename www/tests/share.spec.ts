import { expect } from "@playwright/test";
import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { network, test } from "./page";
import { expectAccessible } from "./axe";
import { arriveAt, counter, expectNoSidewaysScroll, shared } from "./sharing";

const MINE = network("p ü 1+λ, q ü 3, ü r 2", { lambda: [0, 2] });

test("a link restores the user's own file with every choice", async ({ site, page }) => {
  await site.visit();
  await site.open(MINE);
  await site.pick("Source", "p");
  await expect(page).toHaveURL(/source=p&.*data=/);
  await site.goToStart();
  await site.pick("Algorithm", "divide");
  await expect(page).toHaveURL(/algorithm=divide/);
  for (const key of ["End", "ArrowLeft", "]", "2", "c"]) await page.locator(".sentence").press(key);
  await expect(page).toHaveURL(/lambda=.*view=residual&cut=on/);
  // The address may be written before the picture has caught up with it.
  await expect(site.sentence).toContainText("The maximum at λ = 11/10");
  const state = async () => [
    await site.sentence.textContent(),
    await counter(page).textContent(),
    await site.slider("λ").getAttribute("aria-valuetext"),
    await site.arcLabels.allTextContents(),
    await page.locator(".pickers").innerText(),
    await page.getByLabel("Cut's line").isChecked(),
  ];
  const [before, link] = [await state(), await shared(site, "Link")];
  expect(link).toContain("#format=1&");
  await arriveAt(page, `${link}&seed=5`);
  await expect.poll(state).toEqual(before);
  await site.button("Go to the start").click();
  await expect(page).toHaveURL(/step=0.*seed=5&data=/);
});

test("Back and Forward go between examples, files and a file too large for a link", async ({ site, page }) => {
  const noise = Array.from({ length: 2000 }, (_, index) => createHash("sha256").update(`${index}`).digest("hex"));
  const title = page.getByRole("combobox", { name: "Network" }).locator(":checked");
  await site.visit("example=waves&step=3");
  await site.open(network("s t 4"), "small.json");
  await expect(page).toHaveURL(/data=/);
  await site.button("Step forward").click();
  await expect(counter(page)).toContainText("Step 1 ");
  await site.give(network("s t 5", { title: noise.join() }), "large.json");
  await expect(page).toHaveURL(/local=/);
  await site.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("too large for a link");
  await site.button("Close").click();
  for (const [move, name, shown] of [
    ["goBack", "small.json", "Step 1 "],
    ["goBack", "small.json", "The maximum flow is 4"],
    ["goBack", "A bottleneck downstream", "Step 3 "],
    ["goForward", "small.json", "The maximum flow is 4"],
    ["goForward", "small.json", "Step 1 "],
    ["goForward", "large.json", "The maximum flow is 5"],
  ] as const) {
    await page[move]();
    await expect(title).toHaveText(name);
    await expect(page.locator(".counter, .conclusion")).toContainText(shown);
  }
  await page.reload();
  await expect(site.alert).toContainText("too large for a link");
});

test("a drawing has a link, and opening another's leaves it alone", async ({ site, page }) => {
  const text = page.getByLabel("The network as text");
  await site.visit();
  await site.button("Edit").click();
  await text.fill("s -> t 41");
  await expect(site.sentence).toContainText("value 41.");
  const link = await shared(site, "Link");
  await text.fill("s -> t 7");
  await expect(site.sentence).toContainText("value 7.");
  await arriveAt(page, link);
  await expect(site.sentence).toContainText("is 41.");
  await site.button("Edit").click();
  await expect(text).toHaveValue(/s -> t {2}41/);
  await site.button("Drawings").click();
  await site.button("Open it").click();
  await expect(text).toHaveValue("s -> t 7");
  await expect(page).toHaveURL(/#drawing$/);
  await arriveAt(page, link);
  await expect(site.sentence).toContainText("is 41.");
});

test("a damaged link gets a message and no network", async ({ site, page }) => {
  await site.visit("example=waves&step=12");
  const example = await shared(site, "Link");
  await site.open(network("s t 4"));
  await expect(page).toHaveURL(/data=/);
  const own = await shared(site, "Link");
  const altered = own.slice(0, -20) + (own.at(-20) === "A" ? "B" : "A") + own.slice(-19);
  await arriveAt(page, own.slice(0, -3));
  for (const [link, cause] of [
    [own.slice(0, -3), "cut off or altered"],
    [example.replace(/2&example.*/, ""), "ends before its network"],
    [altered, "cut off or altered"],
    [example.slice(0, -1), "no example “wave”"],
    [own.replace("format=1", "format=2"), "version 2"],
    [`./#format=1&data=${gzipSync(Buffer.alloc(20e6)).toString("base64url")}`, "more than 4 MB"],
  ]) {
    await page.goto(link);
    await expect(site.alert).toContainText(cause);
    await expect(page.locator(".node")).toHaveCount(0);
  }
  await expectAccessible(page);
  await site.button("Open the first example").click();
  await expect(counter(page)).toHaveText("Before the start");
  await arriveAt(page, example.replace("karzanov", "karzano"));
  await expect(site.alert).toContainText('no algorithm "karzano"');
  await expect(page.getByRole("combobox", { name: "Network" })).toHaveValue("waves");
});

test("on a phone, the menu of files keeps its verb", async ({ site, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await site.visit();
  await site.button("Share").click();
  await expect(page.getByRole("dialog").locator(".picker").getByText("Save", { exact: true })).toBeVisible();
});

test("the embed code opens at the step on show, or at the nearest one in its range", async ({ site, page }) => {
  for (const [step, from, to, opening] of [
    ["6", 0, 18, 6],
    ["6", 8, 12, 8],
    ["6", 2, 4, 4],
    ["network", 3, 9, 3],
    ["answer", 3, 9, 9],
  ] as const) {
    await arriveAt(page, `./#step=${step}`);
    await expect(site.sentence).toBeVisible();
    await site.button("Share").click();
    await page.getByLabel("From step").fill(String(from));
    await page.getByLabel("to step").fill(String(to));
    const code = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
    await arriveAt(page, /src="(.*?)"/.exec(code)![1].replaceAll("&amp;", "&"));
    await expect(page.locator(".counter")).toHaveText(`Step ${opening} of 18`);
  }
});

test("the embed code shows its range of steps and no others", async ({ site, page, baseURL }) => {
  await site.visit();
  await site.button("Share").click();
  await page.getByLabel("From step").fill("4");
  await page.getByLabel("to step").fill("7");
  const code = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  await page.route("**/course.html", (route) =>
    route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="icon.svg">${code}` }),
  );
  await page.goto(`${baseURL}course.html`);
  const inner = page.frameLocator("iframe");
  const [step, button] = [
    inner.locator(".counter"),
    (name: string) => inner.getByRole("button", { name, exact: true }),
  ];
  await expect(step).toHaveText("Step 4 of 18");
  await expect(button("Share")).toBeHidden();
  await button("Step back").click();
  await button("Step forward").click();
  await expect(step).toHaveText("Step 5 of 18");
  await inner.getByRole("slider", { name: "Step" }).press("End");
  await expect(step).toHaveText("Step 7 of 18");
  await inner.getByRole("combobox", { name: "Speed" }).selectOption("0.5");
  await button("Play").click();
  await expect(step).toHaveText("Step 4 of 18");
  await button("Pause").click();
  await inner.getByRole("combobox", { name: "Speed" }).selectOption("64");
  await button("Play").click();
  await expect(step).toHaveText("Step 7 of 18");
  await expect(button("Play")).toBeVisible();
  await expect(step).toHaveText("Step 7 of 18");
  const out = await inner.getByRole("link", { name: "Open in kappaflow" }).getAttribute("href");
  await page.goto(out!);
  await site.button("Step forward").click();
  await expect(counter(page)).toHaveText("Step 8 of 18");
});

test("a presentation has large type, follows a remote control and ends with Escape", async ({ site, page }) => {
  const size = () => site.sentence.evaluate((sentence) => parseFloat(getComputedStyle(sentence).fontSize));
  await site.visit("step=6");
  const usual = await size();
  await site.button("Present").press("Enter");
  await expect(site.button("Stop presenting")).toBeVisible();
  expect(await size()).toBeGreaterThan(1.4 * usual);
  await site.button("Pseudocode").press("Enter");
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/step=7.*present=on/);
  await expect(site.line).toBeInViewport();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(site.button("Share")).toBeVisible();
  expect(await size()).toBe(usual);
});

test("the dialog and both modes are accessible, and fit a phone", async ({ site, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await site.visit("step=7");
  await site.button("Share").click();
  await expect(site.button("Copy the link")).toBeVisible();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
  await site.button("Close").click();
  await site.button("Present").click();
  await expect(site.button("Stop presenting")).toBeVisible();
  await expectNoSidewaysScroll(page);
  await site.visit("embed&steps=4..7");
  await expect(page.getByRole("link", { name: "Open in kappaflow" })).toBeVisible();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});
