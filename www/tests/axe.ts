import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** What axe finds on the screen as it stands. `narrow` can leave out rules or parts. */
export async function violations(page: Page, narrow = (axe: AxeBuilder) => axe) {
  // Legacy mode opens no second page, and only iframes need one.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const found = (await narrow(axe).analyze()).violations;
  return found.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

export async function useTheme(page: Page, colorScheme: "light" | "dark") {
  await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
  await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
}

/** In light and in dark, which differ only in their colours. */
export async function expectAccessible(page: Page) {
  await useTheme(page, "dark");
  expect(await violations(page, (axe) => axe.withRules(["color-contrast", "link-in-text-block"])), "dark").toEqual([]);
  await useTheme(page, "light");
  expect(await violations(page), "light").toEqual([]);
}
