/** Draws the sketch, and turns the pointer into pans, zooms and drags. */

import type { v1 } from "../../src/index.js";
import { svg } from "./dom.js";
import { caption, type Rule, rulesOf } from "./rules.js";
import { AXES, dot, Figure, type Point, plus, VIEW_IN_SPACE } from "./shapes.js";
import { span } from "./spans.js";

type Pixel = [number, number];

export interface Gestures {
  grab(point: string): void;
  move(to: Point): void;
  drop(keep: boolean): void;
}

const MARGIN = 70;
const LINE_HEIGHT = 15;
const MOST_CAPTIONS = 80;

export class Canvas {
  private shown: v1.DocumentJson = {};
  private figure = new Figure([]);
  private ghost?: Figure;
  private lit = new Set<string>();
  private center: Pixel = [0, 0];
  private scale = 1;
  private gesture?: { follow(by: Pixel): void; end(keep: boolean): void; from: Pixel };

  constructor(
    private readonly element: SVGSVGElement,
    private readonly gestures: Gestures,
  ) {
    element.addEventListener("pointerdown", (event) => this.press(event));
    element.addEventListener("pointermove", ({ x, y }) =>
      this.gesture?.follow([x - this.gesture.from[0], y - this.gesture.from[1]]),
    );
    element.addEventListener("pointerup", () => this.finish(true));
    element.addEventListener("pointercancel", () => this.finish(false));
    element.addEventListener("wheel", (event) => this.zoom(event), { passive: false });
    addEventListener("keydown", ({ key }) => key === "Escape" && this.finish(false));
    addEventListener("resize", () => this.draw());
  }

  /** Shows a sketch, or another solution of it in front of its ghost. */
  show(shown: v1.DocumentJson, solution?: v1.EntityJson[]): void {
    const drawn = new Figure(shown.sketch?.entities ?? []);
    this.shown = shown;
    this.lit.clear();
    this.figure = solution ? new Figure(solution) : drawn;
    this.ghost = solution && drawn;
    this.draw();
  }

  light(entities: string[]): void {
    this.lit = new Set(entities);
    this.draw();
  }

  fit(): void {
    const figures = this.ghost ? [this.figure, this.ghost] : [this.figure];
    const places = figures.flatMap((figure) => [...figure.entities.values()].flatMap((each) => figure.outline(each)));
    const extent = (axis: Point, pixels: number) => {
      const along = places.map((place) => dot(place, axis)).sort((a, b) => a - b);
      const [low, high] = [along[0] ?? 0, along.at(-1) ?? 0];
      return { middle: (low + high) / 2, scale: Math.max(pixels - 2 * MARGIN, MARGIN) / (high - low) };
    };
    const [across, up] = [
      extent(this.axes[0], this.element.clientWidth),
      extent(this.axes[1], this.element.clientHeight),
    ];
    const scale = Math.min(across.scale, up.scale);
    this.center = [across.middle, up.middle];
    this.scale = Number.isFinite(scale) ? scale : 1;
    this.draw();
  }

  get pixelSize(): number {
    return 1 / this.scale;
  }

  private get axes(): [Point, Point] {
    return this.shown.sketch?.dimension === 3 ? VIEW_IN_SPACE : AXES;
  }

  /** From the middle of the canvas. */
  private pixel(place: Point): Pixel {
    const [right, up] = this.axes;
    return [(dot(place, right) - this.center[0]) * this.scale, (this.center[1] - dot(place, up)) * this.scale];
  }

  private draw(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    const rules = this.ghost ? [] : rulesOf(this.shown);
    const colours = new Map(this.ghost ? [] : this.shown.diagnosis?.freeEntities?.map((id) => [id, "free"]));
    for (const trouble of ["redundant", "conflicting"]) {
      for (const id of rules.flatMap((rule) => (rule.trouble === trouble && rule.fields.entities) || [])) {
        colours.set(id, `${colours.get(id) ?? ""} ${trouble}`);
      }
    }
    const layer = svg("g", { transform: `translate(${width / 2} ${height / 2})` });
    const ghosts = this.ghost ? this.shapes(this.ghost, () => "ghost") : [];
    const shapes = this.shapes(this.figure, (id) => colours.get(id) ?? "fixed");
    for (const shape of [...ghosts, ...shapes, ...this.captions(rules)]) {
      layer.append(shape);
    }
    this.element.replaceChildren(layer);
  }

  private shapes(figure: Figure, colour: (id: string) => string): Element[] {
    const [curves, points]: [Element[], Element[]] = [[], []];
    for (const [id, entity] of figure.entities) {
      const pixels = figure.outline(entity).map((place) => this.pixel(place));
      const style = `${colour(id)}${entity.construction ? " construction" : ""}${this.lit.has(id) ? " lit" : ""}`;
      const common = { class: style, "data-id": id };
      if (entity.point && pixels[0]) {
        points.push(svg("circle", { ...common, cx: pixels[0][0], cy: pixels[0][1], r: 4.5 }, svg("title", {}, id)));
      } else if (pixels.length > 0) {
        curves.push(svg("path", { ...common, d: `M${pixels.join("L")}` }, svg("title", {}, id)));
      }
    }
    return [...curves, ...points];
  }

  /** Each dimension's number, on a thin line across what it measures, and moved down until it is clear of the others. */
  private captions(rules: Rule[]): Element[] {
    const dimensions = rules.filter((rule) => rule.isDimension && !rule.suppressed);
    const taken: Pixel[] = [];
    return (dimensions.length > MOST_CAPTIONS ? [] : dimensions).flatMap((rule) => {
      const [from, to = from] = span(this.figure, rule).map((place) => this.pixel(place));
      if (!from || !to) {
        return [];
      }
      const x = (from[0] + to[0]) / 2 + LINE_HEIGHT;
      let y = (from[1] + to[1] - LINE_HEIGHT) / 2;
      while (
        taken.some((other) => Math.abs(other[0] - x) < 3 * LINE_HEIGHT && Math.abs(other[1] - y) < LINE_HEIGHT - 1)
      ) {
        y += LINE_HEIGHT;
      }
      taken.push([x, y]);
      const colour = rule.trouble || "label";
      return [
        svg("path", { class: `${colour} leader`, d: `M${from}L${to}` }),
        svg("text", { x, y, class: colour }, caption(rule)),
      ];
    });
  }

  private press(event: PointerEvent): void {
    if (event.button !== 0 || this.gesture) {
      return;
    }
    const target = event.target as Element;
    const id = target.matches("circle:not(.ghost)") && !this.ghost ? target.getAttribute("data-id") : null;
    this.element.setPointerCapture(event.pointerId);
    this.gesture = { from: [event.x, event.y], ...(id === null ? this.pan() : this.drag(id)) };
  }

  private finish(keep: boolean): void {
    this.gesture?.end(keep);
    this.gesture = undefined;
  }

  private pan() {
    const [x, y] = this.center;
    const follow = ([right, down]: Pixel) => {
      this.center = [x - right / this.scale, y + down / this.scale];
      this.draw();
    };
    return { follow, end: () => undefined };
  }

  /** A point moves in its workplane if it has one, and else in the plane of the screen. */
  private drag(id: string) {
    const entity = this.figure.entities.get(id) ?? {};
    const start = this.figure.at(id);
    const [u, v] = entity.drawnOn ? AXES : this.axes;
    const onScreen = (direction: Point): Pixel => {
      const [from, to] = [start, plus(start, direction)].map((at) => this.pixel(this.figure.inSketch(entity, at))) as [
        Pixel,
        Pixel,
      ];
      return [to[0] - from[0], to[1] - from[1]];
    };
    const [[a, c], [b, d]] = [onScreen(u), onScreen(v)];
    const determinant = a * d - b * c;
    this.gestures.grab(id);
    return {
      follow: ([x, y]: Pixel) =>
        this.gestures.move(plus(plus(start, u, (d * x - b * y) / determinant), v, (a * y - c * x) / determinant)),
      end: (keep: boolean) => this.gestures.drop(keep),
    };
  }

  private zoom(event: WheelEvent): void {
    event.preventDefault();
    const box = this.element.getBoundingClientRect();
    const [right, up] = [event.x - box.x - box.width / 2, box.y + box.height / 2 - event.y];
    const scale = this.scale * Math.exp(-event.deltaY / 500);
    const shift = 1 / this.scale - 1 / scale;
    this.center = [this.center[0] + right * shift, this.center[1] + up * shift];
    this.scale = scale;
    this.draw();
  }
}
