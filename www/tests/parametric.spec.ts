import { expect } from "@playwright/test";
import { network, test } from "./page";

test("bipush: opens ready to play, splits into lanes, and ends at κ", async ({ site, page }) => {
  await site.visit();
  await expect(site.sentence).toContainText("an excess of 6 at a and 5 at b");
  await site.button("Step forward").click();
  await expect(site.sentence).toContainText("Split [0, 2] at λ = 3/2.");
  await expect(site.line).toContainText("split J there");
  await expect(page.locator(".lane-names button")).toHaveCount(5);
  await expect(page.locator(".totals")).toContainText(["4 pushes14 bipushes11 relabels4 splits"]);
  await site.playThrough();
  await expect(site.sentence).toContainText("The maximum on [0, 1/3] is 7 + 6λ.");
  await site.button("[1/2, 1]").click();
  await expect(site.sentence).toContainText("The maximum on [1/2, 1] is 8 + 3λ.");
  await expect(page.locator(".plot canvas")).toHaveAccessibleName(
    /7 at λ = 0; 9 at λ = 1\/3; 11 at λ = 1; 11 at λ = 2/,
  );
});

test("bipush: an address names a step, and the flow travels along two arcs", async ({ site, page }) => {
  await site.visit("example=two-by-three&algorithm=bipush&step=7&lambda=1/4");
  await expect(site.sentence).toContainText("Bipush 1 + 3λ along b → y → t.");
  await expect(page.locator(".arc-label.current")).toHaveText(["1+3λ of 1+3λ", "3+4λ of 5"]);
  await expect(page.locator(".excess")).toHaveText(["e = 3 − 3λ", "e = 4 − 3λ"]);
  await expect(page.getByRole("group", { name: "Queue" }).locator(".chip")).toHaveText(["b", "a"]);
  await expect(page.locator(".checks")).toHaveText("✓ within bounds✓ preflow holds✓ labels valid");
  await expect(site.slider("λ")).toHaveAttribute("aria-valuetext", "λ = 1/4, value 17/2");

  await site.button("Step back").click();
  await expect(site.sentence).toContainText("Split");
  await site.button("Step forward").click();
  await expect(page.locator(".packet")).toHaveText("1 + 3λ");
  await expect(page.locator(".packet")).toHaveCSS("animation-name", "travel");
  const centre = async (selector: string) => {
    const box = (await page.locator(selector).boundingBox())!;
    return [Math.round((box.x + box.width / 2) / 10), Math.round((box.y + box.height / 2) / 10)];
  };
  for (const [share, node] of [
    [0, 2],
    [0.999, 6],
  ]) {
    await page
      .locator(".packet")
      .evaluate(
        (packet, share) => Object.assign(packet.style, { animation: "none", offsetDistance: `${100 * share}%` }),
        share,
      );
    const [[x, y], [nodeX, nodeY]] = [await centre(".packet rect"), await centre(`[data-node="${node}"] .disc`)];
    expect(Math.hypot(x - nodeX, y - nodeY)).toBeLessThan(2);
  }
  await expect(page).toHaveURL(
    /#example=two-by-three&problem=parametric-max-flow&algorithm=bipush&step=7&lambda=1\/4$/,
  );
});

test("push-relabel: keeps its labels, and shows the work saved", async ({ site, page }) => {
  await site.visit("example=rise-and-fall");
  await expect(site.sentence).toContainText("Start at λ = 0.");
  await site.button("Next phase").click();
  await expect(site.sentence).toContainText("Move on to λ = 3/4, and keep the labels.");
  await site.playThrough();
  await expect(site.sentence).toContainText("The maximum at λ = 4 is 5.");
  const [warm, afresh] = (await page.locator(".savings b").allTextContents()).map(Number);
  expect(warm).toBe(26);
  expect(afresh).toBeGreaterThan(3 * warm);
});

test("push-relabel: clicking the plot grows the list on-line", async ({ site, page }) => {
  await site.visit("example=rise-and-fall");
  await site.button("New list").click();
  await expect(site.sentence).toContainText("The maximum at λ = 0 is 2.");
  await site.pick("Speed", "64");
  // The second click comes while the first is still being solved.
  for (const point of [await site.onPlot(1 / 4), await site.onPlot(3 / 4)]) await page.mouse.click(...point);
  await expect(page.locator(".lane-names button")).toHaveText(["λ = 0", "λ = 1", "λ = 3"]);
  await expect(site.sentence).toContainText(/The maximum at λ = 3 is 9.*This λ took/);
  await expect(page).toHaveURL(/at=0,1,3/);
});

test("partitioning: the paper's paths, and dragging λ shows that λ's flow and cut", async ({ site, page }) => {
  await site.visit("example=decreasing-paths&step=1");
  for (const path of ["1 + 3λ along 0 → 1 → 3", "4 + 3λ along 0 → 2 → 3", "λ along 0 → 2 → 1 → 3"]) {
    await site.button("Step forward").click();
    await expect(site.sentence).toContainText(`Decrease by ${path}.`);
  }
  await page.mouse.move(...(await site.onPlot(0.2)));
  await page.mouse.down();
  await page.mouse.move(...(await site.onPlot(0.75)), { steps: 5 });
  await page.mouse.up();
  await expect(site.sentence).toContainText("The minimum at λ = 3/4 is 7/2.");
  await site.button("Go to the end").click();
  await expect(site.sentence).toContainText("The minimum on [2/3, 1] is 2 + 2λ.");
  await expect(site.arcLabels.nth(2)).toHaveText("3λ in [3λ, 6]");
  await expect(page.locator(".cut-line")).toBeVisible();
});

test("partitioning: the first phase finds the feasible part, or the set that proves there is none", async ({
  site,
  page,
}) => {
  await site.visit("example=partly-feasible");
  await expect(page.locator(".code h2")).toHaveText("First phase: a feasible flow");
  await site.button("Next phase").click();
  await expect(site.sentence).toContainText("The set {a} must let out 2 but can take in only 1 + 2λ, which rules out");
  await site.playThrough();
  await expect(site.sentence).toContainText("The minimum on [2, 3] is 2 + 2λ.");
  await site.slider("λ").press("End");
  await expect(site.sentence).toContainText("No flow is feasible at λ = 4.");

  await site.open(network("s a 5+λ 20, a t 4", { lambda: [0, 1] }));
  await expect(site.sentence).toContainText("Try λ = 0");
  await site.button("Go to the end").click();
  await expect(site.sentence).toContainText("The set {a} must take in 5 + λ but can let out only 4");
  await expect(page.locator(".region.obstacle rect")).toHaveCount(1);
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 3 });

  test("the plot is sharp, fills in as the trace runs, and can show the cut's line", async ({ site, page }) => {
    await site.visit();
    const canvas = page.locator(".plot canvas");
    const pixels = (rgb: number[]) =>
      canvas.evaluate((element: HTMLCanvasElement, rgb) => {
        const { data } = element.getContext("2d")!.getImageData(0, 0, element.width, element.height);
        return data.filter((_, at) => at % 4 === 0 && rgb.every((part, channel) => data[at + channel] === part)).length;
      }, rgb);
    const [ink, cut] = [
      [0x1b, 0x22, 0x30],
      [0xb0, 0x20, 0x6e],
    ];
    await expect
      .poll(() => canvas.evaluate((element: HTMLCanvasElement) => element.width / element.clientWidth))
      .toBe(3);
    const atStart = await pixels(ink);
    await site.button("Go to the end").click();
    await expect.poll(() => pixels(ink)).toBeGreaterThan(atStart + 5000);
    expect(await pixels(cut)).toBe(0);
    await page.getByLabel("Cut's line").check();
    await expect.poll(() => pixels(cut)).toBeGreaterThan(1000);
  });
});

test("the picture of a split is that of the whole interval, wherever λ stands", async ({ site, page }) => {
  await site.visit("example=pumps&step=1&lambda=2.55");
  await expect(site.sentence).toContainText("Split [0, 3]");
  await expect(page.locator(".stage .legend")).toContainText("λ ∈ [0, 3]");
});
