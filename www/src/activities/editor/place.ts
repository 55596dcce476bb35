/** Finds places on the sheet for nodes that have none. */

import { fit } from "../../base/geometry/fit";
import { layOut } from "../../base/geometry/layout";
import { distance, type Point } from "../../base/geometry/point";
import { SHEET, type Draft } from "./draft";

export function rounded({ x, y }: Point): Point {
  return { x: Math.round(x), y: Math.round(y) };
}

/** The point of a coarse grid that is furthest from the others, short of the edges. */
export function freePlace(taken: Point[]): Point {
  const grid = Array.from({ length: 45 }, (_, cell) => ({
    x: 100 + 100 * (cell % 9),
    y: 100 + 100 * Math.floor(cell / 9),
  }));
  const centre = { x: SHEET.width / 2, y: SHEET.height / 2 };
  const merit = (point: Point): number =>
    Math.min(220, ...taken.map((other) => distance(point, other))) - distance(point, centre) / 50;
  return grid.reduce((best, point) => (merit(point) > merit(best) ? point : best));
}

/** Lays out all the nodes, keeping the arrangement of those that have places in any units. */
export function arranged(draft: Draft): Draft {
  const number = (id: string): number => draft.nodes.findIndex((node) => node.id === id);
  const layout = layOut({
    nodes: draft.nodes.map(({ id, place, weight }) => ({
      name: id,
      role:
        [draft.source ?? "s"].flat().includes(id) || weight
          ? "source"
          : [draft.sink ?? "t"].flat().includes(id)
            ? "sink"
            : "inner",
      position: place && [place.x, place.y],
    })),
    arcs: draft.arcs.map(({ from, to }) => [number(from), number(to)]),
    directed: !draft.undirected,
    widest: 0,
    traced: false,
    grid: undefined,
  });
  const places = fit(layout, SHEET, false).map(rounded);
  return { ...draft, nodes: draft.nodes.map((node, index) => ({ ...node, place: places[index] })) };
}

export function tidied(draft: Draft): Draft {
  return arranged({ ...draft, nodes: draft.nodes.map((node) => ({ ...node, place: undefined })) });
}

/** A few new nodes fill gaps; many get the whole network laid out afresh. */
export function placed(draft: Draft): Draft {
  const taken = draft.nodes.flatMap(({ place }) => place ?? []);
  if (draft.nodes.length - taken.length > 2) return tidied(draft);
  return {
    ...draft,
    nodes: draft.nodes.map((node) => (node.place ? node : { ...node, place: taken[taken.push(freePlace(taken)) - 1] })),
  };
}
