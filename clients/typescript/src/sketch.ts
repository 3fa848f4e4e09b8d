import { create, fromJsonString } from "@bufbuild/protobuf";
import * as v1 from "./gen/v1.js";
import { type Beside, byId, type FieldsOf, insert, type Kind, updated } from "./items.js";

/** Entities, constraints and parameters by id. Each method that adds one takes the new id first, and returns the sketch. */
export class Sketch {
  constructor(
    readonly dimension = 2,
    readonly entities = new Map<string, v1.Entity>(),
    readonly constraints = new Map<string, v1.Constraint>(),
    readonly parameters = new Map<string, v1.Parameter>(),
  ) {}

  static fromMessage(message: v1.Sketch): Sketch {
    return new Sketch(
      message.dimension || 2,
      byId(message.entities),
      byId(message.constraints),
      byId(message.parameters),
    );
  }

  /** Reads what a sketch file holds. */
  static fromJson(text: string): Sketch {
    return Sketch.fromMessage(fromJsonString(v1.SketchSchema, text.replace(/^\uFEFF/, "")));
  }

  message(): v1.Sketch {
    return create(v1.SketchSchema, {
      dimension: this.dimension,
      entities: [...this.entities.values()],
      constraints: [...this.constraints.values()],
      parameters: [...this.parameters.values()],
    });
  }

  source(): v1.Source {
    return create(v1.SourceSchema, { kind: { case: "sketch", value: this.message() } });
  }

  /** The edits that add all of this to a sketch in a session. */
  additions(): v1.Edit[] {
    const { entities, constraints, parameters } = this.message();
    return [
      ...parameters.map((value) => create(v1.EditSchema, { kind: { case: "setParameter", value } })),
      ...entities.map((value) => create(v1.EditSchema, { kind: { case: "addEntity", value } })),
      ...constraints.map((value) => create(v1.EditSchema, { kind: { case: "addConstraint", value } })),
    ];
  }

  after(change: v1.SketchChange): Sketch {
    return new Sketch(
      change.dimension || this.dimension,
      updated(this.entities, change.removedEntities, change.entities),
      updated(this.constraints, change.removedConstraints, change.constraints),
      updated(this.parameters, change.removedParameters, change.parameters),
    );
  }

  /** Where a point is. */
  place(point: string): v1.Vector {
    const kind = this.entities.get(point)?.kind;
    if (kind?.case !== "point") {
      throw new RangeError(`"${point}" is not a point.`);
    }
    return kind.value;
  }

  /** Adds a named number, given by a value or by an expression. */
  parameter(name: string, value: number | string, { free = false } = {}): this {
    const number = typeof value === "string" ? { expression: value } : { value };
    insert(this.parameters, create(v1.ParameterSchema, { name, free, ...number }));
    return this;
  }

  /** Adds an entity of any kind, as in `entity("s", "sphere", { center: "c", radius: 2 })`. */
  entity<K extends Kind<typeof v1.EntitySchema>>(
    id: string,
    kind: K,
    value: FieldsOf<typeof v1.EntitySchema, K>,
    beside: Beside<v1.Entity> = {},
  ): this {
    insert(this.entities, create(v1.EntitySchema, { ...beside, id, kind: { case: kind, value } as v1.Entity["kind"] }));
    return this;
  }

  point(id: string, x: number, y: number, z = 0): this {
    return this.entity(id, "point", { x, y, z });
  }

  segment(id: string, start: string, end: string): this {
    return this.entity(id, "segment", { start, end });
  }

  circle(id: string, center: string, radius: number): this {
    return this.entity(id, "circle", { center, radius });
  }

  arc(id: string, center: string, start: string, end: string): this {
    return this.entity(id, "arc", { center, start, end });
  }

  /** Adds a constraint of any kind, as in `constrain("width", "length", { entities: ["ab"], value: 10 })`. */
  constrain<K extends Kind<typeof v1.ConstraintSchema>>(
    id: string,
    kind: K,
    value: FieldsOf<typeof v1.ConstraintSchema, K>,
    beside: Beside<v1.Constraint> = {},
  ): this {
    const fields = { ...beside, id, kind: { case: kind, value } as v1.Constraint["kind"] };
    insert(this.constraints, create(v1.ConstraintSchema, fields));
    return this;
  }
}
