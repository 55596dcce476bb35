import { expect, test } from "vitest";
import type { Shape } from "#wasm";
import { layOut } from "./layout";
import { clutter } from "./textbook";

function shapeOf(text: string) {
  const arcs = text.split(" ");
  const names = [...new Set(arcs.join(""))];
  const nodes = names.map((name) => ({ name, role: { s: "source", t: "sink" }[name] ?? "inner" }));
  return { nodes, arcs: arcs.map((arc) => Array.from(arc, (name) => names.indexOf(name))), directed: true } as Shape;
}

test.each(["sa sc ab ac ad cd db bt dt", "sa sb ay bx ax xt yt", "s2 s4 s3 23 25 26 34 36 47 56 5t 67 6t 73 7t"])(
  "homework is drawn without a crossing: %s",
  (text) => expect(clutter(layOut(shapeOf(text)), shapeOf(text))).toBe(0),
);

test("a crossing and an arc through a node both count", () => {
  const at = (...places: [number, number][]) => places.map(([x, y]) => ({ x, y }));
  expect(clutter(at([0, 0], [1, 1], [0, 1], [1, 0]), shapeOf("ab ba cd"))).toBe(1);
  expect(clutter(at([0, 0], [2, 0], [1, 0]), shapeOf("st sa"))).toBe(2);
});
