/** The picture and the words of an answer belong together, whatever the algorithm and the options. */

import { expect } from "@playwright/test";
import { test } from "./page";

test("each rule of sharing draws the flow that has its shares", async ({ site, page }) => {
  await site.visit("example=four-springs&step=answer&lambda=2");
  await expect(site.sentence).toContainText("With these offers, a sends 1, b 4, c 2 and d 2.");
  for (const rule of ["perfect", "maxmin", "minmax", "optimal", "lexicographic"]) {
    await site.button(rule).click();
    const row = page.locator(".rules tbody tr", { has: site.button(rule) });
    const shares = (await row.locator("td").allTextContents()).slice(0, 4);
    const [a, b, c, d] = shares;
    await expect(site.sentence).toContainText(`Under the ${rule} rule a sends ${a}, b ${b}, c ${c} and d ${d}.`);
    await expect(page.locator(".shares li > span:nth-child(2) b")).toHaveText(shares);
    const labels = await site.arcLabels.allTextContents();
    expect(labels.slice(0, 4).map((label) => label.split(" ")[0])).toEqual(shares);
  }
});

test("an answer over time draws the cut that it adds up, and has a clock as well", async ({ site, page }) => {
  await site.visit("example=over-time-a&step=answer");
  await expect(site.sentence).toContainText(/dashed line.* = 40\./);
  const terms = (await page.locator(".conclusion .sum").textContent())!.match(/\d+/g)!.length - 1;
  await expect(page.locator(".strand.across")).toHaveCount(terms);
  await site.slider("Time").fill("4");
  await expect(page.locator(".clock")).toHaveText("t = 4");
  await expect(site.sentence).toContainText("Time 4:");
  await expect(site.sentence).not.toContainText("dashed line");
  await page.reload();
  await site.button("The cut").click();
  await expect(page.locator(".strand.across")).toHaveCount(terms);
  await expect(page).not.toHaveURL(/time=/);
});

for (const [address, verdict] of [
  ["two-by-three&algorithm=bipush&compare=partitioning", /They agree\. At λ = \S+, both find the value/],
  ["two-by-three&algorithm=partitioning&compare=divide", /They agree\. At λ = \S+, both find the value/],
  ["rise-and-fall&compare=partitioning&lambda=1/3", /They agree\. At λ = 1\/3, both find the value 13\/3/],
  ["waves&compare=fifo", /They agree\. Both find the value 15\./],
  ["merge-fails&compare=gomory-hu", /They do not agree\. Merge heuristic gives more than Gomory-Hu for 2 pairs\./],
] as const) {
  test(`the comparison of ${address} ends with a verdict`, async ({ site, page }) => {
    await page.goto(`./#example=${address}`);
    await expect(page.locator(".tally")).toHaveCount(2);
    await expect(page.locator(".agreement")).toContainText("Go to the end");
    await site.button("Go to the end").click();
    await expect(page.locator(".agreement")).toHaveText(verdict);
    for (const shown of [".side-lambda", ".side .legend .sum"]) {
      const values = (await page.locator(shown).allTextContents()).map((text) => text.split(" ").at(-1));
      expect(values[0]).toBe(values[1]);
    }
  });
}

for (const [address, answer] of [
  ["merge-fails", /^Between a and c the heuristic gives 3, but the minimum cut is 2\./],
  ["partly-feasible", /^A flow is feasible only for λ from 1\/2 to 3\./],
  ["partly-feasible&lambda=4", /rules out λ > 3\. A flow is feasible only for λ from 1\/2 to 3\.$/],
  ["waves", /^It is at .*f → t.*, which let 15 through\./],
  ["direct-arc", /^It adds all of its capacity, 1 \+ λ\./],
  ["rise-and-fall", /^The maximum flow rises to 34\/3 at λ = 7\/3, and then falls\./],
  ["workshop-papers", /makes \d of them broad: \w+/],
  ["zigzag&algorithm=fifo", /takes \d+ pushes/],
] as const) {
  test(`the card ${address} answers its own question`, async ({ site }) => {
    await site.visit(`example=${address}&step=answer`);
    await expect(site.sentence).toHaveText(answer);
  });
}

test("a story follows the algorithm and the options, and is dropped for another network", async ({ site, page }) => {
  const story = page.locator(".question p");
  await site.visit("example=two-by-three&step=answer");
  await expect(story).toContainText("Bipush-relabel solves it");
  await site.pick("Algorithm", "partitioning");
  await expect(story).toContainText("Partitioning solves it");
  await expect(story).not.toContainText("Bipush");
  for (const [address, words] of [
    ["zigzag&algorithm=fifo", "floods the network"],
    ["waves&algorithm=dinic", "only along whole paths"],
    ["merge-fails&algorithm=gomory-hu", "is exact"],
    ["three-wells&rule=minmax", "may leave some"],
    ["trains", "It needs time to turn"],
    ["trains&setup=0", "no time to turn"],
    ["matching&arcs=undirected", "Each arc shows its flow"],
  ] as const) {
    await site.visit(`example=${address}&step=answer`);
    await expect(story).toContainText(words);
  }
});
