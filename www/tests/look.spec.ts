import { expect, type Page } from "@playwright/test";
import { network, test, type Site } from "./page";
import { arriveAt } from "./sharing";

test.use({ reducedMotion: "reduce" });

/** What is cut off, covered or nameless outside the network's own labels. */
function flaws(page: Page) {
  return page.evaluate(() => {
    const all = (selector: string) =>
      [...document.querySelectorAll<HTMLElement>(selector)].filter((box) => box.checkVisibility());
    const named = (box: Element) => `“${box.textContent.slice(0, 40)}”`;
    const isClipped = (box: Element) =>
      box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1;
    const texts = ".sentence, .code, .readout, .counts, .legend, .conclusion, .picker > span, .heading, .card.stage";
    const cards = all("main > .card, .question").map((card) => [card, card.getBoundingClientRect()] as const);
    const overlap = (a: DOMRect, b: DOMRect) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
    const unnamed = all(".panes .network").flatMap((picture) => {
      const names = picture.querySelectorAll(".node:not(.absent) text, .captions .name").length;
      const nodes = picture.querySelectorAll(".node:not(.absent)").length;
      // A phone has no room for fifty names until one zooms in.
      const needed = innerWidth < 500 ? Math.min(nodes, 50) : nodes;
      return nodes === 0 || names < needed ? [`${names} of ${nodes} nodes have names`] : [];
    });
    const isBelow = (box: Element) => innerWidth > 900 && box.getBoundingClientRect().bottom > innerHeight;
    return [
      ...(document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : []),
      ...all(texts).flatMap((box) => (isClipped(box) ? [`${box.className} ${named(box)} is cut off`] : [])),
      ...all(".transport, .conclusion").flatMap((box) => (isBelow(box) ? [`${box.className} is off the screen`] : [])),
      ...all(".chart").flatMap((box) => (box.clientHeight < 130 ? ["the plot is too low to read"] : [])),
      ...cards.flatMap(([card, box], index) =>
        cards.slice(0, index).some(([, other]) => overlap(box, other)) ? [`${named(card)} covers a panel`] : [],
      ),
      ...unnamed,
    ];
  });
}

async function expectTidy(site: Site, place: string) {
  await site.page.evaluate(() => document.fonts.ready);
  const found = async () => [...(await site.collisions()), ...(await flaws(site.page))];
  await expect.configure({ soft: true, timeout: 4000 }).poll(found, place).toEqual([]);
}

for (const [width, height, mode] of [
  [1440, 900, ""],
  [1366, 768, ""],
  [1280, 720, "&present=on"],
  [390, 844, ""],
] as const) {
  test(`at ${width} px${mode} every example is whole and named at its answer, start, middle and end`, async ({
    site,
    page,
  }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await site.visit();
    const examples = (await site.choices("Network")).filter((example) => !["town", "still-life"].includes(example));
    expect(examples.length).toBeGreaterThan(20);
    for (const example of examples) {
      await site.visit(`example=${example}&step=network${mode}`);
      await expect(page.locator("header select").last()).toHaveValue(example);
      await expect(page.locator(".counter")).toHaveText("Before the start");
      await expectTidy(site, `${example}, as given`);
      const last = Number(await site.slider("Step").getAttribute("max"));
      for (const step of [last >> 1, 0, last]) {
        await site.slider("Step").fill(String(step));
        await expect(page.locator(".counter")).toContainText(`Step ${step} of`);
        await expectTidy(site, `${example}, step ${step}`);
      }
      await site.button("See the answer").click();
      await expect(page.locator(".conclusion button.primary")).toHaveText(/Watch it being solved|See the network/);
      await expectTidy(site, `${example}, answer`);
    }
  });
}

test("a network of forty nodes shows every name", async ({ site, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  const arcs = Array.from({ length: 39 }, (_, from) =>
    [1, 3, 7]
      .filter((hop) => from + hop < 40)
      .map((hop) => `depot${from} depot${from + hop} ${1 + ((from * hop) % 9)}`),
  );
  await site.visit();
  await site.give(network(arcs.flat().join(), { source: "depot0", sink: "depot39" }));
  await expect(page.locator(".panes .node")).toHaveCount(40);
  await expectTidy(site, "the answer");
  await site.goToStart();
  await expectTidy(site, "the start");
});

test("in a laptop's low window the network keeps its labels", async ({ site, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  for (const address of ["lesson=lambda&stop=2", "example=two-by-three&compare=partitioning&step=5"]) {
    await arriveAt(page, `./#${address}`);
    await expect(page.locator(".guide, .comparing")).toBeVisible();
    await expect.poll(() => site.arcLabels.count(), address).toBeGreaterThan(4);
  }
});

test("under a paper's row the controls stay in a laptop's window", async ({ site, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  for (const example of ["rise-and-fall", "ovens"]) {
    await site.visit(`example=${example}&step=19&paper=push-relabel/row&stop=2`);
    await expect(page.locator(".guide .verdict")).toBeVisible();
    await expect(page.locator(".transport")).toBeInViewport({ ratio: 1 });
    await expect(site.line).toBeInViewport({ ratio: 1 });
  }
});

test("on a phone every exercise shows every bound", async ({ site, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const exercise of ["augment", "push", "bipush", "split", "decrease", "partition"])
    for (const seed of [1, 2, 3]) {
      await arriveAt(page, `./#practise=${exercise}&seed=${seed}`);
      await expect(site.arcLabels.first()).toBeVisible();
      const bounds = site.arcLabels.filter({ hasText: / (of|in) / });
      await expect(bounds, `${exercise} ${seed}`).toHaveCount(await page.locator(".strand").count());
    }
});
