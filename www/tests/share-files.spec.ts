import { readFile } from "node:fs/promises";
import { expect, type Page } from "@playwright/test";
import { network, test } from "./page";
import { violations } from "./axe";
import { counter, saved } from "./sharing";

/** How many pixels of each frame of an image are in the colour of "this step". */
function orangePixels(page: Page, file: Buffer, type: string) {
  return page.evaluate(
    async ([base64, type]) => {
      const decoder = new ImageDecoder({ data: Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)), type });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const counts = [];
      for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack!.frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const context = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext("2d")!;
        context.drawImage(image, 0, 0);
        const { data } = context.getImageData(0, 0, image.displayWidth, image.displayHeight);
        counts.push(
          data.filter(
            (red, at) => at % 4 === 0 && Math.hypot(red - 0xc2, data[at + 1] - 0x47, data[at + 2] - 0x0a) < 16,
          ).length,
        );
      }
      return counts;
    },
    [file.toString("base64"), type],
  );
}

function textsOf(page: Page, svg: Buffer) {
  return page.evaluate((source) => {
    const parsed = new DOMParser().parseFromString(source, "image/svg+xml");
    return Array.from(parsed.querySelectorAll("text, parsererror"), (text) => text.textContent);
  }, svg.toString());
}

test("the network and the plot are saved as SVG, PNG and TikZ, light in either theme", async ({ site, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await site.visit("step=7&lambda=1/4");
  await site.button("Share").click();
  const labels = await site.arcLabels.allTextContents();
  expect(labels).toContain("1+3λ of 1+3λ");
  expect(await textsOf(page, await saved(site, "Network as SVG"))).toEqual(expect.arrayContaining(labels));
  expect(await textsOf(page, await saved(site, "Plot as SVG"))).toContain("λ = 1/4");
  for (const subject of ["Network", "Plot"])
    expect((await orangePixels(page, await saved(site, `${subject} as PNG`), "image/png"))[0]).toBeGreaterThan(5000);
  expect(String(await saved(site, "Network as TikZ"))).toContain("{1+3$\\lambda$ of 1+3$\\lambda$};");
  expect(String(await saved(site, "Plot as TikZ"))).toContain("{$\\lambda$ = 1/4};");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("names stay text, whatever they contain", async ({ site, page }) => {
  const names = ["</text>&", "\\end{x}%$", "Brașov", "東"];
  await site.visit();
  await site.open(network(names.map((name) => `s ${name} 1, ${name} t 2`).join()));
  await expect(page.locator(".node")).toHaveCount(6);
  await site.button("Share").click();
  expect(await textsOf(page, await saved(site, "Network as SVG"))).toEqual(expect.arrayContaining(names));
  const tikz = String(await saved(site, "Network as TikZ"));
  expect(tikz).toContain("{\\texttt{\\char92}end\\texttt{\\char123}x\\texttt{\\char125}\\%\\texttt{\\char36}};");
  expect(tikz).toContain("{Bra\\c{s}ov};");
  expect(tikz).toMatch(/\\DeclareUnicodeCharacter\{6771\}[^]*\{東\};/);
});

test("a range of steps becomes a GIF, which can be cancelled, and the page keeps its place", async ({ site, page }) => {
  let files = 0;
  page.on("download", () => files++);
  await site.visit("step=12");
  await site.button("Share").click();
  // In the page, since a short GIF may be done before a click from outside arrives.
  const steps = await site.button("GIF").evaluate(async (gif: HTMLElement) => {
    gif.click();
    const cancel = () => [...document.querySelectorAll("button")].find((button) => button.textContent === "Cancel");
    while (!cancel()) await new Promise((resolve) => setTimeout(resolve));
    const { max } = document.querySelector("progress")!;
    cancel()!.click();
    return max;
  });
  expect(steps).toBe(19);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await page.getByLabel("From step").fill("5");
  await page.getByLabel("to step").fill("7");
  const frames = await orangePixels(page, await saved(site, "GIF"), "image/gif");
  expect([frames.length, new Set(frames).size, files]).toEqual([3, 3, 1]);
  await expect(counter(page)).toHaveText("Step 12 of 18");
});

test("a handout has each step's picture and sentence, in print and as a file", async ({ site, page, context }) => {
  await site.visit("lambda=1/4");
  await site.button("Share").click();
  await page.getByLabel("From step").fill("6");
  await page.getByLabel("to step").fill("7");
  const file = await context.newPage();
  await file.setContent(String(await saved(site, "Save the handout")));
  await page.evaluate(() => (window.print = () => undefined));
  await site.button("Print a handout").click();
  await page.locator(".printout").waitFor({ state: "attached" });
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("dialog")).toBeHidden();
  for (const steps of [page, file].map((shown) => shown.locator(".handout section"))) {
    await expect(steps).toContainText([/Step 6/, /Step 7Bipush 1 \+ 3λ along b → y → t/]);
    await expect(steps.last().getByText("1+3λ of 1+3λ", { exact: true })).toBeVisible();
  }
  expect(await violations(file)).toEqual([]);
});

test("a trace opens again with its own steps, and a damaged one gets a message", async ({ site, page }) => {
  await site.visit("example=waves&algorithm=excess-scaling&heuristics=on&step=4");
  const [sentence, steps] = [await site.sentence.textContent(), await counter(page).textContent()];
  await site.button("Share").click();
  // As if a release whose FIFO took other steps had written it.
  const trace = String(await saved(site, "Trace as JSON")).replaceAll("excess-scaling", "fifo");
  await site.button("Close").click();
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", text);
    dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  }, trace);
  await expect(page).toHaveURL(/algorithm=fifo&heuristics=on.*data=/);
  await site.goToStart();
  await site.slider("Step").fill("4");
  await expect(page).toHaveURL(/step=4/);
  await page.reload();
  await expect(site.sentence).toHaveText(sentence!);
  await expect(counter(page)).toHaveText(steps!);
  await site.pick("Algorithm", "dinic");
  await site.playThrough();
  await expect(site.sentence).toContainText("The maximum is 15.");
  for (const [text, cause] of [
    [trace.slice(0, -99), "The trace is damaged"],
    [trace.replace(/"amount":"\d+"/, '"amount":"99"'), "more than an arc has room for"],
    [trace.replace('"format":1', '"format":2'), "version 2"],
  ]) {
    await site.open(text);
    await expect(site.alert).toContainText(cause);
  }
});

test("a schedule's pictures are its chart and its fleet, and only files that it has are offered", async ({
  site,
  page,
}) => {
  await site.visit("example=trains&step=answer");
  await site.button("Share").click();
  for (const [subject, words] of [
    ["Schedule", ">M101<"],
    ["Fleet", "Vehicles by time to turn"],
  ]) {
    const saved = page.waitForEvent("download");
    await site.button(`${subject} as SVG`).click();
    expect(await readFile(await (await saved).path(), "utf8")).toContain(words);
  }
  const files = await site.choices("Save");
  expect(["csv", "cut", "dimacs"].filter((name) => files.includes(name))).toEqual(["csv"]);
});
