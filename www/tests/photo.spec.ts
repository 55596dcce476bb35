import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test, type Site } from "./page";
import { saved } from "./sharing";

const STILL_LIFE = "../examples/generated/still-life.jpg";
const photo = (site: Site) => site.page.getByRole("img", { name: /^The photo/ });
const inside = async (site: Site) => Number(/holds (\d+) of/.exec(await site.sentence.innerText())?.[1]);

/** Returns the place on the screen of a pixel of the 800 × 600 picture. */
async function placeOf(site: Site, x: number, y: number): Promise<[number, number]> {
  const box = (await photo(site).boundingBox())!;
  const scale = Math.min(box.width / 800, box.height / 600);
  return [box.x + box.width / 2 + scale * (x - 400), box.y + box.height / 2 + scale * (y - 300)];
}

async function tap(site: Site, x: number, y: number) {
  const before = await site.sentence.innerText();
  await site.page.mouse.click(...(await placeOf(site, x, y)));
  await expect(site.sentence).not.toHaveText(before, { timeout: 20_000 });
}

/** Draws a short stroke to the right with a tool, and waits for its outline. */
async function stroke(site: Site, tool: string, x: number, y: number) {
  const before = await site.sentence.innerText();
  await site.button(tool).click();
  await site.page.mouse.move(...(await placeOf(site, x, y)));
  await site.page.mouse.down();
  await site.page.mouse.move(...(await placeOf(site, x + 30, y)), { steps: 3 });
  await site.page.mouse.up();
  await expect(site.sentence).not.toHaveText(before, { timeout: 20_000 });
}

/** Returns λ and the outline on show. The outline is read from the saved cut-out, with a 1 for each pixel inside. */
async function outline(site: Site) {
  const png = await saved(site, "Save the cut-out");
  const pixels = await site.page.evaluate(async (base64) => {
    const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]));
    const context = new OffscreenCanvas(800, 600).getContext("2d")!;
    context.drawImage(picture, 0, 0);
    const { data } = context.getImageData(0, 0, 800, 600);
    return Array.from({ length: 800 * 600 }, (_, pixel) => (data[4 * pixel + 3] > 0 ? 1 : 0)).join("");
  }, png.toString("base64"));
  return { lambda: /At λ = (\S+)/.exec(await site.sentence.innerText())![1], pixels };
}
type Outline = Awaited<ReturnType<typeof outline>>;

const holds = ({ pixels }: Outline, x: number, y: number) => pixels[800 * y + x] === "1";

/** Counts the pixels that are in the first outline and not in the second. */
const onlyIn = (one: Outline, other: Outline) =>
  Array.from(one.pixels).filter((pixel, at) => pixel > other.pixels[at]).length;

/** The working pixels of an ellipse, which are half as wide and high. */
const area = (across: number, down: number) => (Math.PI * across * down) / 4;

test("an object is cut out from the first screen", async ({ site, page }) => {
  await site.visit("");
  await page.getByRole("link", { name: /Cut out a photo/ }).click();
  await expect(site.sentence).toContainText("the outline holds", { timeout: 20_000 });
  expect((await inside(site)) / area(80, 76)).toBeCloseTo(1, 1);
  await tap(site, 130, 470);
  expect((await inside(site)) / area(56, 54)).toBeCloseTo(1, 1);
  await site.button("Add to it").click();
  await tap(site, 655, 205);
  expect((await inside(site)) / (area(56, 54) + area(62, 92))).toBeCloseTo(1, 1);

  const [file] = await Promise.all([page.waitForEvent("download"), site.button("Save the cut-out").click()]);
  const png = readFileSync(await file.path());
  expect([png.readUInt32BE(16), png.readUInt32BE(20), png[25]]).toEqual([800, 600, 6]);

  const said = await site.sentence.innerText();
  await page.reload();
  await expect(site.sentence).toHaveText(said, { timeout: 20_000 });
  await page.mouse.click(...(await site.onPlot(0.95)));
  await expect.poll(() => inside(site)).toBeGreaterThan(40_000);
});

test("Add only adds, Take away only removes, both keep λ, and Undo restores each outline", async ({ site, page }) => {
  await site.visit("example=still-life&step=answer");
  await tap(site, 390, 340);
  const tapped = await site.sentence.innerText();
  await page.mouse.click(...(await site.onPlot(0.76)));
  await expect(site.sentence).not.toHaveText(tapped);
  const dragged = await outline(site);
  // The lemon is inside now, and the orange is not.
  expect([holds(dragged, 520, 335), holds(dragged, 130, 490)]).toEqual([true, false]);

  await stroke(site, "Add to it", 115, 470);
  const added = await outline(site);
  expect([added.lambda, onlyIn(dragged, added), holds(added, 130, 490)]).toEqual([dragged.lambda, 0, true]);
  await stroke(site, "Take away", 360, 390);
  const taken = await outline(site);
  expect([taken.lambda, onlyIn(taken, added), holds(taken, 370, 400)]).toEqual([dragged.lambda, 0, false]);

  await expect(page).toHaveURL(/background=/);
  await page.reload();
  for (const earlier of [added, dragged]) {
    const before = await site.sentence.innerText();
    await site.button("Undo").click();
    await expect(site.sentence).not.toHaveText(before);
    const now = await outline(site);
    expect([now.lambda, onlyIn(now, earlier), onlyIn(earlier, now)]).toEqual([earlier.lambda, 0, 0]);
  }
});

test("marks that are made during a solve are all kept, and are undone one by one", async ({ site, page }) => {
  await site.visit("example=still-life&step=answer&pixels=30000");
  const first = await site.sentence.innerText();
  await site.button("Add to it").click();
  // The worker hears nothing until both marks have been made.
  await page.evaluate(() => {
    const post = Reflect.get(Worker.prototype, "postMessage");
    const released = new Promise((resolve) => addEventListener("release", resolve));
    Worker.prototype.postMessage = function (this: Worker, message: { kind: string }) {
      if (message.kind === "solve") void released.then(() => post.call(this, message));
      else post.call(this, message);
    };
  });
  await page.mouse.click(...(await placeOf(site, 130, 470)));
  await expect(page.getByRole("progressbar", { name: "Solving" })).toBeVisible();
  await page.mouse.click(...(await placeOf(site, 655, 205)));
  await page.evaluate(() => dispatchEvent(new Event("release")));
  await expect(page).toHaveURL(/object=400,350_add[^_]+_add[^_]+&/);
  const both = await outline(site);
  expect([holds(both, 400, 370), holds(both, 130, 490), holds(both, 655, 230)]).toEqual([true, true, true]);
  await site.button("Undo").click();
  await expect(page).toHaveURL(/object=400,350_add[^_]+&/);
  await site.button("Undo").click();
  await expect(site.sentence).toHaveText(first);
  await expect(site.button("Undo")).toBeDisabled();
});

test("a few pixels are stepped through, and the way leads back", async ({ site, page }) => {
  await site.visit("example=still-life&step=answer&pixels=10000&lambda=321");
  await site.button("See the network").click();
  await site.button("Step through the framed pixels").click();
  await expect(page.locator(".panes .node")).toHaveCount(11);
  await site.button("Go to the end").click();
  await site.button("Back to the photo").click();
  await expect(site.sentence).toContainText("At λ = 321 the outline holds");
});

test("a pasted photo goes into a link only on request", async ({ site, page }) => {
  await site.visit();
  await page.evaluate(
    (bytes) => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(new File([new Uint8Array(bytes)], "image.jpg", { type: "image/jpeg" }));
      dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    },
    Array.from(readFileSync(STILL_LIFE)),
  );
  await expect(site.sentence).toContainText("the outline holds", { timeout: 20_000 });
  await expect(page).toHaveURL(/local=/);
  await site.button("Share").click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveCount(0);
  await site.button("Put the photo into a link").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(site.sentence).toContainText("the outline holds", { timeout: 20_000 });
});
