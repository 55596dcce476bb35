import { expect, test } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { network, Site } from "./page";

test.use({ serviceWorkers: "allow" });

const TYPES: Record<string, string> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Serves the built site under a sub-path. It can be switched off, and can publish a new version. */
async function host() {
  const state = { isUp: true, isNew: false, asked: [] as string[], beforeSolver: Promise.resolve() };
  const server = createServer(async (request, response) => {
    if (!state.isUp) return request.socket.destroy();
    const path = request.url!.replace(/^\/course\/|\?.*/g, "") || "index.html";
    state.asked.push(path);
    if (path.endsWith(".wasm")) await state.beforeSolver;
    let body: Buffer | string = await readFile(`dist/${path}`).catch(() => "");
    if (state.isNew && path === "index.html") body = String(body).replace("<title>", "<title>New ");
    if (state.isNew && path === "sw.js") body = String(body).replace(/index\.html",revision:"/, "$&new");
    response
      .writeHead(body ? 200 : 404, { "content-type": TYPES[extname(path)] ?? "", "cache-control": "no-store" })
      .end(body);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening).unref());
  return Object.assign(state, { address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/course/` });
}

test("after one visit it works offline, and a new version replaces the old", async ({ page }) => {
  const [server, site] = [await host(), new Site(page)];
  let sendSolver = () => {};
  server.beforeSolver = new Promise((resolve) => (sendSolver = resolve));
  await page.goto(server.address);
  await page.waitForTimeout(1000);
  expect(server.asked).not.toContain("sw.js");
  sendSolver();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  expect(server.asked.filter((path) => /cyrillic|vietnamese|-ext-/.test(path))).toEqual([]);

  server.isUp = false;
  await page.goto(`${server.address}?from=mail#example=waves&step=end`);
  await expect(site.sentence).toContainText("The maximum is 15.");
  await site.open(network("s t 4"));
  await site.button("Share").click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/data=/);
  await site.button("Close").click();
  await site.button("Edit").click();
  await expect(page.getByLabel("The network as text")).toHaveValue(/s -> t {2}4/);

  Object.assign(server, { isUp: true, isNew: true });
  await page.reload();
  await expect(page).toHaveTitle("kappaflow");
  await site.button("Reload").click();
  await expect(page).toHaveTitle("New kappaflow");
  server.isUp = false;
  await page.reload();
  await expect(page).toHaveTitle("New kappaflow");
  await expect(page.getByLabel("The network as text")).toHaveValue(/s -> t {2}4/);
});
