import { expect } from "@playwright/test";
import { network, test, thicket } from "./page";

test("every control has a key", async ({ site, page }) => {
  await site.visit();
  for (const [key, step] of [
    ["ArrowRight", 1],
    ["s", 3],
    ["r", 5],
    ["ArrowLeft", 4],
    ["End", 18],
    ["Shift+S", 8],
    ["Shift+P", 0],
    ["End", 18],
    ["Home", 0],
  ] as const) {
    await page.keyboard.press(key);
    await expect(page.locator(".counter")).toHaveText(`Step ${step} of 18`);
  }
  await page.keyboard.press("+");
  await expect(page.getByRole("combobox", { name: "Speed" })).toHaveValue("2");
  await page.keyboard.press("]");
  await expect(site.slider("λ")).toHaveAttribute("aria-valuetext", /^λ = 1\/4/);
  await page.keyboard.press("Space");
  await expect(site.slider("Step")).not.toHaveValue("0");
  await page.keyboard.press("Space");
  await expect(site.button("Play")).toBeVisible();
  await site.slider("Step").fill("5");
  await expect(site.sentence).toContainText("Relabel a from 2 to 8.");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Next split");
});

test("the residual view shows residual capacities, and in the heights view a relabelled node rises", async ({
  site,
  page,
}) => {
  await site.visit("step=4&lambda=1/4&view=residual");
  await expect(page.locator(".arc-label.admissible")).toHaveText(["1+3λ", "4−λ", "3−2λ", "3−λ", "3"]);
  await site.button("Heights").click();
  const top = async (node: number) => (await page.locator(`[data-node="${node}"]`).boundingBox())!.y;
  await expect.poll(async () => (await top(1)) - (await top(0))).toBeGreaterThan(150);
  await site.button("Step forward").click();
  await expect.poll(async () => (await top(1)) - (await top(0))).toBeLessThan(-20);
});

test("nodes glide all the way even if two frames carry the same time", async ({ site, page }) => {
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (callback) => request(() => callback(1));
  });
  await site.visit("step=4&lambda=1/4&view=heights");
  const top = async (node: number) => (await page.locator(`[data-node="${node}"]`).boundingBox())!.y;
  await expect.poll(async () => (await top(1)) - (await top(0))).toBeGreaterThan(150);
  await site.button("Step forward").click();
  await expect.poll(async () => (await top(1)) - (await top(0))).toBeLessThan(-20);
});

test("the network zooms, pans, and its nodes drag", async ({ site, page }) => {
  await site.visit();
  const place = async (node: number) => (await page.locator(`[data-node="${node}"] .disc`).boundingBox())!;
  const drag = async (x: number, y: number) => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 30, y + 40, { steps: 3 });
    await page.mouse.up();
  };
  const [s, a] = [await place(0), await place(1)];
  await drag(a.x + a.width / 2, a.y + a.height / 2);
  await expect.poll(async () => Math.round((await place(1)).y - a.y)).toBe(40);
  expect(await place(0)).toEqual(s);
  await drag(s.x, s.y - 150);
  await expect.poll(async () => Math.round((await place(0)).x - s.x)).toBe(30);
  await site.button("Zoom in").click();
  await expect.poll(async () => (await place(0)).x).toBeLessThan(s.x - 50);
  await site.button("Reset the view").click();
  await expect.poll(() => place(1)).toEqual(a);
});

test("a file can be opened or dropped, and a bad one leaves the last run alone", async ({ site, page }) => {
  await site.visit();
  await site.open(network("s a 0.1, s a 0.2, a t 1"));
  await expect(site.arcLabels).toHaveText(["0 of 0.1", "0 of 0.2", "0 of 1"]);
  await site.open('{"arcs": [\n{"from": "s", "to": "t", "upper": "3+"}]}', "bad.json");
  await expect(site.alert).toContainText('bad.json, line 2: Arc 1 (s, t): "upper": cannot read "3+"');
  await site.button("Go to the end").click();
  await expect(site.sentence).toContainText("The maximum is 0.3.");

  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "dropped.json"));
      return transfer;
    },
    JSON.stringify(network("p <i>x</i> 2, q <i>x</i> 3")),
  );
  await page.locator(".page").dispatchEvent("drop", { dataTransfer });
  await expect(site.alert).toContainText("Which node is the source?");
  await site.pick("Source", "q");
  await expect(page.locator(".node.sink text")).toHaveText("<i>x</i>");
});

test("an algorithm that cannot take the network says why, and offers those that can", async ({ site, page }) => {
  await site.visit("example=rise-and-fall");
  await site.pick("Algorithm", "bipush");
  await expect(site.alert).toContainText("s – b – a – s is an odd cycle");
  await site.alert.getByRole("button", { name: "Partitioning" }).click();
  await expect(site.sentence).toContainText("The zero flow is feasible on [0, 4].");
  await page.goBack();
  await expect(site.sentence).toContainText("Start at λ = 0.");
});

for (const [address, cause] of [
  ["example=nope", "no example"],
  ["algorithm=nope", 'no algorithm "nope"'],
  ["lambda=x", 'Cannot read "x"'],
]) {
  test(`the address #${address} gets a message and a working page`, async ({ site }) => {
    await site.visit(address);
    await expect(site.alert).toContainText(cause);
    await site.button("Step forward").click();
    await expect(site.sentence).toContainText("Split [0, 2]");
  });
}

test("a long run shows its progress, leaves the page alive, and can be cancelled", async ({ site, page }) => {
  await site.visit("step=5");
  await site.give(thicket(50));
  await expect(page.locator(".working")).toContainText(/[\d,]+ steps so far/);
  await site.button("Residual").click();
  await expect(site.button("Residual")).toHaveAttribute("aria-pressed", "true");
  await site.button("Cancel").click();
  await expect(page.locator(".working")).toHaveCount(0);
  await site.button("Step back").click();
  await expect(page.locator(".counter")).toHaveText("Step 4 of 18");
});

test("a network too large for a diagram is a map, beside its plot", async ({ site, page }) => {
  await site.visit();
  await site.give(
    network(Array.from({ length: 700 }, (_, node) => `s v${node} λ, v${node} t ${1 + (node % 2)}`).join()),
  );
  await expect(page.getByRole("img", { name: /^A map of 702 nodes/ })).toBeVisible();
  await expect(page.locator(".plot canvas")).toHaveAccessibleName(/700 at λ = 1; 1050 at λ = 2/);
});

test("a solver that cannot be loaded is a message, not a blank page", async ({ page }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("the solver could not be downloaded (HTTP 404)");
  await expect(page.locator(".working")).toHaveCount(0);
});
