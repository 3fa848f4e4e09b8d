import assert from "node:assert/strict";
import { Sketch } from "../src/index.js";

/** A segment of length 10 that can turn about its start. */
export function arm(): Sketch {
  return new Sketch()
    .point("a", 0, 0)
    .point("b", 9, 0)
    .segment("ab", "a", "b")
    .constrain("pin", "fixed", { entities: ["a"] })
    .constrain("width", "length", { entities: ["ab"], value: 10 });
}

export function assertAt(sketch: Sketch, point: string, x: number, y: number): void {
  const place = sketch.place(point);
  assert.ok(Math.hypot(place.x - x, place.y - y) < 1e-6, `${point} is at ${place.x}, ${place.y}`);
}
