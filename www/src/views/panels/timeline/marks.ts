/** Gives each kind of event a shape and a colour. The shapes are SVG paths around the origin, about 12 units wide. */

import type { Kind } from "#wasm";

export interface Mark {
  path: string;
  colour: string;
}

const disc = (x: number, radius: number): string =>
  `M${x - radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

export const MARKS: Record<Kind, Mark> = {
  push: { path: disc(0, 4.5), colour: "flow" },
  bipush: { path: disc(-3, 3.8) + disc(3, 3.8), colour: "flow" },
  path: { path: "M-5-5.5 6 0-5 5.5-2.5 0Z", colour: "flow" },
  relabel: { path: "M0-6 6 5H-6Z", colour: "label" },
  block: {
    path: "M-5.5-3.5-3.5-5.5 0-2 3.5-5.5 5.5-3.5 2 0 5.5 3.5 3.5 5.5 0 2-3.5 5.5-5.5 3.5-2 0Z",
    colour: "label",
  },
  split: { path: "M0-6.5 6.5 0 0 6.5-6.5 0Z", colour: "split" },
  lambda: { path: "M-6-5H6L0 6Z", colour: "split" },
  phase: { path: "M-4.5-4.5h9v9h-9Z", colour: "muted" },
  test: { path: "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0M-2.8 0a2.8 2.8 0 1 1 5.6 0a2.8 2.8 0 1 1-5.6 0", colour: "muted" },
  merge: { path: "M-6.5-5.5 0-1.5 6.5-5.5V5.5L0 1.5-6.5 5.5Z", colour: "flow" },
  tree: { path: "M-6-5.5H6v3.5H1.8v8h-3.6v-8H-6Z", colour: "label" },
  grow: { path: "M-1.8-6h3.6v4.2H6v3.6H1.8V6h-3.6V1.8H-6v-3.6h4.2Z", colour: "label" },
  orphan: { path: "M-6-1.8H6v3.6H-6Z", colour: "split" },
  adopt: { path: "M-6 0-3.5-2.5-1.5-.3 3.8-6 6.3-3.5-1.5 5Z", colour: "label" },
  cut: { path: "M-2-7h4V7h-4Z", colour: "cut" },
};
