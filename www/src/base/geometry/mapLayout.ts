/** Places a large network's nodes. Without positions it uses Pivot MDS (Brandes and Pich, 2007), whose work is linear. */

import type { MapShape } from "#wasm";

const PIVOTS = 32;
const POWER_ROUNDS = 60;

type Neighbours = number[][];

function neighboursOf({ names, ends }: MapShape, isLeftOut: (node: number) => boolean): Neighbours {
  const neighbours = names.map((): number[] => []);
  for (let end = 0; end < ends.length; end++) {
    const own = ends[end] ?? 0;
    const other = ends[end ^ 1] ?? 0;
    if (!isLeftOut(own) && !isLeftOut(other)) neighbours[own]?.push(other);
  }
  return neighbours;
}

/**
 * Returns the nodes that `start` reaches, nearest first. Their entries in `hops` must be −1, and get their distances.
 */
function breadthFirst(neighbours: Neighbours, start: number, hops: Int32Array): number[] {
  const reached = [start];
  hops[start] = 0;
  for (const node of reached)
    for (const next of neighbours[node] ?? []) {
      if (hops[next] !== -1) continue;
      hops[next] = (hops[node] ?? 0) + 1;
      reached.push(next);
    }
  return reached;
}

const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, value, at) => sum + value * (b[at] ?? 0), 0);

/**
 * Returns a column for each pivot, with its squared distance to each node of the part. Both rows and columns are
 * centred.
 */
function centredDistances(
  neighbours: Neighbours,
  part: number[],
  hops: Int32Array,
  onPivot: () => void,
): Float64Array[] {
  const nearest = new Float64Array(part.length).fill(Infinity);
  const means = new Float64Array(part.length);
  const count = Math.min(PIVOTS, part.length);
  let pivot = part.length - 1;
  const columns = Array.from({ length: count }, () => {
    for (const node of part) hops[node] = -1;
    breadthFirst(neighbours, part[pivot] ?? 0, hops);
    const column = Float64Array.from(part, (node) => (hops[node] ?? 0) ** 2);
    const mean = column.reduce((sum, value) => sum + value) / part.length;
    column.forEach((value, at) => {
      nearest[at] = Math.min(nearest[at] ?? 0, value);
      const centred = value - mean;
      column[at] = centred;
      means[at] = (means[at] ?? 0) + centred / count;
    });
    pivot = nearest.reduce((far, value, at) => (value > (nearest[far] ?? 0) ? at : far), 0);
    onPivot();
    return column;
  });
  return columns.map((column) => column.map((value, at) => value - (means[at] ?? 0)));
}

/** Returns the nodes' coordinates along the two directions in which the columns vary most, found by power iteration. */
function mainAxes(columns: Float64Array[]): Float64Array[] {
  const products = columns.map((one) => Float64Array.from(columns, (other) => dot(one, other)));
  let first: Float64Array = new Float64Array(columns.length);
  return [1, 2].map((turn) => {
    let weights = Float64Array.from(columns, (_, at) => Math.sin(turn * (at + 1)));
    let size = 0;
    for (let round = 0; round < POWER_ROUNDS; round++) {
      const next = Float64Array.from(products, (row) => dot(row, weights));
      const along = dot(next, first);
      const rest = next.map((value, at) => value - along * (first[at] ?? 0));
      size = Math.sqrt(dot(rest, rest)) || 1;
      weights = rest.map((value) => value / size);
    }
    first = weights;
    const at = (_: number, node: number): number =>
      columns.reduce((sum, column, pivot) => sum + (column[node] ?? 0) * (weights[pivot] ?? 0), 0) / size ** 0.25;
    return (columns[0] ?? weights).map(at);
  });
}

/**
 * Lays out a network without positions. Each connected part gets a square to suit its size, and the squares form rows.
 */
function fromDistances(shape: MapShape, onProgress: (share: number) => void): Float64Array {
  const count = shape.names.length;
  const degrees = new Int32Array(count);
  for (const end of shape.ends) degrees[end] = (degrees[end] ?? 0) + 1;
  // A node that is joined to much of the network, as a terminal may be, would fold the layout up, so its arcs are
  // ignored.
  const isHub = (node: number): boolean => (degrees[node] ?? 0) > Math.max(200, (40 * shape.ends.length) / count);
  const neighbours = neighboursOf(shape, isHub);
  const hops = new Int32Array(count).fill(-1);
  const parts = shape.names.flatMap((_, node) => (hops[node] === -1 ? [breadthFirst(neighbours, node, hops)] : []));
  const points = new Float64Array(2 * count);
  let left = 0;
  let top = 0;
  let rowHeight = 0;
  let done = 0;
  for (const part of parts.sort((a, b) => b.length - a.length)) {
    const side = Math.sqrt(part.length);
    if (left + side > 1.5 * Math.sqrt(count) + 2) {
      left = 0;
      top += rowHeight;
      rowHeight = 0;
    }
    const advance = (): void => {
      done += part.length / Math.min(PIVOTS, part.length);
      onProgress(done / count);
    };
    const axes = mainAxes(centredDistances(neighbours, part, hops, advance));
    const reach = Math.max(...axes.map((axis) => axis.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-9)));
    part.forEach((node, at) => {
      // Each node is shifted a little, because nodes that are equally far from every pivot would lie on one another.
      const [x = 0, y = 0] = axes.map(
        (axis, which) => (side * (1 + (axis[at] ?? 0) / reach)) / 2 + 0.15 * Math.sin(node * (12.9 + 65.3 * which)),
      );
      points.set([left + x, top + y], 2 * node);
    });
    left = left + side + 1;
    rowHeight = Math.max(rowHeight, side + 1);
  }
  return points;
}

/** Fills in the missing positions. A node without one goes to the mean position of its neighbours that have one. */
function completed(shape: MapShape, points: Float64Array, placed: number[]): Float64Array {
  const neighbours = neighboursOf(shape, () => false);
  const isPlaced = (node: number): boolean => !Number.isNaN(points[2 * node]);
  const meanPosition = (nodes: number[]): number[] =>
    [0, 1].map((axis) => nodes.reduce((sum, node) => sum + (points[2 * node + axis] ?? 0), 0) / nodes.length);
  const middle = meanPosition(placed);
  for (const node of placed)
    for (const next of neighbours[node] ?? []) {
      if (isPlaced(next)) continue;
      points.set(meanPosition(neighbours[next]?.filter(isPlaced) ?? []), 2 * next);
      placed.push(next);
    }
  return points.map((value, at) => (Number.isNaN(value) ? (middle[at % 2] ?? 0) : value));
}

/** Returns the nodes' positions as one array, in which each node's x is followed by its y. */
export function layOutMap(shape: MapShape, onProgress: (share: number) => void): Float64Array {
  const given = Float64Array.from(shape.positions);
  const placed = shape.names.map((_, node) => node).filter((node) => !Number.isNaN(given[2 * node] ?? NaN));
  const areApart = given.some((value, at) => Math.abs(value - (given[2 * (placed[0] ?? 0) + (at % 2)] ?? 0)) > 0);
  if (2 * placed.length < shape.names.length || !areApart) return fromDistances(shape, onProgress);
  return placed.length === shape.names.length ? given : completed(shape, given, placed);
}
