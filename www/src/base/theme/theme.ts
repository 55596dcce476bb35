/** The theme is light or dark. It follows the system until the user chooses one. */

import type { Palette } from "#wasm";
import { signal } from "@preact/signals";
import { attempt } from "../attempt";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

const STORAGE_KEY = "kappaflow.theme";
const FORMAT = 1;

/** Returns the theme that the user has chosen in this browser, if they have chosen one. */
function chosenIsDark(): boolean | undefined {
  const kept = attempt(
    () => JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "") as { format: number; isDark: boolean },
  );
  return kept?.format === FORMAT ? kept.isDark : undefined;
}

export const isDark = signal(chosenIsDark() ?? systemIsDark.matches);

/** Changes to the other theme. A choice that is the system's own is not kept, so the page follows the system again. */
export function toggleTheme(): void {
  isDark.value = !isDark.value;
  attempt(() => {
    if (isDark.value === systemIsDark.matches) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, JSON.stringify({ format: FORMAT, isDark: isDark.value }));
  });
}

systemIsDark.addEventListener("change", () => (isDark.value = chosenIsDark() ?? systemIsDark.matches));
isDark.subscribe((dark) => {
  document.documentElement.dataset.theme = dark ? "dark" : "light";
});

/** Returns a colour of the theme as #rrggbb, for drawing on a canvas. */
export function colour(name: string): string {
  const value = getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
  // The build shortens #ffffff to #fff.
  return value.length === 4 ? value.replace(/\w/g, "$&$&") : value;
}

/** Returns the theme's colours in the form that the charts take. */
export function palette(): Palette {
  const rgb = (name: keyof Palette): number => parseInt(colour(name).slice(1), 16);
  return {
    paper: rgb("paper"),
    grid: rgb("grid"),
    ink: rgb("ink"),
    muted: rgb("muted"),
    flow: rgb("flow"),
    now: rgb("now"),
    split: rgb("split"),
    cut: rgb("cut"),
  };
}

/** Runs `read` under the light theme, which suits paper and most slides. The browser paints nothing meanwhile. */
export function inLight<Result>(read: () => Result): Result {
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  dataset.theme = "light";
  try {
    return read();
  } finally {
    dataset.theme = theme;
  }
}
