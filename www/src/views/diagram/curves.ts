/** The course of each arc on screen: parallel and opposite arcs bend apart, and all bend around other nodes. */

import { between, clamp, distance, heading, normal, ORIGIN, shifted, type Point } from "../../base/geometry/point";

/** A node on screen: a circle, drawn out sideways by `stretch` to hold a long name. */
export interface Body extends Point {
  radius: number;
  stretch: number;
}

/** Points from the rim of one node to the rim of another. */
export type Curve = Point[];

const SAMPLES = 20;
const RIM_GAP = 2;
/** Steering clear of nodes takes time for each pair of an arc and a node. */
const MOST_STEERED_PAIRS = 12_000;

/** The distance from a point to a node's rim; negative inside. */
export function clearance(point: Point, body: Body): number {
  return distance(point, { x: clamp(point.x, body.x - body.stretch, body.x + body.stretch), y: body.y }) - body.radius;
}

export function curves(ends: [number, number][], bodies: Body[], gap: number): Curve[] {
  const bundles = new Map<number, number[]>();
  ends.forEach(([from, to], index) => {
    const key = Math.min(from, to) * bodies.length + Math.max(from, to);
    bundles.set(key, [...(bundles.get(key) ?? []), index]);
  });
  const steers = bundles.size * bodies.length <= MOST_STEERED_PAIRS;
  const result: Curve[] = [];
  for (const [key, members] of bundles) {
    const low = Math.floor(key / bodies.length);
    const [first, second] = [bodies[low], bodies[key % bodies.length]];
    if (!first || !second) continue;
    const spread = Math.min(gap, distance(first, second) / (members.length + 1));
    const offsets = members.map((_, place) => ((members.length - 1) / 2 - place) * spread);
    const bend = steers && first !== second ? clearBend(first, second, offsets, bodies) : 0;
    members.forEach((index, place) => {
      const course = first === second ? loop(first, place, bodies) : bow(first, second, bend + (offsets[place] ?? 0));
      const curve = trimmed(
        course,
        first,
        second,
        first !== second && bend + (offsets[place] ?? 0) === 0 ? 1 : SAMPLES,
      );
      result[index] = ends[index]?.[0] === low ? curve : curve.reverse();
    });
  }
  return result;
}

type Course = (share: number) => Point;

/** A parabola whose middle is `bend` away from the straight line. */
function bow(from: Point, to: Point, bend: number): Course {
  const side = normal(heading(from, to));
  return (share) => shifted(between(from, to, share), side, 4 * bend * share * (1 - share));
}

/** A petal that points away from the middle of the network. */
function loop(body: Body, place: number, bodies: Body[]): Course {
  const centre = bodies.reduce((sum, other) => shifted(sum, other, 1 / bodies.length), ORIGIN);
  const away = heading(centre, { x: body.x, y: body.y - 1 });
  const length = body.radius * (2.3 + 0.8 * place) + body.stretch * Math.abs(away.x);
  return (share) => {
    const out = shifted(body, away, length * Math.sin(Math.PI * share));
    return shifted(out, normal(away), 0.36 * length * Math.sin(2 * Math.PI * share));
  };
}

/** The least bend with which a bundle passes every other node, or else the one that passes best. */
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
  const [start, end] = [rim(from, 0), rim(to, 1)];
  return Array.from({ length: segments + 1 }, (_, sample) => course(start + ((end - start) * sample) / segments));
}

export function lengthOf(curve: Curve): number {
  return curve.reduce((sum, point, index) => sum + distance(curve[index - 1] ?? point, point), 0);
}

/** The point `length` along a curve, the direction there, and the part of the curve up to it. */
export function along(curve: Curve, length: number): { point: Point; direction: Point; before: Curve } {
  let left = Math.max(0, length);
  for (let index = 1; ; index++) {
    const [from = ORIGIN, to = from] = [curve[index - 1], curve[index]];
    const step = distance(from, to);
    if (left <= step || index >= curve.length - 1) {
      const direction = heading(from, to);
      const point = shifted(from, direction, Math.min(left, step));
      return { point, direction, before: [...curve.slice(0, index), point] };
    }
    left -= step;
  }
}

export function pathOf(points: Point[]): string {
  return points.map(({ x, y }, index) => `${index === 0 ? "M" : "L"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");
}
