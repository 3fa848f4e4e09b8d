import type { Rule } from "./rules.js";
import { dot, type Figure, type Point, plus } from "./shapes.js";

const AXIS_OF: Record<string, Point> = { distanceX: [1, 0, 0], distanceY: [0, 1, 0], distanceZ: [0, 0, 1] };

/** Where to write a dimension: the two ends of what it measures, one place, or nowhere. */
export function span(figure: Figure, { kind, fields }: Rule): Point[] {
  const outlines = (fields.entities ?? []).map((id) => figure.outline(figure.entities.get(id) ?? {}));
  const [first = [], second = []] = outlines;
  if (first.length === 0 || second.length === 0) {
    return first.length === 0 ? [] : [along(first, first.length > 2 ? 0.2 : 0.5)];
  }
  if (kind === "angle") {
    const arms = outlines.length === 3 ? [first, outlines[2] ?? []].map((end) => [...second, ...end]) : outlines;
    return arms.map((arm, i) => along(arm, nearerEnd(arm, arms[1 - i] ?? arm) === 0 ? 0.25 : 0.75));
  }
  const [few, many] = first.length <= second.length ? [first, second] : [second, first];
  const from = along(few, 0.5);
  const axis = AXIS_OF[kind];
  const to = nearest(many, from);
  return axis ? [plus(to, axis, dot(plus(from, to, -1), axis)), to] : [from, to];
}

function along(outline: Point[], fraction: number): Point {
  const at = fraction * (outline.length - 1);
  const [before = [0, 0, 0], after = before] = outline.slice(Math.floor(at));
  return plus(before, plus(after, before, -1), at % 1);
}

const gap = (a: Point, b: Point) => Math.hypot(...plus(a, b, -1));

function nearerEnd(arm: Point[], other: Point[]): 0 | 1 {
  const away = (end: Point) => Math.min(...other.map((each) => gap(each, end)));
  return away(along(arm, 0)) <= away(along(arm, 1)) ? 0 : 1;
}

/** A segment stands for its whole line. */
function nearest(outline: Point[], to: Point): Point {
  const start = along(outline, 0);
  if (outline.length === 2) {
    const direction = plus(along(outline, 1), start, -1);
    return plus(start, direction, dot(plus(to, start, -1), direction) / dot(direction, direction) || 0);
  }
  return outline.reduce((best, each) => (gap(each, to) < gap(best, to) ? each : best), start);
}
