import { randomUUID } from "node:crypto";
import { create, type MessageInitShape } from "@bufbuild/protobuf";
import type { Duplex } from "./calls.js";
import { DeadlineExceeded, StaleRevision, Unavailable } from "./errors.js";
import * as v1 from "./gen/v1.js";
import { put } from "./items.js";
import type { Session } from "./session.js";
import { Sketch } from "./sketch.js";

export type Place = readonly [x: number, y: number, z?: number];

type Answer<Case> = Extract<v1.DragResponse["step"], { case: Case }>["value"];

/**
 * A drag under way. `sketch` shows its frames; the session's copy changes only on `release`.
 *
 * Wait for each step before the next, and then send only the newest place of the cursor. Any error ends the drag.
 */
export class Drag {
  sketch = new Sketch();
  private revision = 0n;
  private sequence = 0n;

  constructor(
    private readonly session: Session,
    private readonly call: Duplex<typeof v1.DragRequestSchema, typeof v1.DragResponseSchema>,
    private readonly timeoutMs: number,
  ) {}

  /** @internal */
  async start(value: v1.DragStart, document?: string): Promise<this> {
    this.revision = (await this.step({ step: { case: "start", value } }, "started")).revision;
    if (this.revision > this.session.state.revision) {
      await this.session.refresh();
    }
    this.sketch = this.session.sketch(document).after(create(v1.SketchChangeSchema));
    return this;
  }

  /** Solves one frame, with a target for each grip. The answer holds only what moved. */
  async move(...to: (Place | v1.Target)[]): Promise<v1.DragMoved> {
    const targets = to.map((at) => ("$typeName" in at ? at : { place: { x: at[0], y: at[1], z: at[2] } }));
    const moved = await this.step({ step: { case: "frame", value: { sequence: ++this.sequence, targets } } }, "moved");
    put(this.sketch.entities, moved.entities);
    put(this.sketch.constraints, moved.constraints);
    put(this.sketch.parameters, moved.parameters);
    return moved;
  }

  /** Keeps the drag as one step of undo. The change has no revision if nothing moved. */
  async release(): Promise<v1.Change> {
    const requestId = randomUUID();
    try {
      const change = await this.step({ step: { case: "end", value: { requestId } } }, "ended");
      await this.session.apply(change);
      return change;
    } catch (failure) {
      if (failure instanceof StaleRevision) {
        await this.session.refresh();
      }
      const unknown = failure instanceof Unavailable || failure instanceof DeadlineExceeded;
      const stored = unknown && (await this.session.findChange(requestId, this.revision));
      if (!stored) {
        throw failure;
      }
      return stored;
    } finally {
      this.cancel();
    }
  }

  /** Abandons the drag, unless it has been released. */
  cancel(): void {
    this.call.close();
  }

  private async step<Case extends "started" | "moved" | "ended">(
    request: MessageInitShape<typeof v1.DragRequestSchema>,
    expected: Case,
  ): Promise<Answer<Case>> {
    try {
      this.call.send(request);
      for (;;) {
        const answer = await this.call.receive(this.timeoutMs);
        if (!answer) {
          throw new Unavailable("The drag has ended.");
        }
        if (answer.step.case === expected) {
          return answer.step.value as Answer<Case>;
        }
      }
    } catch (failure) {
      this.cancel();
      throw failure;
    }
  }
}
