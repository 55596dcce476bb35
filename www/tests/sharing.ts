import { expect, type Page } from "@playwright/test";
import { readFile } from "node:fs/promises";
import type { Site } from "./page";

export const counter = (page: Page) => page.locator(".counter");

/** What a field of the Share dialog holds. */
export async function shared(site: Site, field: "Link" | "Embed code") {
  await site.button("Share").click();
  const text = await site.page.getByRole("textbox", { name: field }).inputValue();
  await site.button("Close").click();
  return text;
}

/** Presses a button from the keyboard, and gives the file that it saves. */
export async function saved(site: Site, button: string) {
  const [file] = await Promise.all([site.page.waitForEvent("download"), site.button(button).press("Enter")]);
  return readFile(await file.path());
}

/** As a visitor who has nothing of the page in memory. */
export async function arriveAt(page: Page, link: string) {
  await page.goto("about:blank");
  await page.goto(link);
}

export async function expectNoSidewaysScroll(page: Page) {
  const overflows = (elements: Element[]) => elements.map((element) => element.scrollWidth - element.clientWidth);
  expect(Math.max(...(await page.locator("html, dialog").evaluateAll(overflows)))).toBe(0);
}
