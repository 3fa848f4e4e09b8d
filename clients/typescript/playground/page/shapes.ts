/** Turns entities into lines to draw. */

import type { v1 } from "../../src/index.js";

export type Point = [number, number, number];

const STEPS = 96;
const TURN = 2 * Math.PI;

/** Screen right and screen up in space: an axonometric view with z upright. */
export const VIEW_IN_SPACE: [Point, Point] = [
  [0.866, 0.5, 0],
  [-0.211, 0.366, 0.906],
];
export const AXES: [Point, Point] = [
  [1, 0, 0],
  [0, 1, 0],
];

export const point = ({ x = 0, y = 0, z = 0 }: v1.VectorJson = {}): Point => [Number(x), Number(y), Number(z)];
export const plus = (a: Point, b: Point, times = 1): Point => [
  a[0] + times * b[0],
  a[1] + times * b[1],
  a[2] + times * b[2],
];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const times = (a: Point, factor: number): Point => plus([0, 0, 0], a, factor);
const unit = (a: Point): Point => times(a, 1 / Math.hypot(...a));
const cross = (a: Point, b: Point): Point => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const left = ([x, y]: Point): Point => [-y, x, 0];

export class Figure {
  readonly entities: Map<string, v1.EntityJson>;

  constructor(entities: v1.EntityJson[]) {
    this.entities = new Map(entities.map((entity) => [entity.id ?? "", entity]));
  }

  /** In the coordinates that the point is drawn in. */
  at(id = ""): Point {
    return point(this.entities.get(id)?.point);
  }

  /** From an entity's own coordinates to those of the sketch. */
  inSketch(entity: v1.EntityJson, local: Point): Point {
    const workplane = this.entities.get(entity.drawnOn ?? "")?.workplane;
    if (!workplane) {
      return local;
    }
    const normal = unit(point(workplane.normal));
    const y = unit(cross(normal, point(workplane.xAxis)));
    return plus(plus(point(workplane.origin), cross(y, normal), local[0]), y, local[1]);
  }

  /** A point alone, a curve as many, or none for a plane or a body. */
  outline(entity: v1.EntityJson): Point[] {
    return this.localOutline(entity).map((local) => this.inSketch(entity, local));
  }

  private localOutline(entity: v1.EntityJson): Point[] {
    const { segment, circle, sphere, arc, bend, spline } = entity;
    const oval: v1.EllipticalArcJson | undefined = entity.ellipse ?? entity.ellipticalArc;
    if (segment) {
      return [this.at(segment.start), this.at(segment.end)];
    }
    if (circle) {
      return ring(this.at(circle.center), Number(circle.radius), circle.normal ? across(point(circle.normal)) : AXES);
    }
    if (sphere) {
      return ring(this.at(sphere.center), Number(sphere.radius), VIEW_IN_SPACE);
    }
    if (arc) {
      const major = plus(this.at(arc.start), this.at(arc.center), -1);
      return ellipse(this.at(arc.center), major, left(major), [this.at(arc.start), this.at(arc.end)]);
    }
    if (oval) {
      const major = plus(this.at(oval.major), this.at(oval.center), -1);
      const minor = times(unit(left(major)), Number(oval.minorRadius));
      return ellipse(this.at(oval.center), major, minor, oval.start ? [this.at(oval.start), this.at(oval.end)] : []);
    }
    if (bend) {
      return bent(this.at(bend.start), this.at(bend.end), Number(bend.bulge ?? 0));
    }
    if (spline) {
      return nurbs(
        spline,
        (spline.controlPoints ?? []).map((id) => this.at(id)),
      );
    }
    return entity.point ? [point(entity.point)] : [];
  }
}

function sample(from: number, to: number, curve: (t: number) => Point): Point[] {
  return Array.from({ length: STEPS + 1 }, (_, step) => curve(from + ((to - from) * step) / STEPS));
}

function across(normal: Point): [Point, Point] {
  const first = unit(cross(normal, Math.abs(unit(normal)[0]) < 0.5 ? AXES[0] : AXES[1]));
  return [first, cross(unit(normal), first)];
}

function ring(center: Point, radius: number, [u, v]: [Point, Point]): Point[] {
  return ellipse(center, times(u, radius), times(v, radius), []);
}

function ellipse(center: Point, major: Point, minor: Point, ends: Point[]): Point[] {
  const along = (end: Point, axis: Point) => dot(plus(end, center, -1), axis) / dot(axis, axis);
  const [from = 0, to = TURN] = ends.map((end) => Math.atan2(along(end, minor), along(end, major)));
  return sample(from, to > from ? to : to + TURN, (t) => plus(plus(center, major, Math.cos(t)), minor, Math.sin(t)));
}

/** By chords from the start, which stay exact as the bend straightens. */
function bent(start: Point, end: Point, bulge: number): Point[] {
  const chord = plus(end, start, -1);
  const half = 2 * Math.atan(bulge);
  return sample(0, 1, (t) => {
    const length = half === 0 ? t : Math.sin(t * half) / Math.sin(half);
    const turn = (t - 1) * half;
    return plus(plus(start, chord, length * Math.cos(turn)), left(chord), length * Math.sin(turn));
  });
}

function nurbs({ degree = 1, knots = [], weights = [] }: v1.SplineJson, controls: Point[]): Point[] {
  const knot = (i: number) => Number(knots[i]);
  const ramp = (t: number, from: number, to: number) => (to > from ? (t - from) / (to - from) : 0);
  const [first, last] = [knot(degree), knot(controls.length)];
  return sample(first, last - 1e-9 * (last - first), (t) => {
    let basis: number[] = knots.slice(1).map((_, i) => (knot(i) <= t && t < knot(i + 1) ? 1 : 0));
    for (let d = 1; d <= degree; d++) {
      const lower = basis;
      basis = lower
        .slice(1)
        .map(
          (next, i) =>
            ramp(t, knot(i), knot(i + d)) * (lower[i] ?? 0) + (1 - ramp(t, knot(i + 1), knot(i + d + 1))) * next,
        );
    }
    const shares = basis.map((share, i) => share * Number(weights[i] ?? 1));
    const total = shares.reduce((sum, share) => sum + share);
    return controls.reduce((sum, control, i) => plus(sum, control, (shares[i] ?? 0) / total), [0, 0, 0]);
  });
}
