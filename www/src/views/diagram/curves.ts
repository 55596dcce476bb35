/**
 * Computes the course of each arc on screen. Parallel and opposite arcs bend apart, and arcs bend around other nodes.
 */

import { between, clamp, distance, heading, normal, ORIGIN, shifted, type Point } from "../../base/geometry/point";

/** A node on screen. It is a circle that is extended by `stretch` to each side to hold a long name. */
export interface Body extends Point {
  radius: number;
  stretch: number;
}

/** A sequence of points that leads from the rim of one node to the rim of another. */
export type Curve = Point[];

const SAMPLES = 20;
const RIM_GAP = 2;
/**
 * Arcs bend around nodes only if there are at most this many pairs of a bundle and a node, since each pair takes time.
 */
const MOST_STEERED_PAIRS = 12_000;

/** Returns the distance from a point to a node's rim, which is negative inside the node. */
export function clearance(point: Point, body: Body): number {
  return distance(point, { x: clamp(point.x, body.x - body.stretch, body.x + body.stretch), y: body.y }) - body.radius;
}

/**
 * Returns a curve for each pair of ends. The arcs between the same two nodes form a bundle, and lie up to `gap` pixels
 * apart.
 */
export function curves(ends: [number, number][], bodies: Body[], gap: number): Curve[] {
  const bundles = new Map<number, number[]>();
  ends.forEach(([from, to], index) => {
    const key = Math.min(from, to) * bodies.length + Math.max(from, to);
    bundles.set(key, [...(bundles.get(key) ?? []), index]);
  });
  const avoidsNodes = bundles.size * bodies.length <= MOST_STEERED_PAIRS;
  const result: Curve[] = [];
  for (const [key, members] of bundles) {
    const low = Math.floor(key / bodies.length);
    const first = bodies[low];
    const second = bodies[key % bodies.length];
    if (!first || !second) continue;
    const spread = Math.min(gap, distance(first, second) / (members.length + 1));
    const offsets = members.map((_, place) => ((members.length - 1) / 2 - place) * spread);
    const bend = avoidsNodes && first !== second ? clearBend(first, second, offsets, bodies) : 0;
    members.forEach((index, place) => {
      const isLoop = first === second;
      const totalBend = bend + (offsets[place] ?? 0);
      const course = isLoop ? loop(first, place, bodies) : bow(first, second, totalBend);
      const isStraight = !isLoop && totalBend === 0;
      const curve = trimmed(course, first, second, isStraight ? 1 : SAMPLES);
      result[index] = ends[index]?.[0] === low ? curve : curve.reverse();
    });
  }
  return result;
}

/** Gives the point at a share, from 0 to 1, of the way along an arc. */
type Course = (share: number) => Point;

/** Returns a parabola whose middle is `bend` pixels away from the straight line. */
function bow(from: Point, to: Point, bend: number): Course {
  const side = normal(heading(from, to));
  return (share) => shifted(between(from, to, share), side, 4 * bend * share * (1 - share));
}

/** Returns the course of a self-loop, which is shaped like a petal and points away from the middle of the network. */
function loop(body: Body, place: number, bodies: Body[]): Course {
  const centre = bodies.reduce((sum, other) => shifted(sum, other, 1 / bodies.length), ORIGIN);
  const away = heading(centre, { x: body.x, y: body.y - 1 });
  const length = body.radius * (2.3 + 0.8 * place) + body.stretch * Math.abs(away.x);
  return (share) => {
    const out = shifted(body, away, length * Math.sin(Math.PI * share));
    return shifted(out, normal(away), 0.36 * length * Math.sin(2 * Math.PI * share));
  };
}

/** Returns the smallest bend with which a bundle clears every other node, or else the bend that comes closest to it. */
function clearBend(from: Body, to: Body, offsets: number[], bodies: Body[]): number {
  const length = distance(from, to);
  const middle = between(from, to, 0.5);
  const near = bodies.filter(
    (body) =>
      distance(body, from) > 1 &&
      distance(body, to) > 1 &&
      distance(body, middle) < length / 2 + body.stretch + body.radius,
  );
  const wanted = from.radius * 0.7;
  const leeway = (bend: number): number => {
    let least = wanted;
    for (const course of offsets.map((offset) => bow(from, to, bend + offset))) {
      for (let sample = 1; sample < 2 * SAMPLES; sample++) {
        const point = course(sample / (2 * SAMPLES));
        for (const body of near) least = Math.min(least, clearance(point, body));
      }
    }
    return least;
  };
  let best = { bend: 0, leeway: leeway(0) };
  for (const notch of [1, -1, 2, -2, 3, -3, 4, -4]) {
    if (best.leeway >= wanted) break;
    const bend = notch * from.radius * 1.1;
    if (leeway(bend) > best.leeway + 1) best = { bend, leeway: leeway(bend) };
  }
  return best.bend;
}

/** Samples the part of a course that lies between the rims of its two nodes. */
function trimmed(course: Course, from: Body, to: Body, segments: number): Curve {
  const rim = (body: Body, inside: number): number => {
    let outside = 0.5;
    for (let round = 0; round < 10; round++) {
      const middle = (inside + outside) / 2;
      if (clearance(course(middle), body) < RIM_GAP) inside = middle;
      else outside = middle;
    }
    return outside;
  };
  const start = rim(from, 0);
  const end = rim(to, 1);
  return Array.from({ length: segments + 1 }, (_, sample) => course(start + ((end - start) * sample) / segments));
}

export function lengthOf(curve: Curve): number {
  return curve.reduce((sum, point, index) => sum + distance(curve[index - 1] ?? point, point), 0);
}

/** Returns the point at distance `length` along a curve, the direction there, and the part of the curve before it. */
export function along(curve: Curve, length: number): { point: Point; direction: Point; before: Curve } {
  let left = Math.max(0, length);
  for (let index = 1; ; index++) {
    const from = curve[index - 1] ?? ORIGIN;
    const to = curve[index] ?? from;
    const step = distance(from, to);
    if (left <= step || index >= curve.length - 1) {
      const direction = heading(from, to);
      const point = shifted(from, direction, Math.min(left, step));
      return { point, direction, before: [...curve.slice(0, index), point] };
    }
    left -= step;
  }
}

/** Returns the SVG path data of a line through the points. */
export function pathOf(points: Point[]): string {
  return points.map(({ x, y }, index) => `${index === 0 ? "M" : "L"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");
}
