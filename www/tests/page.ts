import { expect, test as base, type Page } from "@playwright/test";

/** The page, through the names that a user of a screen reader would hear. */
export class Site {
  constructor(readonly page: Page) {}

  get sentence() {
    return this.page.getByRole("status");
  }
  get arcLabels() {
    return this.page.locator(".arc-label");
  }
  get line() {
    return this.page.locator(".code li[aria-current]");
  }
  get alert() {
    return this.page.getByRole("alert");
  }
  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }
  slider(name: string) {
    return this.page.getByRole("slider", { name, exact: true });
  }

  async visit(address = "step=0") {
    await this.page.goto(`./#${address}`);
    await expect(this.sentence).toBeVisible();
  }

  async pick(menu: string, name: string) {
    await this.page.getByRole("combobox", { name: menu }).selectOption(name);
    await expect(this.page.getByRole("progressbar", { name: "Solving" })).toHaveCount(0);
  }

  choices(menu: string) {
    const options = this.page.getByRole("combobox", { name: menu }).locator("option");
    return options.evaluateAll((all) => all.map((option) => option.getAttribute("value")!));
  }

  /** Hands the page a file, and does not wait for its answer. */
  async give(contents: object | string, name = "mine.json") {
    const text = typeof contents === "string" ? contents : JSON.stringify(contents);
    await this.page
      .locator("header input[type=file]")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  }

  /** Opens a file, and goes from its answer to its first step. */
  async open(contents: object | string, name = "mine.json") {
    await this.give(contents, name);
    await expect(this.page.locator("header input[type=file]")).toHaveValue("");
    if (await this.button("Watch it being solved").isVisible()) await this.goToStart();
  }

  async goToStart() {
    await this.button("Steps").click();
    await this.button("Go to the start").click();
    await expect(this.page.locator(".counter")).toContainText("Step 0 of");
  }

  /** Plays to the end at a high speed. */
  async playThrough() {
    await this.pick("Speed", "64");
    await this.button("Play").click();
    await expect(this.page.locator(".counter")).toHaveText(/^Step (\d+) of \1$/);
    await expect(this.button("Play")).toBeVisible();
  }

  /** The point of the plot that lies this share of the way along λ. */
  async onPlot(share: number): Promise<[number, number]> {
    const box = (await this.slider("λ").boundingBox())!;
    return [box.x + share * box.width, box.y + box.height / 2];
  }

  /** The texts of the network that cover each other or stick out of its panel. */
  collisions() {
    return this.page.evaluate(() => {
      const svg = document.querySelector(".panes");
      if (!svg) return [];
      const texts = [...svg.querySelectorAll<SVGTextElement>(".captions text, .node:not(.absent) text")].map((text) => {
        const [box, toScreen] = [text.getBBox(), text.getScreenCTM()!];
        const radius = box.height * 0.33;
        const [span, count] = [Math.max(0, box.width - 2 * radius), Math.ceil(box.width / 3)];
        const spine = Array.from({ length: count + 1 }, (_, index) =>
          new DOMPoint(box.x + box.width / 2 + span * (index / count - 0.5), box.y + box.height / 2).matrixTransform(
            toScreen,
          ),
        );
        return { words: text.textContent, spine, radius };
      });
      const { left, right, top, bottom } = svg.getBoundingClientRect();
      const buttons = [...svg.querySelectorAll(".zoom")].map((zoom) => zoom.getBoundingClientRect());
      const isUnderButtons = ({ x, y }: DOMPoint) =>
        buttons.some((box) => x > box.left && x < box.right && y > box.top && y < box.bottom);
      return texts.flatMap((a, index) => [
        ...(a.spine.some(isUnderButtons) ? [`${a.words} is under the buttons`] : []),
        ...(a.spine.some(({ x, y }) => x < left || x > right || y < top || y > bottom)
          ? [`${a.words} is cut off`]
          : []),
        ...texts
          .slice(0, index)
          .filter((b) =>
            a.spine.some((p) => b.spine.some((q) => Math.hypot(p.x - q.x, p.y - q.y) < a.radius + b.radius)),
          )
          .map((b) => `${a.words} covers ${b.words}`),
      ]);
    });
  }
}

/** Every test also fails on an uncaught error, a console error or a request to another host. */
export const test = base.extend<{ site: Site }>({
  site: async ({ page, baseURL }, use) => {
    const trouble: string[] = [];
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
    page.on(
      "request",
      (request) =>
        !request.url().startsWith(baseURL!) && !request.url().startsWith("blob:") && trouble.push(request.url()),
    );
    await use(new Site(page));
    expect(trouble).toEqual([]);
  },
});

/** A network from arcs written as "from to upper" or "from to lower upper", with commas between them. */
export function network(arcs: string, rest: object = {}) {
  const arc = ([from, to, ...bounds]: string[]) => ({ from, to, upper: bounds.at(-1), lower: bounds.at(-2) });
  return { arcs: arcs.split(",").map((text) => arc(text.trim().split(" "))), ...rest };
}

/** A dense bipartite network with λ on every arc, on which bipush splits very often. */
export function thicket(side: number) {
  let seed = 1;
  const draw = (below: number) => (seed = (seed * 48271) % 2147483647) % below;
  const line = (scale: number) => `${scale * (20 + draw(40))}+${scale * draw(40)}λ-${scale * 20}λ`;
  const nodes = Array.from({ length: side }, (_, node) => node);
  const arcs = nodes.flatMap((i) => [
    `s a${i} ${line(side)}`,
    `b${i} t ${line(side)}`,
    ...nodes.map((j) => `a${i} b${j} ${line(1)}`),
  ]);
  return network(arcs.join(), { lambda: [0, 1] });
}
