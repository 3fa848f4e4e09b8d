import { create, type DescService, type MessageInitShape } from "@bufbuild/protobuf";
import { type CallOptions, Calls, type Service } from "./calls.js";
import { type Endpoint, endpointAt } from "./endpoint.js";
import * as v1 from "./gen/v1.js";
import type { Model } from "./model.js";
import { Plugin } from "./plugin.js";
import { fetchState, Session } from "./session.js";
import { Sketch } from "./sketch.js";
import { Document, State } from "./state.js";

export interface ConnectOptions extends Partial<Endpoint> {
  /** What to start if there is no address. By default $BRICARD, or `bricard` on the PATH. */
  readonly launcher?: string;
  /** Where a daemon started here keeps its sessions. By default they end with it. */
  readonly data?: string;
  /** For a call that has one answer, with its retries, and for each frame of a drag. By default a minute. */
  readonly timeoutMs?: number;
  /** For how long to try again while the daemon cannot be reached. By default ten seconds. */
  readonly patienceMs?: number;
}

/** A sketch with its verdict. A part that was not solved stays as drawn. */
export interface Solution {
  readonly sketch: Sketch;
  readonly solved: boolean;
  readonly status: v1.SolveStatus;
  readonly diagnosis: v1.Diagnosis;
  readonly limits: v1.Limit[];
}

/** A whole export, with what the user should be told about it. */
export interface ExportedFile {
  readonly data: Buffer;
  readonly warnings: string[];
}

/**
 * Connects to a daemon, or starts one that lasts as long as the client.
 *
 * The address is `HOST:PORT`, `tls://HOST:PORT` or `unix:PATH`. It defaults to $BRICARD_SERVER unless `launcher` or `data`
 * is given, and its token to $BRICARD_TOKEN. For `tls://`, `tls` defaults to the files at $BRICARD_CA,
 * $BRICARD_CLIENT_CERT and $BRICARD_CLIENT_KEY.
 */
export async function connect(options: ConnectOptions = {}): Promise<Client> {
  const { launcher, data, tls, token, timeoutMs = 60_000, patienceMs = 10_000 } = options;
  const address = options.address || (launcher || data ? undefined : process.env.BRICARD_SERVER);
  if (address) {
    return new Client(endpointAt(address, token, tls), timeoutMs, patienceMs);
  }
  const plugin = await Plugin.start(launcher, data);
  return new Client(plugin.endpoint, timeoutMs, patienceMs, plugin);
}

/** A connection, made by `connect`. */
export class Client implements AsyncDisposable {
  private readonly calls: Calls;

  constructor(
    readonly endpoint: Endpoint,
    timeoutMs: number,
    patienceMs: number,
    private readonly plugin?: Plugin,
  ) {
    this.calls = new Calls(endpoint, timeoutMs, patienceMs);
  }

  /** Reaches any RPC, as in `service(v1.SketchService).getMobility({ source, entities })`. */
  service<S extends DescService>(service: S): Service<S> {
    return this.calls.service(service);
  }

  /** Solves a sketch, and then follows some dimensions or parameters to new values. Nothing is kept. */
  async solve(sketch: Sketch, values: Record<string, number> = {}, options?: CallOptions): Promise<Solution> {
    const setValues = Object.entries(values).map(([id, value]) => ({ id, value }));
    const answer = await this.service(v1.SketchService).solve({ sketch: sketch.message(), setValues }, options);
    return {
      sketch: Sketch.fromMessage(answer.sketch ?? create(v1.SketchSchema)),
      solved: answer.status === v1.SolveStatus.SOLVED,
      status: answer.status,
      diagnosis: answer.diagnosis ?? create(v1.DiagnosisSchema),
      limits: answer.limits,
    };
  }

  /** Makes a session that holds these documents by name. */
  async create(contents: Record<string, Sketch | Model>, options?: CallOptions): Promise<Session> {
    const documents = Object.entries(contents).map(([name, content]) => new Document(name, content).message());
    const { session, change } = await this.service(v1.SessionService).createSession({ documents }, options);
    return new Session(this.calls, new State(session).after(change ?? create(v1.ChangeSchema)));
  }

  async open(id: string, options?: CallOptions): Promise<Session> {
    return new Session(this.calls, await fetchState(this.calls, id, options));
  }

  /** A whole file. */
  async export(request: MessageInitShape<typeof v1.ExportRequestSchema>, options?: CallOptions): Promise<ExportedFile> {
    const pieces = await this.calls.whole(v1.ExportService.method.export, request, options);
    return {
      data: Buffer.concat(pieces.map((piece) => piece.data)),
      warnings: pieces.map((piece) => piece.warning).filter(Boolean),
    };
  }

  /** Cancels every call, and stops the daemon if this client started it. */
  async close(): Promise<void> {
    this.calls.close();
    await this.plugin?.stop();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
