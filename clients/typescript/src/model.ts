import { create, fromJsonString } from "@bufbuild/protobuf";
import * as v1 from "./gen/v1.js";
import { byId, type FieldsOf, insert, type Kind, updated } from "./items.js";

/** Nodes and requirements by id. Each method that adds one takes the new id first, and returns the model. */
export class Model {
  /** The node that queries are about. Adding a node makes it the root. */
  root = "";
  bounds?: v1.Box;

  constructor(
    readonly nodes = new Map<string, v1.Node>(),
    readonly requirements = new Map<string, v1.Requirement>(),
  ) {}

  static fromMessage({ nodes, requirements, root, bounds }: v1.Model): Model {
    return Object.assign(new Model(byId(nodes), byId(requirements)), { root, bounds });
  }

  /** Reads what a model file holds. */
  static fromJson(text: string): Model {
    return Model.fromMessage(fromJsonString(v1.ModelSchema, text.replace(/^\uFEFF/, "")));
  }

  message(): v1.Model {
    return create(v1.ModelSchema, {
      nodes: [...this.nodes.values()],
      requirements: [...this.requirements.values()],
      root: this.root,
      bounds: this.bounds,
    });
  }

  source(): v1.Source {
    return create(v1.SourceSchema, { kind: { case: "model", value: this.message() } });
  }

  after(change: v1.ModelChange): Model {
    const model = new Model(
      updated(this.nodes, change.removedNodes, change.nodes),
      updated(this.requirements, change.removedRequirements, change.requirements),
    );
    return Object.assign(model, { root: change.root, bounds: change.bounds });
  }

  /** Adds a node of any kind, as in `node("a", "ball", { center: [0, 0, 0], radius: 1 })`. */
  node<K extends Kind<typeof v1.NodeSchema>>(id: string, kind: K, value: FieldsOf<typeof v1.NodeSchema, K>): this {
    insert(this.nodes, create(v1.NodeSchema, { id, kind: { case: kind, value } as v1.Node["kind"] }));
    this.root = id;
    return this;
  }

  /** Demands that a node be empty, or that it not be. */
  require(id: string, node: string, empty: boolean): this {
    insert(this.requirements, create(v1.RequirementSchema, { id, node, empty }));
    return this;
  }

  /** Sets the part of space that queries look at. */
  within(min: number[], max: number[]): this {
    this.bounds = create(v1.BoxSchema, { min, max });
    return this;
  }
}
