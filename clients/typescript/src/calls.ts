/** What every call has: a request id, a deadline, retries and cancellation. */

import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import {
  create,
  type DescMessage,
  type DescMethod,
  type DescService,
  fromBinary,
  type MessageInitShape,
  type MessageShape,
  toBinary,
} from "@bufbuild/protobuf";
import { type Client, type ClientDuplexStream, Metadata, type ServiceError } from "@grpc/grpc-js";
import { Attempts } from "./attempts.js";
import { type Endpoint, openChannel } from "./endpoint.js";
import { BricardError, Cancelled, DeadlineExceeded, InvalidRequest } from "./errors.js";
import type { SourceSchema } from "./gen/v1.js";
import { fromStatus } from "./status.js";

// A long job has a time limit of its own in its request. This one only ends a call that everybody forgot.
const STREAM_MS = 24 * 3_600_000;
const LONGEST_TIMER_MS = 2 ** 31;
const FIT_FOR_A_HEADER = /^[!-~]{1,4096}$/;

export interface CallOptions {
  /** For the call with all its retries. May be `Infinity`. */
  readonly timeoutMs?: number;
  /** Gives the call up, which then throws `Cancelled`. */
  readonly signal?: AbortSignal;
}

type Method<I extends DescMessage, O extends DescMessage> = DescMethod & { input: I; output: O };

type Bound<M extends DescMethod> = M extends { methodKind: "unary" }
  ? (request: MessageInitShape<M["input"]>, options?: CallOptions) => Promise<MessageShape<M["output"]>>
  : M extends { methodKind: "server_streaming" }
    ? (request: MessageInitShape<M["input"]>, options?: CallOptions) => AsyncGenerator<MessageShape<M["output"]>, void>
    : (options?: CallOptions) => Duplex<M["input"], M["output"]>;

/** The RPCs of a service as functions. Leaving a loop over a stream cancels its call. */
export type Service<S extends DescService> = { readonly [Name in keyof S["method"]]: Bound<S["method"][Name]> };

export class Calls {
  private readonly channel: Client;
  private readonly metadata = new Metadata();
  private readonly closing = new AbortController();

  constructor(
    endpoint: Endpoint,
    readonly timeoutMs: number,
    readonly patienceMs: number,
  ) {
    this.channel = openChannel(endpoint);
    setMaxListeners(0, this.closing.signal);
    if (endpoint.token) {
      if (!FIT_FOR_A_HEADER.test(endpoint.token)) {
        throw new InvalidRequest("A token is at most 4096 visible ASCII characters, with no spaces.");
      }
      this.metadata.set("authorization", `Bearer ${endpoint.token}`);
    }
  }

  service<S extends DescService>(service: S): Service<S> {
    const bind = (method: DescMethod) =>
      method.methodKind === "unary"
        ? this.unary.bind(this, method)
        : method.methodKind === "server_streaming"
          ? this.stream.bind(this, method)
          : this.duplex.bind(this, method);
    return Object.fromEntries(service.methods.map((method) => [method.localName, bind(method)])) as Service<S>;
  }

  async unary<I extends DescMessage, O extends DescMessage>(
    method: Method<I, O>,
    request: MessageInitShape<I>,
    options?: CallOptions,
  ): Promise<MessageShape<O>> {
    const [answer] = await this.whole(method, request, options);
    if (!answer) {
      throw new BricardError(`${method.name} gave no answer.`);
    }
    return answer;
  }

  /** All the answers of one try that ran to its end. */
  async whole<I extends DescMessage, O extends DescMessage>(
    method: Method<I, O>,
    request: MessageInitShape<I>,
    { timeoutMs = this.timeoutMs, signal }: CallOptions = {},
  ): Promise<MessageShape<O>[]> {
    const identified = withRequestId(method.input, request);
    for (const attempts = new Attempts(timeoutMs, this.patienceMs); ; ) {
      try {
        const answers: MessageShape<O>[] = [];
        for await (const answer of this.tryOnce<I, O>(method, identified, attempts, signal)) {
          answers.push(answer);
        }
        return answers;
      } catch (failure) {
        await attempts.pauseAfter(failure);
      }
    }
  }

  /** The answers as they come. Once the caller has had one, a break is not retried. */
  async *stream<I extends DescMessage, O extends DescMessage>(
    method: Method<I, O>,
    request: MessageInitShape<I>,
    { timeoutMs = STREAM_MS, signal }: CallOptions = {},
  ): AsyncGenerator<MessageShape<O>, void> {
    const identified = withRequestId(method.input, request);
    let answered = false;
    for (const attempts = new Attempts(timeoutMs, this.patienceMs); ; ) {
      try {
        for await (const answer of this.tryOnce<I, O>(method, identified, attempts, signal)) {
          answered = true;
          yield answer;
        }
        return;
      } catch (failure) {
        if (answered) {
          throw failure;
        }
        await attempts.pauseAfter(failure);
      }
    }
  }

  duplex<I extends DescMessage, O extends DescMessage>(
    method: Method<I, O>,
    { timeoutMs = STREAM_MS, signal }: CallOptions = {},
    session = "",
  ): Duplex<I, O> {
    return this.open(method, Date.now() + timeoutMs, session, signal);
  }

  close(): void {
    this.closing.abort();
    this.channel.close();
  }

  private tryOnce<I extends DescMessage, O extends DescMessage>(
    method: Method<I, O>,
    request: MessageInitShape<I>,
    attempts: Attempts,
    signal?: AbortSignal,
  ): AsyncIterable<MessageShape<O>> {
    const call = this.open(method, attempts.deadline, sessionOf(request as object), signal);
    call.send(request);
    call.doneSending();
    return call;
  }

  /** On the wire, every shape of call is a stream each way. */
  private open<I extends DescMessage, O extends DescMessage>(
    method: Method<I, O>,
    deadline: number,
    session: string,
    signal?: AbortSignal,
  ): Duplex<I, O> {
    const signals = signal ? [this.closing.signal, signal] : [this.closing.signal];
    if (signals.some((each) => each.aborted)) {
      throw new Cancelled("The call was cancelled.");
    }
    const metadata = this.metadata.clone();
    if (FIT_FOR_A_HEADER.test(session)) {
      // This lets a proxy keep a session on one replica.
      metadata.set("bricard-session", session);
    }
    const stream = this.channel.makeBidiStreamRequest<Buffer, MessageShape<O>>(
      `/${method.parent.typeName}/${method.name}`,
      (bytes) => bytes,
      (bytes) => fromBinary<O>(method.output, bytes),
      metadata,
      { deadline },
    );
    return new Duplex<I, O>(method.input, stream, signals);
  }
}

/** A call that streams its requests. Close it when it is no longer needed; leaving a loop over it does that too. */
export class Duplex<I extends DescMessage, O extends DescMessage> implements AsyncIterable<MessageShape<O>> {
  private readonly answers: AsyncIterator<MessageShape<O>>;
  private failure?: BricardError;

  constructor(
    private readonly input: I,
    private readonly stream: ClientDuplexStream<Buffer, MessageShape<O>>,
    private readonly signals: readonly AbortSignal[],
  ) {
    this.answers = stream[Symbol.asyncIterator]();
    stream.on("error", (failure: ServiceError) => {
      this.failure ??= fromStatus(failure);
    });
    for (const signal of signals) {
      signal.addEventListener("abort", this.close);
    }
  }

  send(request: MessageInitShape<I>): void {
    const bytes = toBinary(this.input, create(this.input, request));
    this.stream.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  }

  doneSending(): void {
    this.stream.end();
  }

  /** The next answer, or undefined after the last. If none comes in time, the call is given up. */
  async receive(timeoutMs = Infinity): Promise<MessageShape<O> | undefined> {
    const expire = () => {
      this.failure ??= new DeadlineExceeded(`No answer came within ${timeoutMs} ms.`);
      this.close();
    };
    const watchdog = timeoutMs < LONGEST_TIMER_MS ? setTimeout(expire, timeoutMs) : undefined;
    try {
      const { done, value } = await this.answers.next();
      if (done && this.failure) {
        throw this.failure;
      }
      return value;
    } catch (failure) {
      throw this.failure ?? failure;
    } finally {
      clearTimeout(watchdog);
    }
  }

  readonly close = (): void => {
    for (const signal of this.signals) {
      signal.removeEventListener("abort", this.close);
    }
    this.stream.cancel();
  };

  async *[Symbol.asyncIterator](): AsyncGenerator<MessageShape<O>, void> {
    try {
      for (let answer = await this.receive(); answer; answer = await this.receive()) {
        yield answer;
      }
    } finally {
      this.close();
    }
  }
}

function sessionOf({
  session = "",
  source,
}: {
  session?: string;
  source?: MessageInitShape<typeof SourceSchema>;
}): string {
  return source?.kind?.case === "stored" ? (source.kind.value.session ?? "") : session;
}

function withRequestId<I extends DescMessage>(input: I, request: MessageInitShape<I>): MessageInitShape<I> {
  return input.field.requestId && !Reflect.get(request, "requestId")
    ? { ...request, requestId: randomUUID() }
    : request;
}
