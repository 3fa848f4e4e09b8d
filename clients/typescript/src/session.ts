import { create, type MessageInitShape, merge } from "@bufbuild/protobuf";
import { Attempts } from "./attempts.js";
import type { CallOptions, Calls, Service } from "./calls.js";
import { Drag } from "./drag.js";
import { Cancelled, NotFound, StaleRevision } from "./errors.js";
import * as v1 from "./gen/v1.js";
import type { Model } from "./model.js";
import type { Sketch } from "./sketch.js";
import { joinPieces, State } from "./state.js";

export interface EditOptions extends CallOptions {
  /** For the edits that name none themselves. */
  readonly document?: string;
  /** Answer as usual, but keep nothing. */
  readonly tryOnly?: boolean;
  /** Apply the batch even if it cannot be solved. */
  readonly keepUnsolved?: boolean;
}

export async function fetchState(calls: Calls, session: string, options?: CallOptions): Promise<State> {
  const whole = create(v1.GetSessionResponseSchema);
  for (const piece of await calls.whole(v1.SessionService.method.getSession, { session }, options)) {
    merge(v1.GetSessionResponseSchema, whole, piece);
  }
  return fromPieces(whole.session ?? create(v1.SessionSchema));
}

function fromPieces(session: v1.Session): State {
  return State.fromMessage({ ...session, documents: joinPieces(v1.DocumentSchema, session.documents) });
}

/**
 * A session of the daemon, with a local copy in `state` that each answer keeps current.
 *
 * A change is sent with the copy's revision. If somebody else came first, the copy catches up and `StaleRevision` is
 * thrown, so that the host decides again on what is there now.
 */
export class Session {
  private readonly rpc: Service<typeof v1.SessionService>;
  private readonly closing = new AbortController();
  private lastChange: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly calls: Calls,
    private current: State,
  ) {
    this.rpc = calls.service(v1.SessionService);
  }

  get state(): State {
    return this.current;
  }

  get id(): string {
    return this.current.id;
  }

  sketch(document?: string): Sketch {
    return this.current.document(document).sketch;
  }

  model(document?: string): Model {
    return this.current.document(document).model;
  }

  /** Names a document in a query. */
  source(document?: string): v1.Source {
    return create(v1.SourceSchema, { kind: { case: "stored", value: { session: this.id, document } } });
  }

  /** Applies all the edits or none, as one step of undo. */
  edit(edits: MessageInitShape<typeof v1.EditSchema>[], options: EditOptions = {}): Promise<v1.EditResponse> {
    const { document = "", tryOnly, keepUnsolved } = options;
    const placed = edits.map((edit) => ({ ...create(v1.EditSchema, edit), document: edit.document || document }));
    return this.change((at) => this.rpc.edit({ ...at, edits: placed, tryOnly, keepUnsolved }, options));
  }

  /** Follows a dimension or a parameter to a new value. */
  setValue(id: string, value: number, options?: EditOptions): Promise<v1.EditResponse> {
    return this.edit([{ kind: { case: "setValue", value: { id, value } } }], options);
  }

  undo(options?: CallOptions): Promise<v1.UndoResponse> {
    return this.change((at) => this.rpc.undo(at, options));
  }

  redo(options?: CallOptions): Promise<v1.RedoResponse> {
    return this.change((at) => this.rpc.redo(at, options));
  }

  /** Changes wait for each other, or the second would expect a revision that the first makes stale. */
  private change<A extends { change?: v1.Change; outcome?: v1.EditOutcome }>(
    send: (at: { session: string; expectedRevision: bigint }) => Promise<A>,
  ): Promise<A> {
    const done = this.lastChange.then(async () => {
      const answer = await send({ session: this.id, expectedRevision: this.current.revision }).catch(async (error) => {
        if (error instanceof StaleRevision) {
          await this.refresh();
        }
        throw error;
      });
      if (answer.change && (answer.outcome ?? v1.EditOutcome.APPLIED) === v1.EditOutcome.APPLIED) {
        await this.apply(answer.change);
      }
      return answer;
    });
    this.lastChange = done.catch(() => undefined);
    return done;
  }

  /** Brings the copy up to a change that was kept. Needed only after a call made through `Client.service`. */
  async apply(change: v1.Change): Promise<void> {
    if (change.revision === this.current.revision + 1n) {
      this.current = this.current.after(change);
    } else if (change.revision > this.current.revision) {
      await this.refresh();
    }
  }

  /** Fetches the whole session. */
  async refresh(): Promise<void> {
    this.replace(await fetchState(this.calls, this.id));
  }

  private replace(state: State): void {
    if (state.revision >= this.current.revision) {
      this.current = state;
    }
  }

  /** Follows every change, this host's too, and yields the copy after each. Ends when the session is closed. */
  async *watch(): AsyncGenerator<State, void> {
    for (const attempts = new Attempts(Infinity, this.calls.patienceMs); ; ) {
      try {
        for await (const event of this.events(this.current.revision, Infinity)) {
          attempts.succeeded();
          if (event instanceof State) {
            this.replace(event);
          } else {
            await this.apply(event);
          }
          yield this.current;
        }
        return;
      } catch (failure) {
        if (failure instanceof Cancelled) {
          return;
        }
        await attempts.pauseAfter(failure);
      }
    }
  }

  private async *events(afterRevision: bigint, timeoutMs: number): AsyncGenerator<v1.Change | State, void> {
    const pieces = this.rpc.watch({ session: this.id, afterRevision }, { timeoutMs, signal: this.closing.signal });
    let whole = create(v1.WatchResponseSchema);
    for await (const piece of pieces) {
      merge(v1.WatchResponseSchema, whole, piece);
      if (!piece.more) {
        const { event } = whole;
        whole = create(v1.WatchResponseSchema);
        if (event.case === "snapshot") {
          yield fromPieces(event.value);
        } else if (event.case === "change") {
          yield { ...event.value, documents: joinPieces(v1.DocumentChangeSchema, event.value.documents) };
        }
      }
    }
  }

  /** Picks up some entities, each given by its id or as a `Grip`. */
  async drag(
    grips: (string | MessageInitShape<typeof v1.GripSchema>)[],
    { document, weights = {} }: { document?: string; weights?: Record<string, number> } = {},
  ): Promise<Drag> {
    const start = create(v1.DragStartSchema, {
      source: this.source(document),
      grips: grips.map((grip) => (typeof grip === "string" ? { entity: grip } : grip)),
      weights: Object.entries(weights).map(([id, weight]) => ({ id, weight })),
    });
    for (const attempts = new Attempts(this.calls.timeoutMs, this.calls.patienceMs); ; ) {
      const call = this.calls.duplex(v1.SketchService.method.drag, { signal: this.closing.signal }, this.id);
      try {
        return await new Drag(this, call, this.calls.timeoutMs).start(start, document);
      } catch (failure) {
        call.close();
        await attempts.pauseAfter(failure);
      }
    }
  }

  /** @internal Catches up, and looks through the changes since a revision for one whose answer was lost. */
  async findChange(requestId: string, after: bigint): Promise<v1.Change | undefined> {
    await this.refresh();
    const latest = this.current.revision;
    for await (const event of latest > after ? this.events(after, this.calls.timeoutMs) : []) {
      if (!(event instanceof State) && event.requestId === requestId) {
        return event;
      }
      if (event.revision >= latest) {
        break;
      }
    }
    return undefined;
  }

  /** Removes the session and its history for good. */
  async delete(): Promise<void> {
    this.close();
    await this.rpc.deleteSession({ session: this.id }).catch((failure) => {
      // After a lost answer, the retry finds it gone.
      if (!(failure instanceof NotFound)) {
        throw failure;
      }
    });
  }

  /** Ends its watches and abandons its drags. The daemon keeps the session. */
  close(): void {
    this.closing.abort();
  }
}
