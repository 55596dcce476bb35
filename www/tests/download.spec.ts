import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { network, test } from "./page";
import { expect } from "@playwright/test";

const WHOLE = "**/kappaflow_bg-*.wasm";

const gzipped = (files: Iterable<string>) =>
  [...files].reduce((sum, file) => sum + gzipSync(readFileSync(`dist/${file}`)).length, 0);

test("the front page shows and plays after at most 800 KB", async ({ site, page, baseURL }) => {
  // A browser without a window does not ask for the icon.
  const fetched = new Set(["icon.svg"]);
  // Three cards fetch their pictures once the visitor stirs. Those files never arrive here, so nothing else needs them.
  const later = /assets\/(largePictures|figure|pixels|ticks|toCanvas)-/;
  await page.route(later, () => undefined);
  page.context().on("request", (request) => {
    if (!later.test(request.url())) fetched.add(request.url().slice(baseURL!.length) || "index.html");
  });
  await site.visit("");
  await expect(page.locator(".thumbnail .node").first()).toBeVisible();
  await site.button("Watch it being solved").click();
  await site.button("Pause").click();
  await site.playThrough();
  await page.evaluate(() => document.fonts.ready);
  for (const kind of [/worker.*\.js/, /\.wasm/, /\.woff2/, /\.css/]) expect([...fetched].join()).toMatch(kind);
  console.log(`The front page takes ${gzipped(fetched)} bytes.`);
  expect(gzipped(fetched), `${[...fetched].join(", ")}; a draft build is too large`).toBeLessThanOrEqual(800_000);
});

test("the run goes on when the whole module arrives, and also when it does not", async ({ site, page }) => {
  // An answer that is no module fails as a lost connection does, without an error on the console.
  await page.route(WHOLE, (route) => route.fulfill({ body: "" }));
  await site.visit();
  await site.open(network("s a 4, a t 3"));
  await expect(site.arcLabels).toHaveCount(2);
  await site.open("from,to,capacity\ns,t,7", "mine.csv");
  await expect(site.alert).toBeVisible();
  await site.button("Go to the end").click();
  await expect(site.sentence).toContainText("The maximum is 3.");

  await page.unroute(WHOLE);
  await site.open("digraph {", "broken.dot");
  await expect(site.alert).toContainText(/line 1/i);
  await site.button("Go to the start").click();
  await expect(site.sentence).not.toContainText("The maximum is 3.");
  await site.button("Go to the end").click();
  await expect(site.sentence).toContainText("The maximum is 3.");
  await site.open("from,to,capacity\ns,t,7", "mine.csv");
  await expect(site.arcLabels).toHaveText(["0 of 7"]);
});
