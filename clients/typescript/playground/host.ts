/** The playground's side of the client: what each of the page's actions does. */

import { readdirSync, readFileSync } from "node:fs";
import { create, fromJson, merge, toJson } from "@bufbuild/protobuf";
import { type Client, type Drag, type Session, Sketch, v1 } from "../src/index.js";
import type { Actions, Reply, Request, View } from "./protocol.js";

const EXAMPLES = new URL("examples/", import.meta.url);
const MOST_SESSIONS = 16;
const ROUGH_ANGLE = Math.PI / 60;
const SEARCH = { limit: 64, timeLimitSeconds: 10 };

export type Handlers = { [A in keyof Actions]: (request: Request<A>) => Promise<Reply<A>> };

interface Tab {
  readonly session: Session;
  drag?: Drag;
}

export class Host implements AsyncDisposable {
  /** Least recently used first. A page never says goodbye, so the oldest make room. */
  private readonly tabs = new Map<string, Tab>();
  private readonly examples = readdirSync(EXAMPLES).map((name) => name.replace(/\.json$/, ""));

  constructor(private readonly client: Client) {}

  readonly handlers: Handlers = {
    examples: async () => ({ names: this.examples }),

    open: async (request) => {
      const { sketch, notes } =
        "dxf" in request
          ? await this.importDxf(Buffer.from(request.dxf, "base64"))
          : { sketch: readSketch("text" in request ? request.text : this.example(request.example)), notes: [] };
      const session = await this.client.create({ sketch });
      this.tabs.set(session.id, { session });
      await this.forget(this.tabs.size - MOST_SESSIONS);
      return { ...view(session), notes };
    },

    edit: async ({ session: id, edit }) => {
      const { session } = this.tab(id);
      // A conflict is kept, so that the user can look at it and choose what gives way.
      const { change } = await session.edit([fromJson(v1.EditSchema, edit)], { keepUnsolved: true });
      const kind = change?.documents[0]?.kind;
      return view(session, kind?.case === "sketch" ? kind.value.limits : []);
    },

    constrain: async ({ session: id, tolerance }) => {
      const { session } = this.tab(id);
      const request = { source: session.source(), distanceTolerance: tolerance, angleTolerance: ROUGH_ANGLE };
      const pieces = [];
      for await (const { edits } of this.client.service(v1.ProposalService).proposeConstraints(request)) {
        pieces.push(edits);
      }
      const edits = pieces.flat();
      if (edits.length === 0) {
        return { ...view(session), notes: ["There is nothing to add."] };
      }
      await session.edit(edits);
      return view(session);
    },

    undo: async ({ session: id }) => {
      await this.tab(id).session.undo();
      return view(this.tab(id).session);
    },

    redo: async ({ session: id }) => {
      await this.tab(id).session.redo();
      return view(this.tab(id).session);
    },

    grab: async ({ session, point }) => {
      const tab = this.tab(session);
      tab.drag?.cancel();
      tab.drag = await tab.session.drag([point]);
      return {};
    },

    move: async ({ session, to }) => {
      const { drag } = this.tab(session);
      return drag ? toJson(v1.DragMovedSchema, await drag.move(to)) : {};
    },

    drop: async ({ session: id, keep }) => {
      const tab = this.tab(id);
      const { drag } = tab;
      tab.drag = undefined;
      await (keep ? drag?.release() : drag?.cancel());
      return view(tab.session);
    },

    solutions: async ({ session }) => {
      const request = { source: this.tab(session).session.source(), ...SEARCH };
      const found: v1.SketchSolutionJson[] = [];
      for await (const { event } of this.client.service(v1.EnumerationService).enumerate(request)) {
        if (event.case === "solution") {
          found.push(toJson(v1.SketchSolutionSchema, event.value));
        } else if (event.case === "summary") {
          const solutions = event.value.order.flatMap((position) => found.slice(position, position + 1));
          return { solutions, summary: toJson(v1.EnumerationSchema, event.value) };
        }
      }
      throw new Error("The search ended without a summary.");
    },
  };

  private async importDxf(data: Uint8Array): Promise<{ sketch: Sketch; notes: string[] }> {
    const whole = create(v1.ImportDxfResponseSchema);
    for await (const piece of this.client.service(v1.ImportService).importDxf({ data })) {
      merge(v1.ImportDxfResponseSchema, whole, piece);
    }
    const sketch = whole.sketch ? Sketch.fromMessage(whole.sketch) : new Sketch();
    return { sketch, notes: whole.omissions.map((omission) => omission.explanation) };
  }

  private example(name: string): string {
    if (!this.examples.includes(name)) {
      throw new Error(`There is no example "${name}".`);
    }
    return readFileSync(new URL(`${name}.json`, EXAMPLES), "utf8");
  }

  private tab(session: string): Tab {
    const tab = this.tabs.get(session);
    if (!tab) {
      throw new Error("This sketch has been closed. Open it again.");
    }
    this.tabs.delete(session);
    this.tabs.set(session, tab);
    return tab;
  }

  private async forget(count: number): Promise<void> {
    for (const { session } of [...this.tabs.values()].slice(0, Math.max(count, 0))) {
      this.tabs.delete(session.id);
      await session.delete();
    }
  }

  /** Deletes its sessions, which a shared daemon would otherwise keep. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.forget(this.tabs.size);
  }
}

function readSketch(text: string): Sketch {
  try {
    return Sketch.fromJson(text);
  } catch (cause) {
    throw new Error(`This is not a sketch file: ${cause instanceof Error ? cause.message : cause}`);
  }
}

function view({ id, state }: Session, limits: v1.Limit[] = []): View {
  return {
    session: id,
    document: toJson(v1.DocumentSchema, state.document().message()),
    canUndo: state.canUndo,
    canRedo: state.canRedo,
    limits: limits.map(({ id, reachable }) => ({ id, reachable })),
    notes: [],
  };
}
