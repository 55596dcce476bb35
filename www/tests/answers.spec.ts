import { expect } from "@playwright/test";
import { network, test } from "./page";

test("the front page asks one question, and dragging λ moves the cut", async ({ site, page }) => {
  await site.visit("");
  await expect(page.getByRole("heading", { name: /^How much water reaches the town/ })).toBeVisible();
  await expect(page.getByRole("combobox")).toHaveCount(0);
  await expect(page.locator(".solved .water").first()).toHaveCSS("animation-name", "run");
  const lines = new Set();
  for (const [share, answer] of [
    [1 / 6, /^4\.5 units.* 2\.5 \+ 2 = 4\.5\./],
    [1 / 2, /^9 units.* 4 \+ 4 \+ 1 = 9\./],
    [5 / 6, /^10 units.* 4 \+ 6 = 10\./],
  ] as const) {
    await page.mouse.click(...(await site.onPlot(share)));
    await expect(site.sentence).toHaveText(answer);
    lines.add((await page.locator(".solved .arc-label.across").allTextContents()).join());
  }
  expect(lines.size).toBe(3);
});

test("one click leads to the steps, which end at the answer", async ({ site, page }) => {
  await site.visit("");
  await site.button("Watch it being solved").click();
  await expect(page.locator(".totals")).toContainText(/push.*split/);
  await site.pick("Speed", "16");
  await site.button("See the answer").click();
  await expect(site.sentence).toContainText("units reach the town.");
});

test("the gallery's pictures are drawn, and its search knows the textbooks' names", async ({ site, page }) => {
  await site.visit("");
  const card = page.getByRole("link", { name: /Bipartite matching/ });
  await card.scrollIntoViewIfNeeded();
  await expect(card.locator(".node")).toHaveCount(12);
  for (const name of ["Edmonds-Karp", "ford fulkerson", "Goldberg–Tarjan", "Dinic"]) {
    await page.getByLabel("Search").fill(name);
    await expect(page.locator(".examples a").first()).toContainText(new RegExp(name.slice(-4)));
  }
  await page.locator(".examples a").click();
  await expect(page.getByRole("combobox", { name: "Algorithm" })).toHaveValue("dinic");
  await expect(page.locator(".counter")).toHaveText("Before the start");
});

for (const [address, answer] of [
  ["matching", /only 4 can: .*Biology, Chemistry and Physics are 3 classes with only 2 rooms/],
  ["baseball", /the Moles are out.*Owls and Foxes still play each other 4 times, but together may win only 3/],
  ["projects&lambda=3", /take on Shelves, for a profit of 1\. That takes the Saw/],
  ["projects&lambda=5", /no project pays/],
  ["densest&lambda=9/8", /a, b, c and d, with 5 links among 4.*the densest has 5\/4/],
  ["zigzag", /takes 2,?000 paths/],
  ["zigzag&algorithm=widest-path", /takes 2 paths/],
  ["zigzag&algorithm=edmonds-karp", /takes 2 paths/],
] as const) {
  test(`the answer of ${address} is in its story's words`, async ({ site }) => {
    await site.visit(`example=${address}&step=answer`);
    await expect(site.sentence).toHaveText(answer);
  });
}

test("homework opens on its cut: three arcs count, and the one that crosses backwards does not", async ({
  site,
  page,
}) => {
  await site.visit("");
  await site.give("s v1 16\ns v2 13\nv2 v1 4\nv1 v3 12\nv3 v2 9\nv2 v4 14\nv4 v3 7\nv3 t 20\nv4 t 4", "homework.txt");
  await expect(site.sentence).toContainText("12 + 7 + 4 = 23");
  await expect(page.getByRole("combobox", { name: "Algorithm" }).locator(":checked")).toContainText("Edmonds–Karp");
  await expect(page.locator(".strand.across")).toHaveCount(3);
  await expect(page.locator(".strand.uncounted")).toHaveCount(1);
  await expect(page.getByRole("row", { name: /v3 → v2/ })).toContainText("does not count");
  await site.button("3/5").click();
  await expect(page.locator(".arc-label.across")).toHaveText(["12/12", "7/7", "4/4"]);
  await site.goToStart();
  await expect(page.locator(".code")).not.toContainText(/first phase|surplus/i);

  await site.give(network("s t 1/2"));
  await expect(site.arcLabels).toHaveText(["1/2 of 1/2"]);
  await expect(site.button("3/5")).toHaveCount(0);
});

test("the algorithm and the network survive Edit and Practise", async ({ site, page }) => {
  const algorithm = page.getByRole("combobox", { name: "Algorithm" });
  await site.visit("");
  await site.open("s a 4\na t 3", "mine.txt");
  await site.pick("Algorithm", "dinic");
  await site.button("Practise").click();
  await expect(page.getByRole("form", { name: "Your move" })).toBeVisible();
  await expect(site.arcLabels).toHaveText(["0 of 4", "0 of 3"]);
  await site.button("Leave the exercise").click();
  await site.button("Edit").click();
  await expect(page.getByLabel("The network as text")).toHaveValue(/s -> a {2}4/);
  await page.getByLabel("The network as text").fill("s -> a 4\na -> t 2");
  await expect(site.sentence).toContainText("value 2");
  await site.button("Done").click();
  await expect(algorithm).toHaveValue("dinic");
});

test("a plot whose bends lie in one corner opens on them, and zooms out", async ({ site }) => {
  await site.visit("");
  await site.give(network("s a 3λ, s b λ, a t 4, b t 5", { lambda: [0, 1000] }));
  await expect(site.button("Plot every λ")).toBeVisible();
  expect(Number(await site.slider("λ").getAttribute("max"))).toBeLessThan(10);
  await site.button("Plot every λ").click();
  await expect(site.slider("λ")).toHaveAttribute("max", "1000");
});

test("a slide can show the network alone", async ({ site, page }) => {
  await site.visit("example=textbook&step=2");
  await site.button("Present").click();
  await site.button("Network only").click();
  await expect(page).toHaveURL(/present=network/);
  await page.reload();
  await expect(page.locator(".node")).toHaveCount(6);
  await expect(page.locator(".plot")).toBeHidden();
});

test("no message names a flag", async ({ site }) => {
  await site.visit();
  for (const text of ["p q 1\nr q 2", 'from,to,capacity\ns,t,"1,000"', "digraph { s -> t [a=1, b=2] }", "s t 3+"]) {
    await site.open(text, "mine.txt");
    await expect(site.alert.or(site.page.locator(".warnings")).first()).toBeVisible();
    await expect(site.page.locator("main")).not.toContainText(/--[a-z]/);
  }
});

test("the steps follow the λ that was dragged to, and the answer comes back to it", async ({ site, page }) => {
  await site.visit("");
  await page.mouse.click(...(await site.onPlot(0.2)));
  await expect(site.sentence).not.toContainText("9 units");
  const answer = await site.sentence.textContent();
  await site.button("Watch it being solved").click();
  await site.button("Step forward").click();
  await site.button("Answer").click();
  await expect(site.sentence).toHaveText(answer!);
});
