/**
 * Serves the page on loopback, and passes its actions to the host.
 *
 * It answers only its own page. The Host header must be its own, which defeats DNS rebinding. An action must come from
 * its own origin, which keeps out other sites, and carry the key in the page's address, which keeps out other users of
 * the machine.
 */

import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { json } from "node:stream/consumers";
import type { Handlers } from "./host.js";

const PAGE = new URL("page/", import.meta.url);
const LARGEST_REQUEST = 16 << 20;
const TYPES: Record<string, string> = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };
const HEADERS = {
  "Content-Security-Policy": "default-src 'self'; img-src data:; frame-ancestors 'none'; base-uri 'none'",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};

interface Answer {
  readonly status: number;
  readonly type: string;
  readonly body: string | Buffer;
}

export interface Bridge extends Disposable {
  /** With the key. */
  readonly url: string;
}

export async function serve(handlers: Handlers, port: number): Promise<Bridge> {
  const files = readPage();
  const key = Buffer.from(randomBytes(16).toString("hex"));
  const server = createServer().listen(port, "127.0.0.1");
  await once(server, "listening");
  const { host, origin } = new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);

  async function answer(request: IncomingMessage): Promise<Answer> {
    const { headers, url = "" } = request;
    if (headers.host !== host) {
      return refusal(403, `This is served only as ${origin}.`);
    }
    if (request.method !== "POST") {
      return files.get(url) ?? refusal(404, "There is no such page.");
    }
    const given = Buffer.from(String(headers["x-playground-key"]));
    if (headers.origin !== origin || given.length !== key.length || !timingSafeEqual(given, key)) {
      return refusal(403, "Open the whole address that the playground printed when it started.");
    }
    const action = url.slice(1);
    if (!Object.hasOwn(handlers, action)) {
      return refusal(404, "There is no such action.");
    }
    if (!(Number(headers["content-length"]) <= LARGEST_REQUEST)) {
      return refusal(413, `The playground takes at most ${LARGEST_REQUEST >> 20} MiB.`);
    }
    const reply = await handlers[action as keyof Handlers]((await json(request)) as never);
    return { status: 200, type: "application/json", body: JSON.stringify(reply) };
  }

  server.on("request", async (request, response) => {
    const { status, type, body } = await answer(request).catch((failure: Error) => refusal(400, failure.message));
    response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` }).end(body);
  });
  return { url: `${origin}/#${key}`, [Symbol.dispose]: () => server.close().closeAllConnections() };
}

function refusal(status: number, message: string): Answer {
  return { status, type: "text/plain", body: message };
}

function readPage(): Map<string, Answer> {
  const files = new Map<string, Answer>();
  for (const name of readdirSync(PAGE)) {
    const type = TYPES[extname(name)];
    if (type) {
      files.set(name === "index.html" ? "/" : `/${name}`, {
        status: 200,
        type,
        body: readFileSync(new URL(name, PAGE)),
      });
    }
  }
  return files;
}
