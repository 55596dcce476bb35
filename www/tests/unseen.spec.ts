import { expect } from "@playwright/test";
import { network, test } from "./page";

test.use({ reducedMotion: "reduce" });

test("long names, loops and bundles of arcs stay in sight and apart", async ({ site, page }) => {
  await site.visit();
  const arcs =
    "warehouse-north hub 2λ, warehouse-north hub 3, hub warehouse-north 1, hub hub 4, hub depot inf, depot the-corner-shop 7/3";
  await site.open(network(arcs, { source: "warehouse-north", sink: "the-corner-shop", nodes: ["lonely"] }));
  await expect(page.locator(".node")).toHaveCount(5);
  await site.button("Go to the end").click();
  await expect(site.sentence).toContainText("The maximum on [0, ∞) is 7/3.");
  await expect(site.arcLabels).toHaveCount(6);
  await expect.poll(() => site.collisions()).toEqual([]);
});
