/** Reads a screen as a user would, to compare it with another and with itself. */

import type { Page } from "@playwright/test";

/** Returns all the words and numbers on show, with the state of every control. */
export function screenOf(page: Page) {
  return page.evaluate(() => {
    const all = (selector: string) => Array.from(document.querySelectorAll<HTMLInputElement>(selector));
    const words = all("main > *, .guide, dialog").flatMap((part) => part.innerText.split(/\n+/));
    return {
      mode: document.documentElement.dataset.mode,
      // The last row of a Gantt chart names the bar under the pointer, and a dragged amount is there only in passing.
      words: words.filter((line) => line.trim() && !/^(Vehicle|Machine|Chain) \d+ ·|^Point at a bar/.test(line)),
      pressed: all('[aria-pressed="true"]').map((button) => button.textContent),
      fields: all("select:not([aria-label=Speed]), textarea, input")
        .filter((field) => field.checkVisibility())
        .map((field) => (field.type === "checkbox" ? field.checked : (field.ariaValueText ?? field.value))),
    };
  });
}

/** Lists the places where the picture, the plot or a form gives another number than the sentence does. */
export function disagreements(page: Page) {
  return page.evaluate(() => {
    const found: string[] = [];
    const one = (selector: string) => document.querySelector<HTMLInputElement>(selector);
    const texts = (selector: string) => Array.from(document.querySelectorAll(selector), (it) => it.textContent);
    const valueOf = (text: string) => {
      const [top, bottom = 1] = text.trim().replace("−", "-").split("/").map(parseFloat);
      return top / bottom;
    };
    const compare = (what: string, first?: string | number | null, second?: string | number | null) => {
      if (first == null || second == null) return;
      const isSame = Math.abs(valueOf(String(first)) - valueOf(String(second))) < 1e-9;
      if (!isSame) found.push(`${what}: ${first} against ${second}`);
    };
    const sentence = one("main [role=status]")?.textContent ?? "";
    const [, lambda, value] = /^λ = (\S+), value (\S+)/.exec(one('[aria-label="λ"]')?.ariaValueText ?? "") ?? [];

    const sum = one(".conclusion .sum")?.textContent;
    const crossing = texts(".solved .arc-label.across");
    const isPlainCut = !one(".solved :is(.backward, .in-cut, .clock, .times)");
    if (sum && crossing.length > 0 && isPlainCut) {
      const [terms, total] = sum.split(" = ");
      const counted = (amounts: string[]) => amounts.map(valueOf).filter(Boolean).sort().join();
      if (counted(crossing) !== counted(terms.split(" + "))) found.push(`the cut's arcs: ${crossing} against ${sum}`);
      compare("the plot's value and the cut's sum", value, total);
      compare("the table's sum and the cut's sum", one(".cut-table tfoot td")?.textContent, total);
    }
    if (one(".conclusion"))
      compare("the plot's λ and the sentence's", lambda, /^At λ = ([\d/.]*\d)/.exec(sentence)?.[1]);
    compare("the plot's value and its heading", value, one(".readout b")?.textContent);

    const newLabel = /^Relabel \S+ from \S+ to (\d+)/.exec(sentence)?.[1];
    if (!one(".comparing, .racing")) compare("the new label", newLabel, one(".height.new")?.textContent?.slice(4));
    compare("the step", /^Step (\d+)/.exec(one(".counter")?.textContent ?? "")?.[1], one('[aria-label="Step"]')?.value);

    if (!one(".time-fields"))
      compare("the horizon", one('[aria-label="Horizon"]')?.value, one('[aria-label="Time"]')?.max);
    compare("the time to turn", one(".large [name=setup]")?.value, /with (\d+) min to turn/.exec(sentence)?.[1]);
    const fleet = /take (\d+) vehicles/.exec(sentence)?.[1];
    if (one(".large .gantt")) compare("the fleet", fleet, texts(".gantt ol").length);
    return found;
  });
}
