import { expect, type Page } from "@playwright/test";
import { useTheme, violations } from "./axe";
import { network, test } from "./page";

test.use({ reducedMotion: "reduce" });

/** For each paper: its title, whose its examples are, and the sentence of the step at each stop of its walk. */
const PAPERS: Record<string, [string, string, RegExp[]]> = {
  "push-relabel": [
    "Parametric push-relabel",
    "Our examples",
    [/Start at λ = 0/, /maximum at λ = 0/, /keep the labels/, /\{s, a, b\}/, /cut back/, /tangents .* cross/, /is 15/],
  ],
  bipush: [
    "Bipushes and taxonomies",
    "Our examples",
    [/Fill every arc/, /Split \[0, 2\]/, /^Bipush/, /^Relabel/, /^Push .* → s/, /The maximum on/, /rail ↑/],
  ],
  "min-flow": [
    "Parametric minimum flow",
    "Reconstructed example",
    [
      /is feasible/,
      /\(1, 3\)/,
      /Decrease by λ /,
      /on \[0, 1\/3\]/,
      /at λ = 1\/3/,
      /on \[1\/2, 2\/3\]/,
      /linear in λ now fits/,
      /is 6λ/,
    ],
  ],
  "over-time": [
    "Flows over time",
    "The paper's examples",
    [/for time 1/, /19 nodes and 24 arcs/, /is feasible/, /^Bipush/, /is 40/, /Time 2/, /deficit/, /is 14/],
  ],
  "cut-tree": [
    "Cut trees by merging",
    "Our examples",
    [/every node alone/, /qualif/, /^Merge/, /Force a merge/, /^Part/, /complete/, /complete/],
  ],
};

const band = (page: Page) => page.locator(".guide");
const row = (page: Page, what: string) => page.getByRole("row").filter({ hasText: what }).first();

for (const [name, [title, provenance, sentences]] of Object.entries(PAPERS)) {
  test(`${name}: the entry has its table and its slips, and the walk goes by keyboard`, async ({ site, page }) => {
    await site.visit();
    await site.button("Papers").press("Enter");
    await expect(page.getByRole("dialog").getByRole("listitem")).toHaveCount(5);
    await site.button(title).press("Enter");
    const entry = page.getByRole("dialog", { name: title });
    await expect(entry.locator(".tag")).toHaveText(provenance);
    await expect(entry.locator(".verdict.agrees").first()).toBeVisible();
    await expect(entry.locator(".verdict.mismatch")).toHaveCount(0);
    expect(await entry.locator(".remarks li").count()).toBeGreaterThan(3);

    await site.button("Take the guided walk").focus();
    for (const [index, sentence] of sentences.entries()) {
      await page.keyboard.press("Enter");
      await expect(band(page)).toContainText(`${index + 1} of ${sentences.length}`);
      await expect(site.sentence).toHaveText(sentence);
      await expect(band(page).locator(".primary")).toBeFocused();
    }
    await page.keyboard.press("Enter");
    await expect(entry).toBeVisible();
  });
}

test("a row leads to its step, survives a reload, and leads back", async ({ site, page }) => {
  await site.visit("paper=min-flow");
  await expect(page.getByRole("dialog")).toContainText("we cannot name them");
  const third = row(page, "J₁: path 3");
  await expect(third.getByRole("cell")).toHaveText(["0-2-1-3, (1/3, −2)", "0-2-1-3, (1/3, −2)", /agrees/]);
  await third.getByRole("cell").first().click();
  await expect(site.sentence).toContainText("(α, β) = (1/3, −2)");
  await page.reload();
  await expect(site.sentence).toContainText("(α, β) = (1/3, −2)");
  await expect(band(page)).toContainText("Computed: 0-2-1-3, (1/3, −2)");
  await page.keyboard.press("Enter");
  await expect(third.getByRole("button")).toBeFocused();
  await expect(page).toHaveURL(/paper=min-flow&/);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(site.sentence).toContainText("The minimum on [1/3, 1/2]");
  await page.goBack();
  await expect(third).toBeVisible();
});

test("rows find their lane, their rule and their slip", async ({ site, page }) => {
  const cases: [string, string, RegExp, RegExp][] = [
    ["bipush", "flow moves", /^Push .* → s/, /explained/],
    ["push-relabel", "Perfect sharing", /The maximum/, /ratios 1, 1, 1, 1/],
    ["over-time", "Arcs out of Y₀", /The maximum is 40/, /leaves out 3₃→6₄/],
  ];
  for (const [paper, what, sentence, words] of cases) {
    await site.visit(`paper=${paper}`);
    await row(page, what).click();
    await expect(site.sentence).toHaveText(sentence);
    await expect(band(page)).toHaveText(words);
    await expect(site.alert).toHaveCount(0);
  }
});

test("Table 1 is shown by experiment, as charts and as a table", async ({ site, page }) => {
  await site.visit("paper=over-time");
  await site.button("FIFO").last().click();
  await expect(site.button("Where a surplus must return to s")).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByRole("dialog").getByRole("img")).toHaveCount(5);
  await expect(page.getByRole("dialog").getByRole("rowheader")).toHaveCount(9);
  const power = async (what: string) => Number(await row(page, what).getByRole("cell").last().textContent());
  expect(await power("FIFO")).toBeGreaterThan(1.5);
  expect(await power("(FIFO), bipartite")).toBeLessThan(1.25);
  await site.button("Where all the supply can reach t").click();
  await expect.poll(() => power("FIFO")).toBeLessThan(1.25);
  await site.button("Back to the paper").click();
  await expect(site.button("FIFO").last()).toBeFocused();
});

test("the cut-tree sample says that it is one, and leads to the whole experiment", async ({ site, page }) => {
  await site.visit("paper=cut-tree");
  await expect(page.getByRole("dialog")).toContainText("on 500 graphs a series (the paper has 7,500)");
  await row(page, "Figure 3").click();
  await expect(page.getByRole("dialog").locator("canvas")).toHaveCount(4);
  await page.getByText("The charts as a table").press("Enter");
  await expect(page.locator("details").getByRole("row")).toHaveCount(21);
  await page.keyboard.press("Escape");
  await expect(row(page, "Figure 3").getByRole("button")).toBeFocused();
  await expect.poll(() => page.workers().length).toBe(1);
});

test("reading leaves the user's own network alone, and a wrong address gets a message", async ({ site, page }) => {
  await site.visit("paper=nonsense");
  await expect(site.alert).toContainText("There is no paper “nonsense”");
  await page.keyboard.press("Escape");
  await site.open(network("s mine 2, mine t 3"));
  await expect(page.locator(".node")).toHaveCount(3);
  await site.button("Papers").click();
  await site.button("Flows over time").click();
  await page.keyboard.press("Escape");
  await expect(site.button("Papers")).toBeFocused();
  await expect(page.locator(".node")).toHaveCount(3);
  await site.visit("paper=bipush/row&stop=99");
  await expect(band(page)).toContainText("no such row");
});

const SCREENS: [string, string][] = [
  ["all", ".gallery"],
  ...Object.keys(PAPERS).map((name): [string, string] => [name, ".printed"]),
  ["over-time/experiment", ".operations"],
  ["cut-tree/experiment", ".experiment > table td"],
  ["min-flow/walk", ".guide .words"],
  ["over-time/row&stop=7", ".guide .verdict"],
];

for (const [screen, ready] of SCREENS) {
  test(`#paper=${screen}: axe finds nothing and nothing sticks out`, async ({ site, page }) => {
    await site.visit(`paper=${screen}`);
    await page.locator(ready).first().waitFor();
    for (const [theme, width] of [
      ["light", 1440],
      ["dark", 390],
    ] as const) {
      await useTheme(page, theme);
      await page.setViewportSize({ width, height: 844 });
      const overflow = () =>
        page
          .locator("dialog, .guide, .printed td")
          .evaluateAll((boxes) => Math.max(...boxes.map((box) => box.scrollWidth - box.clientWidth)));
      await expect.poll(overflow, `at ${width} px`).toBe(0);
      expect(await violations(page, (axe) => axe.include("dialog, .guide")), theme).toEqual([]);
    }
  });
}
