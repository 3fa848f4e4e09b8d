#!/usr/bin/env node
import { once } from "node:events";
import { parseArgs } from "node:util";
import { connect } from "../src/index.js";
import { serve } from "./bridge.js";
import { Host } from "./host.js";

const USAGE = `Usage: bricard-playground [--port N]
Serves a page on loopback, on any free port by default, until it is interrupted.
It uses the daemon at $BRICARD_SERVER, or else starts $BRICARD or \`bricard\`.`;

async function run(port: number): Promise<void> {
  await using client = await connect();
  await using host = new Host(client);
  using bridge = await serve(host.handlers, port);
  const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  console.log(`Open ${bridge.url}`);
  await stopped;
}

try {
  const options = { port: { type: "string", default: "0" }, help: { type: "boolean", short: "h" } } as const;
  const { port, help } = parseArgs({ options }).values;
  await (help ? console.log(USAGE) : run(Number(port)));
} catch (failure) {
  console.error(`bricard-playground: ${failure instanceof Error ? failure.message : failure}`);
  process.exitCode = 2;
}
