/** The client as a host, for `conformance/run host`: one action a line in, one reply a line out. */

import { createInterface } from "node:readline";
import { create, type DescMessage, fromJson, type JsonObject, toJson } from "@bufbuild/protobuf";
import { BricardError, type Client, connect, Document, type Drag, type Session, v1 } from "../src/index.js";

let client: Client | undefined;
let session: Session | undefined;
let dragging: { drag: Drag; document: string } | undefined;

function present<T>(value: T | undefined): T {
  if (value === undefined) {
    throw new Error("The actions came out of order.");
  }
  return value;
}

function parse<D extends DescMessage>(schema: D, action: JsonObject) {
  return fromJson(schema, action, { ignoreUnknownFields: true });
}

function show(next?: Session): void {
  session?.close();
  session = next;
  dragging = undefined;
}

function letGo(): Drag {
  const { drag } = present(dragging);
  dragging = undefined;
  return drag;
}

async function follow(watched: Session): Promise<void> {
  for await (const _ of watched.watch());
}

async function enumerate(source: v1.Source, take: number): Promise<JsonObject> {
  const reply = { solutions: 0, complete: false };
  for await (const { event } of present(client).service(v1.EnumerationService).enumerate({ source })) {
    reply.complete ||= event.case === "summary" && event.value.complete;
    if (event.case === "solution" && ++reply.solutions === take) {
      break;
    }
  }
  return reply;
}

async function perform(action: JsonObject): Promise<JsonObject | undefined> {
  const document = String(action.document ?? "");
  switch (action.action) {
    case "connect":
      show();
      await client?.close();
      client = await connect({ address: String(action.address), token: String(action.token ?? "") });
      break;
    case "create": {
      const documents = parse(v1.CreateSessionRequestSchema, action).documents.map(Document.fromMessage);
      show(await present(client).create(Object.fromEntries(documents.map((d) => [d.name, present(d.content)]))));
      break;
    }
    case "open":
      show(await present(client).open(String(action.session)));
      break;
    case "close":
      show();
      break;
    case "edit": {
      const { edits, tryOnly, keepUnsolved } = parse(v1.EditRequestSchema, action);
      const timeoutMs = action.timeout ? Number(action.timeout) * 1000 : undefined;
      const { outcome } = await present(session).edit(edits, { tryOnly, keepUnsolved, timeoutMs });
      return toJson(v1.EditResponseSchema, create(v1.EditResponseSchema, { outcome })) as JsonObject;
    }
    case "undo":
      await present(session).undo();
      break;
    case "redo":
      await present(session).redo();
      break;
    case "watch":
      follow(present(session)).catch(console.error);
      break;
    case "grab": {
      const drag = await present(session).drag(parse(v1.DragStartSchema, action).grips, { document });
      dragging = { drag, document: present(session).state.document(document).name };
      break;
    }
    case "move": {
      const held = dragging;
      await letGo().move(...parse(v1.DragFrameSchema, action).targets);
      dragging = held;
      break;
    }
    case "release":
      await letGo().release();
      break;
    case "cancel":
      dragging?.drag.cancel();
      dragging = undefined;
      break;
    case "export": {
      const { format } = parse(v1.ExportRequestSchema, action);
      const file = await present(client).export({ source: present(session).source(document), format });
      return { data: file.data.toString("base64") };
    }
    case "enumerate":
      return enumerate(present(session).source(document), Number(action.take));
  }
  return undefined;
}

function seen(shown: Session): v1.Session {
  const message = shown.state.message();
  for (const document of message.documents) {
    if (document.name === dragging?.document) {
      document.kind = { case: "sketch", value: dragging.drag.sketch.message() };
    }
  }
  return message;
}

for await (const line of createInterface(process.stdin)) {
  const reply = await perform(JSON.parse(line)).catch((failure) => {
    if (!(failure instanceof BricardError)) {
      throw failure;
    }
    return { error: { code: failure.code, reason: failure.reason, id: failure.id } };
  });
  console.log(JSON.stringify({ ...reply, session: session && toJson(v1.SessionSchema, seen(session)) }));
}
await client?.close();
