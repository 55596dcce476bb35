/** Light or dark: as the system has it, until the user says otherwise. */

import { signal } from "@preact/signals";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

export const isDark = signal(systemIsDark.matches);

systemIsDark.addEventListener("change", () => (isDark.value = systemIsDark.matches));
isDark.subscribe((dark) => (document.documentElement.dataset.theme = dark ? "dark" : "light"));

/** A colour of the theme as #rrggbb, for drawing on a canvas. */
export function colour(name: string): string {
  const value = getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
  // The build shortens #ffffff to #fff.
  return value.length === 4 ? value.replace(/\w/g, "$&$&") : value;
}
