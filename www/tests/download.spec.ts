import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { expect } from "@playwright/test";
import { test } from "./page";

const MODULE = "**/kappaflow_bg-*.wasm";

const gzipped = (files: Iterable<string>) =>
  [...files].reduce((sum, file) => sum + gzipSync(readFileSync(`dist/${file}`)).length, 0);

test("until the solver arrives, the front page shows its question and a true picture within 200 KB", async ({
  site,
  page,
  baseURL,
}) => {
  // A browser without a window does not ask for the icon.
  const fetched = new Set(["icon.svg"]);
  page.context().on("request", (request) => {
    if (!request.url().endsWith(".wasm")) fetched.add(request.url().slice(baseURL!.length) || "index.html");
  });
  let deliver = () => {};
  const delivery = new Promise<void>((resolve) => (deliver = resolve));
  await page.route(MODULE, (route) => delivery.then(() => route.continue()));

  await page.goto("./");
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(/How much water reaches the town/);
  await expect(page.locator(".still .cut-line")).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
  const labels = await site.arcLabels.allTextContents();
  expect(labels).toHaveLength(7);
  for (const kind of [/\.js/, /\.woff2/, /\.css/]) expect([...fetched].join()).toMatch(kind);
  console.log(`The still front page takes ${gzipped(fetched)} bytes.`);
  expect(gzipped(fetched), [...fetched].join(", ")).toBeLessThanOrEqual(200_000);

  deliver();
  await expect(site.sentence).toContainText("9 units reach the town");
  await expect(page.locator(".still")).toHaveCount(0);
  await expect(site.arcLabels).toHaveText(labels);
});

test("another address does not show the front page's picture while it waits", async ({ page }) => {
  await page.route(MODULE, () => undefined);
  await page.goto("./#example=textbook&step=answer");
  await expect(page.getByRole("progressbar", { name: "Solving" })).toBeVisible();
  await expect(page.locator(".node")).toHaveCount(0);
});

test("after a download of the solver has failed, the next question tries again", async ({ site, page }) => {
  // An answer that is no module fails as a lost connection does, without an error on the console.
  await page.route(MODULE, (route) => route.fulfill({ body: "" }));
  await page.goto("./");
  await expect(site.alert).toContainText("Something went wrong");
  await expect(page.getByRole("progressbar")).toHaveCount(0);

  await page.unroute(MODULE);
  await site.give("from,to,capacity\ns,t,7", "mine.csv");
  await expect(site.arcLabels).toHaveText(["7 of 7"]);
});
