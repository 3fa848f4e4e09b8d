import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { after, test } from "node:test";
import * as bricard from "../src/index.js";
import { connect, Model, v1 } from "../src/index.js";
import { arm, assertAt } from "./fixtures.js";

const client = await connect();
after(() => client.close());

test("solve follows new values", async () => {
  const solution = await client.solve(arm(), { width: 4 });

  assert.ok(solution.solved);
  assertAt(solution.sketch, "b", 4, 0);
});

test("an error has its class, reason and id", async () => {
  const session = await client.create({ arm: arm() });

  await assert.rejects(session.setValue("nöthing", 1), { name: "InvalidRequest", reason: "UNKNOWN_ID", id: "nöthing" });
  assert.throws(() => arm().point("a", 1, 1), { reason: "DUPLICATE_ID", id: "a" });
});

test("the package has every RPC of the protos", () => {
  const folder = "../../proto/bricard/v1";
  const protos = readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`, "utf8"));
  const wanted = [...protos.join().matchAll(/^ +rpc (\w+)/gm)].map((match) => match[1]?.toLowerCase());
  const services = Object.values(v1).filter((each) => "kind" in each && each.kind === "service");
  const reached = services.flatMap((each) => Object.keys(client.service(each)).map((name) => name.toLowerCase()));

  assert.ok(wanted.includes("solve"));
  assert.deepEqual(reached.sort(), wanted.sort());
});

test("a wrong token is refused", async () => {
  await using other = await connect({ address: client.endpoint.address, token: "wrong" });

  await assert.rejects(other.solve(arm()), bricard.Unauthorized);
  await assert.rejects(connect({ address: client.endpoint.address, token: "secret\n" }), bricard.InvalidRequest);
});

test("a silent server meets the deadline or the signal", async (context) => {
  const silent = createServer((socket) => socket.unref()).listen(0, "127.0.0.1");
  await once(silent, "listening");
  context.after(() => void silent.close());
  await using waiting = await connect({ address: `127.0.0.1:${(silent.address() as AddressInfo).port}` });

  await assert.rejects(waiting.solve(arm(), {}, { timeoutMs: 100 }), bricard.DeadlineExceeded);
  await assert.rejects(waiting.solve(arm(), {}, { signal: AbortSignal.timeout(100) }), bricard.Cancelled);
  await assert.rejects(waiting.service(v1.SketchService).drag().receive(50), bricard.DeadlineExceeded);
});

test("a plugin stops with its client", async () => {
  const own = await connect({ launcher: process.env.BRICARD });
  await own.close();
  await using gone = await connect({ ...own.endpoint, patienceMs: 200 });

  await assert.rejects(gone.solve(arm()), bricard.Unavailable);
  await assert.rejects(own.solve(arm()), bricard.Cancelled);
});

test("a launcher that fails is named", async () => {
  await assert.rejects(connect({ launcher: "./absent" }), { name: "LaunchFailed", message: /Cannot start/ });
  await assert.rejects(connect({ launcher: "false" }), { name: "LaunchFailed", message: /ended before/ });
  await assert.rejects(connect({ launcher: "echo" }), { name: "LaunchFailed", message: /something other/ });
});

test("changes queue, and a watcher sees each", async () => {
  const session = await client.create({ arm: arm() });
  const watcher = await client.open(session.id);

  await Promise.all([session.setValue("width", 3), session.setValue("width", 5)]);
  const revisions = [];
  for await (const state of watcher.watch()) {
    revisions.push(state.revision);
    if (state.revision === 3n) {
      watcher.close();
    }
  }

  assert.deepEqual(revisions, [2n, 3n]);
  assert.deepEqual(watcher.state, session.state);
});

test("a stale edit catches up and says so", async () => {
  const session = await client.create({ arm: arm() });
  await (await client.open(session.id)).setValue("width", 3);

  await assert.rejects(session.setValue("width", 4), bricard.StaleRevision);

  assertAt(session.sketch(), "b", 3, 0);
});

test("a cancelled drag leaves no trace", async () => {
  const session = await client.create({ arm: arm() });
  const drag = await session.drag(["b"]);

  await drag.move([6, 8]);
  drag.cancel();

  assertAt(drag.sketch, "b", 6, 8);
  assertAt(session.sketch(), "b", 10, 0);
  await assert.rejects(drag.move([0, 1]), bricard.Cancelled);
});

test("a model is built, kept and measured", async () => {
  const model = new Model()
    .node("block", "box", { min: [0, 0], max: [2, 2] })
    .node("hole", "ball", { center: [1, 1], radius: 0.5 })
    .node("plate", "difference", { operands: ["block", "hole"] })
    .within([-1, -1], [3, 3]);
  const session = await client.create({ model });

  let last: v1.MeasureResponse | undefined;
  for await (last of client.service(v1.SolidService).measure({ source: session.source() }));

  assert.deepEqual(session.model().message(), model.message());
  assert.ok(last?.volume && last.volume.lower < 4 - Math.PI / 4 && 4 - Math.PI / 4 < last.volume.upper);
});
