import type { Page } from "@playwright/test";

/** What an address has opened, in terms that do not depend on the page's wording or its layout. */
export function factsOf(page: Page) {
  return page.evaluate(() => {
    const find = (selector: string) => document.querySelector<HTMLInputElement>(selector);
    const pressed = (group: string) => find(`[aria-label="${group}"] [aria-pressed="true"]`)?.textContent;
    const menu = (name: string) => find(`select[aria-label="${name}"]`)?.value;
    const facts = {
      mode: document.documentElement.dataset.mode,
      network: menu("Network"),
      problem: menu("Problem"),
      algorithm: menu("Algorithm"),
      shows: pressed("Show"),
      step: find('input[aria-label="Step"]')?.value,
      lambda: find('input[aria-label="λ"]')?.getAttribute("aria-valuetext"),
      time: find('input[aria-label="Time"]')?.value,
      view: pressed("View"),
      labels: pressed("Write flow and capacity as"),
      rule: find('.rules [aria-pressed="true"]')?.textContent,
      pair: menu("To") && [menu("From"), menu("To")].join(),
      rival: menu("With"),
      exercise: menu("Exercise"),
      guide: find(".guide")?.ariaLabel,
      dialog: find("dialog")?.ariaLabel,
      editor: find(".editor")?.ariaLabel,
      alert: find('[role="alert"]')?.textContent,
    };
    return Object.fromEntries(Object.entries(facts).filter(([, fact]) => fact));
  });
}
