/** Finds places on the sheet for nodes that have none. */

import { fit } from "../../base/geometry/fit";
import { layOut } from "../../base/geometry/layout";
import { distance, type Point } from "../../base/geometry/point";
import { SHEET, type Draft, type DraftNode, type Role } from "./draft";

export function rounded({ x, y }: Point): Point {
  return { x: Math.round(x), y: Math.round(y) };
}

/**
 * Returns a point of a coarse grid that is well clear of the taken places. Of equally clear points, the most central
 * wins.
 */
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

/**
 * Lays out all the nodes on the sheet. Places that the nodes already have may be in any units, and guide the layout.
 */
export function arranged(draft: Draft): Draft {
  const indexOf = (id: string): number => draft.nodes.findIndex((node) => node.id === id);
  const roleOf = ({ id, weight }: DraftNode): Role | "inner" => {
    if ([draft.source ?? "s"].flat().includes(id) || weight) return "source";
    if ([draft.sink ?? "t"].flat().includes(id)) return "sink";
    return "inner";
  };
  const layout = layOut({
    nodes: draft.nodes.map((node) => ({
      name: node.id,
      role: roleOf(node),
      position: node.place && [node.place.x, node.place.y],
    })),
    arcs: draft.arcs.map(({ from, to }) => [indexOf(from), indexOf(to)]),
    directed: !draft.undirected,
    widest: 0,
    traced: false,
    grid: undefined,
  });
  const places = fit(layout, SHEET, false).map(rounded);
  return { ...draft, nodes: draft.nodes.map((node, index) => ({ ...node, place: places[index] })) };
}

/** Lays the network out afresh, without regard to the places that its nodes have. */
export function tidied(draft: Draft): Draft {
  return arranged({ ...draft, nodes: draft.nodes.map((node) => ({ ...node, place: undefined })) });
}

/** Places the nodes that have no place. One or two go into gaps, but with more the whole network is laid out afresh. */
export function placed(draft: Draft): Draft {
  const taken = draft.nodes.flatMap(({ place }) => place ?? []);
  if (draft.nodes.length - taken.length > 2) return tidied(draft);
  const nodes = draft.nodes.map((node) => {
    if (node.place) return node;
    const place = freePlace(taken);
    taken.push(place);
    return { ...node, place };
  });
  return { ...draft, nodes };
}
