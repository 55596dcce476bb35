import { expect } from "@playwright/test";
import { test } from "./page";
import { saved } from "./sharing";

test("maximize: two runs side by side, and tangents that close in on the top", async ({ site, page }) => {
  await site.visit("example=rise-and-fall&problem=maximize");
  await expect(page.locator(".panes h2")).toHaveText(["Upward run", "Downward run, reversed network"]);
  await site.slider("Step").fill("2");
  await expect(site.sentence.locator("strong")).toHaveText(["Start at λ = 0.", "Start at λ = 4."]);
  await site.button("Next phase").click();
  await expect(site.sentence).toContainText("The tangents 2 + 7λ and 21 − 4λ cross at λ = 19/11.");
  await site.playThrough();
  await expect(site.sentence).toContainText("κ is largest at λ = 7/3, where it is 34/3.");
  await site.pick("Find", "smallest-breakpoint");
  await expect(page).toHaveURL(/find=smallest-breakpoint/);
  await site.button("Go to the end").click();
  await expect(site.sentence).toContainText("The smallest breakpoint is λ = 3/4, where κ is 29/4.");
  await site.visit("example=two-by-three&problem=maximize&step=end");
  await expect(site.sentence).toContainText("κ is largest on all of [1, 2], where it is 11.");
});

test("sharing: bars rise with λ until their cut stops them, and the rules stand side by side", async ({
  site,
  page,
}) => {
  await site.visit();
  await site.pick("Problem", "sharing");
  await expect(page.locator(".rules tbody tr").first()).toHaveText("perfect2114");
  await expect(page.locator(".rules tbody tr").last()).toHaveText("lexicographic211/211/213");
  await site.visit("example=three-wells&lambda=3");
  await expect(page.locator(".shares li > span:nth-child(2)")).toHaveText(["2 stopped at λ = 1", "3", "3"]);
  await site.button("perfect").click();
  await expect(site.button("perfect")).toHaveAttribute("aria-pressed", "true");
  expect(JSON.parse(String(await saved(site, "JSON"))).shares).toEqual({ a: "2", b: "1", c: "1" });
});

test("schedule: a pasted table, a set-up time, and a Gantt chart that follows λ", async ({ site, page }) => {
  await site.visit("example=ovens&step=end&lambda=1/2");
  await expect(page.locator(".caption")).toContainText(/at λ = 1\/2: a load of 3 in all/);
  await page.getByLabel("Jobs: name").fill("job\tstart\tend\nwash\t9:00\t10:00\ndry\t10:10\t11:00");
  await site.button("Schedule").click();
  await expect(page.locator(".gantt ol")).toHaveText(["washdry"]);
  await page.getByRole("textbox", { name: "Set-up time" }).fill("15");
  await site.button("Schedule").click();
  await expect(page.locator(".gantt ol")).toHaveText(["wash", "dry"]);
  await page.getByLabel("Jobs: name").fill("wash,9:00,10:00\ndry,11:00,10:30");
  await site.button("Schedule").click();
  await expect(site.alert).toContainText('line 2: Job "dry": it ends at 10:30, before it starts at 11:00');
  await expect(page.getByLabel("Jobs: name")).toHaveValue(/dry,11:00,10:30/);
  await site.pick("Network", "two-by-three");
  await expect(page.locator(".gantt")).toHaveCount(0);
  await site.pick("Network", "file");
  await expect(page.locator(".gantt ol")).toHaveText(["wash", "dry"]);
});

test("taxonomy: the levels change with λ, a concept opens its documents, and the tree exports", async ({
  site,
  page,
}) => {
  await site.visit("example=workshop-papers&lambda=0");
  const broad = page.locator(".levels dt button");
  await expect(broad).toHaveText(["transport"]);
  await site.button("λ ≥ 9/8").click();
  await expect(broad).toHaveText(["transport", "rail", "buses", "cycling"]);
  await page.locator(".tree").getByRole("button", { name: "helmets" }).click();
  await expect(page.getByRole("dialog").locator("li").first()).toContainText(/helmet/i);
  await site.button("Close").click();
  expect(String(await saved(site, "Markdown"))).toContain("- cycling");
  expect(String(await saved(site, "SKOS"))).toContain("skos:broader");
  await page.getByText("query and concepts").click();
  await page.getByLabel("Query").fill("cycling");
  await site.button("Apply").click();
  await expect(page.getByRole("heading", { name: "cycling, across λ" })).toBeVisible();
  await page.getByLabel("Query").fill("zeppelins");
  await site.button("Apply").click();
  await expect(site.alert).toContainText("zeppelins");
});

test("taxonomy: a BibTeX file is recognised, and a broken entry is reported with its line", async ({ site, page }) => {
  await site.visit();
  const entry = (key: string, title: string) => `@article{${key},\n  title = {${title}}\n}\n`;
  await site.open(
    entry("a", "Tea <b>kettles</b>") + "@article{b,\n  title = {Never closed\n" + entry("c", "Tea leaves"),
    "refs.bib",
  );
  await expect(page.locator(".concept-tree")).toContainText(/tea/i);
  await expect(page.locator(".warnings")).toContainText("line 4");
});

test("the fewest trains: from the first screen to the chart, its proof and another time to turn", async ({
  site,
  page,
}) => {
  await site.visit("");
  await page.getByRole("link", { name: /The fewest trains/ }).click();
  await expect(site.sentence).toContainText(
    "The 26 trips take 7 vehicles, with 10 min to turn. No fewer will do: no two of these 7 trips",
  );
  await expect(page.locator(".gantt ol")).toHaveCount(7);
  await expect(page.locator(".gantt .framed")).toHaveCount(7);
  await expect(page.getByRole("img", { name: /^Vehicles by time to turn: \d+ at 0,.* 7 at 10,/ })).toBeVisible();
  await page.getByLabel("Find a trip or a place").fill("M101");
  await expect(page.locator(".gantt ol")).toHaveCount(1);
  await page.getByLabel("Find a trip or a place").fill("");
  await page.getByRole("textbox", { name: /Time to turn/ }).fill("600");
  await site.button("Schedule").click();
  await expect(page.locator(".gantt ol")).toHaveCount(26);
  expect(String(await saved(site, "Save as CSV"))).toContain("1,M101,1,6:00,6:48,Harbour,Hilltop");
});

test("a taxonomy's tree is its picture, and grows with λ", async ({ site, page }) => {
  await site.visit("example=workshop-papers&step=answer");
  const concepts = page.locator(".concept-tree .concept");
  await expect(concepts).toHaveCount(10);
  await site.slider("Grow the tree").fill("0");
  await expect(page.locator(".concept-tree .folded").first()).toBeVisible();
  expect(await concepts.count()).toBeLessThan(10);
  await site.button("See the network").click();
  await expect(page.locator(".panes .node").first()).toBeVisible();
});
