/** For `bench/run clients`: prints the seconds of each frame through the client and through the bare stub. */

import { once } from "node:events";
import { create, fromBinary, type MessageInitShape, toBinary } from "@bufbuild/protobuf";
import { Client, credentials, Metadata } from "@grpc/grpc-js";
import { connect, v1 } from "../src/index.js";

const [id = "", count] = process.argv.slice(2);
await using client = await connect();
const session = await client.open(id);
const drag = await session.drag(["tip"]);

const metadata = new Metadata();
metadata.set("authorization", `Bearer ${client.endpoint.token}`);
const bare = new Client(client.endpoint.address, credentials.createInsecure()).makeBidiStreamRequest(
  "/bricard.v1.SketchService/Drag",
  (request: MessageInitShape<typeof v1.DragRequestSchema>) =>
    Buffer.from(toBinary(v1.DragRequestSchema, create(v1.DragRequestSchema, request))),
  (bytes) => fromBinary(v1.DragResponseSchema, bytes),
  metadata,
);
bare.write({ step: { case: "start", value: { source: session.source(), grips: [{ entity: "tip" }] } } });
await once(bare, "data");

const lines = [];
for (let i = 1; i <= Number(count); i++) {
  const [x, y] = [50 * Math.cos(i / 200), 50 * Math.sin(i / 200)];
  const began = performance.now();
  await drag.move([x, y]);
  const between = performance.now();
  bare.write({ step: { case: "frame", value: { targets: [{ place: { x, y } }] } } });
  await once(bare, "data");
  lines.push(`${(between - began) / 1e3} ${(performance.now() - between) / 1e3}`);
}
bare.end();
console.log(lines.join("\n"));
