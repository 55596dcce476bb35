import { expect, test } from "vitest";
import { along, clearance, curves, lengthOf } from "./curves";
import { fit } from "../../base/geometry/fit";
import { LabelPlacer } from "./labels";
import { layOut } from "../../base/geometry/layout";
import { distance } from "../../base/geometry/point";

const body = (x: number, y: number) => ({ x, y, radius: 20, stretch: 0 });
const middle = (curve) => along(curve, lengthOf(curve) / 2).point;

test("parallel and opposite arcs bend apart, and each runs from its own tail", () => {
  const drawn = curves(
    [
      [0, 1],
      [0, 1],
      [1, 0],
    ],
    [body(0, 0), body(300, 0)],
    30,
  );
  expect(drawn.map((curve) => Math.round(middle(curve).y) + 0)).toEqual([-30, 0, 30]);
  expect(drawn.map((curve) => curve[0].x < 150)).toEqual([true, true, false]);
});

test("an arc goes round a node that lies in its way, and a loop stays outside its node", () => {
  const bodies = [body(0, 0), body(150, 0), body(300, 0)];
  const [long, loop] = curves(
    [
      [0, 2],
      [1, 1],
    ],
    bodies,
    30,
  );
  expect(Math.min(...long.map((point) => clearance(point, bodies[1])))).toBeGreaterThan(10);
  expect(Math.min(...loop.map((point) => clearance(point, bodies[1])))).toBeGreaterThan(0);
});

test("labels keep apart, and one that finds no room is left out", () => {
  const placer = new LabelPlacer({ width: 200, height: 200 });
  const spots = Array.from({ length: 30 }, () => placer.besideBody(body(100, 100), { width: 16, height: 16 }, "above"));
  const placed = spots.filter((spot) => spot !== undefined);
  expect(placed[0].y).toBeLessThan(80);
  expect(placed.length).toBeLessThan(30);
  placed.forEach((a, index) => placed.slice(0, index).forEach((b) => expect(distance(a, b)).toBeGreaterThan(16)));
});

test.each([5, 120])("a layout of %i nodes runs from source to sink and fits the panel", (count) => {
  const role = (node: number) => (node === 0 ? "source" : node === count - 1 ? "sink" : "inner");
  const nodes = Array.from({ length: count }, (_, node) => ({
    name: `${node}`,
    role: role(node),
    position: undefined,
  }));
  const arcs = nodes.slice(1, -1).flatMap((_, inner) => [
    [0, inner + 1],
    [inner + 1, count - 1],
    [inner + 1, 0],
  ]);
  const points = fit(layOut({ nodes, arcs, directed: true, widest: 1 }), { width: 800, height: 500 }, true);
  expect(
    points.every(({ x, y }) => x >= points[0].x && x <= points[count - 1].x && x > 0 && x < 800 && y > 0 && y < 500),
  ).toBe(true);
});
