import { expect } from "@playwright/test";
import { test } from "./page";

test("merge: nodes fuse, the tree unfolds, and the table marks where it is off", async ({ site, page }) => {
  await site.visit("example=merge-fails");
  const [graph, tree] = [0, 1].map((pane) => page.locator(".network").nth(pane));
  await site.button("Step forward").click();
  await expect(site.sentence).toContainText("c with b qualifies.");
  await expect(site.sentence).toContainText("3 + 7 − 2·2 = 6 ≤ 7");
  await site.button("Step forward").click();
  await expect(graph.locator(".node:not(.absent) text")).toHaveText(["a", "b c", "d", "e"]);
  await site.playThrough();
  await expect(site.sentence).toContainText("The tree is complete, and approximate.");
  await expect(tree.locator(".arc-label")).toHaveCount(4);
  await expect(page.getByText("Approximate: too high for 2 of 10 pairs.")).toBeVisible();
  await site.button("b and c: 3, off by +1").click();
  await expect(site.sentence).toContainText("Between b and c the heuristic gives 3, but the minimum cut is 2.");
  await expect(site.sentence).toContainText("But {a, b} is cut off by only 2, as the graph shows.");
});

test("merge: when no pair qualifies, one is forced", async ({ site, page }) => {
  await site.visit("example=two-towns");
  await expect(page.getByText("here right for all 15 pairs")).toBeVisible();
  await site.open({
    directed: false,
    arcs: ["ab", "ac", "ad", "bc", "bd", "cd"].map(([from, to]) => ({ from, to, upper: 1 })),
  });
  await expect(page.getByText("all 6 pairs")).toBeVisible();
  await site.pick("Algorithm", "merge");
  await expect(site.sentence).toContainText("Start with every node alone.");
  await site.slider("Step").fill("4");
  await expect(site.sentence).toContainText(
    "No pair qualifies, and this one raises the larger cut least: 3 + 3 − 2·1 = 4 > 3.",
  );
});

test("gomory-hu: plays each cut, and two nodes show their path, its lightest edge and that cut", async ({
  site,
  page,
}) => {
  await site.visit("example=two-towns&algorithm=gomory-hu&step=1");
  await expect(site.sentence).toContainText("The minimum cut between b and a is 9.");
  await site.playThrough();
  await expect(site.sentence).toContainText("The cut tree is complete.");
  const [graph, tree] = [0, 1].map((pane) => page.locator(".network").nth(pane));
  await graph.locator('[data-node="0"]').click();
  await tree.locator('[data-node="5"]').click();
  await expect(site.sentence).toContainText("The minimum cut between a and f is 5.");
  await expect(site.sentence).toContainText("cuts off {a, b, c}, whose edges weigh 5");
  await expect(graph.locator(".strand.across")).toHaveCount(3);
  await expect(tree.locator(".strand.across")).toHaveCount(1);
  await site.pick("To", "1");
  await expect(site.sentence).toContainText("between a and b is 9.");
});

test("the experiment runs live, beside the paper's claims", async ({ site, page }) => {
  await site.visit("example=two-towns");
  await site.button("The paper's experiment").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog.locator("canvas")).toHaveCount(4);
  await expect(dialog.getByRole("row").nth(1)).toHaveText(/Figure 3.*about 100%(99\.\d|100\.0)%/);
  const done = () => dialog.locator("progress").evaluate((bar: HTMLProgressElement) => bar.value);
  await expect.poll(done).toBeGreaterThan(await done());
  await site.button("Close").click();
  await expect.poll(() => page.workers().length).toBe(1);
});
