/** The local copy of a session. A change makes a new copy, so a view can tell by identity what has changed. */

import { create, type DescMessage, type MessageShape, merge } from "@bufbuild/protobuf";
import { NotFound } from "./errors.js";
import * as v1 from "./gen/v1.js";
import { Model } from "./model.js";
import { Sketch } from "./sketch.js";

/** Read it, and change it only through its session. A kind from a later version has no content here. */
export class Document {
  constructor(
    readonly name: string,
    readonly content?: Sketch | Model,
    readonly status = v1.SolveStatus.UNSPECIFIED,
    readonly diagnosis = create(v1.DiagnosisSchema),
  ) {}

  static fromMessage({ name, kind, status, diagnosis }: v1.Document): Document {
    if (kind.case === "sketch") {
      return new Document(name, Sketch.fromMessage(kind.value), status, diagnosis);
    }
    return new Document(name, kind.case === "model" ? Model.fromMessage(kind.value) : undefined);
  }

  message(): v1.Document {
    const { name, content, status, diagnosis } = this;
    if (content instanceof Sketch) {
      return create(v1.DocumentSchema, { name, status, diagnosis, kind: { case: "sketch", value: content.message() } });
    }
    return create(v1.DocumentSchema, { name, kind: content && { case: "model", value: content.message() } });
  }

  get sketch(): Sketch {
    if (!(this.content instanceof Sketch)) {
      throw new TypeError(`The document "${this.name}" is not a sketch.`);
    }
    return this.content;
  }

  get model(): Model {
    if (!(this.content instanceof Model)) {
      throw new TypeError(`The document "${this.name}" is not a model.`);
    }
    return this.content;
  }

  after({ kind }: v1.DocumentChange): Document {
    if (kind.case === "sketch") {
      const sketch = (this.content ? this.sketch : new Sketch()).after(kind.value);
      return new Document(this.name, sketch, kind.value.status, this.diagnosisAfter(kind.value));
    }
    if (kind.case === "model") {
      return new Document(this.name, (this.content ? this.model : new Model()).after(kind.value));
    }
    return this;
  }

  private diagnosisAfter(change: v1.SketchChange): v1.Diagnosis {
    const diagnosis = change.diagnosis ?? create(v1.DiagnosisSchema);
    const gone = new Set([...change.noLongerFree, ...change.removedEntities, ...diagnosis.freeEntities]);
    const stillFree = this.diagnosis.freeEntities.filter((id) => !gone.has(id));
    return { ...diagnosis, freeEntities: [...stillFree, ...diagnosis.freeEntities] };
  }
}

/** A session at one revision. */
export class State {
  constructor(
    readonly id: string,
    readonly revision = 0n,
    readonly canUndo = false,
    readonly canRedo = false,
    readonly documents: ReadonlyMap<string, Document> = new Map(),
  ) {}

  static fromMessage({ id, revision, canUndo, canRedo, documents }: v1.Session): State {
    const byName = new Map(documents.map((document) => [document.name, Document.fromMessage(document)]));
    return new State(id, revision, canUndo, canRedo, byName);
  }

  message(): v1.Session {
    const { id, revision, canUndo, canRedo } = this;
    const documents = [...this.documents.keys()].sort().map((name) => this.document(name).message());
    return create(v1.SessionSchema, { id, revision, canUndo, canRedo, documents });
  }

  /** The name may be left out if the session has only one document. */
  document(name = ""): Document {
    const found = !name && this.documents.size === 1 ? [...this.documents.values()][0] : this.documents.get(name);
    if (!found) {
      throw new NotFound(`The session has no document "${name}".`, { reason: "DOCUMENT_NOT_FOUND", id: name });
    }
    return found;
  }

  after(change: v1.Change): State {
    const documents = new Map(this.documents);
    for (const part of change.documents) {
      if (part.added || part.removed) {
        documents.delete(part.name);
      }
      if (!part.removed) {
        documents.set(part.name, (documents.get(part.name) ?? new Document(part.name)).after(part));
      }
    }
    return new State(this.id, change.revision, change.canUndo, change.canRedo, documents);
  }
}

/** Merges each document that came in several pieces into its first. */
export function joinPieces<D extends DescMessage, M extends MessageShape<D> & { name: string }>(
  schema: D,
  pieces: readonly M[],
): M[] {
  const whole = new Map<string, M>();
  for (const piece of pieces) {
    const first = whole.get(piece.name);
    if (first) {
      merge(schema, first, piece);
    } else {
      whole.set(piece.name, piece);
    }
  }
  return [...whole.values()];
}
