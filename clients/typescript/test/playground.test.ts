/** The playground as a user meets it: the real command, in a real browser. Set SCREENSHOTS to a folder to keep some. */

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { after, beforeEach, test } from "node:test";
import { toJsonString } from "@bufbuild/protobuf";
import { chromium } from "playwright-core";
import { Sketch, v1 } from "../src/index.js";
import { arm } from "./fixtures.js";

const playground = spawn("node", ["dist/playground/main.js"], { stdio: ["ignore", "pipe", "inherit"] });
const address = new URL(String(await once(playground.stdout, "data")).replace("Open ", ""));
const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
const page = await browser.newPage({ viewport: { width: 1200, height: 750 } });
const faults: Error[] = [];
page.on("pageerror", (fault) => faults.push(fault));

beforeEach(async () => {
  await (page.url() === address.href ? undefined : page.goto(address.href));
  await settled();
});

after(async () => {
  await browser.close();
  playground.kill("SIGINT");
  assert.deepEqual(await once(playground, "exit"), [0, null]);
  assert.deepEqual(faults, []);
});

const shape = (id: string) => page.locator(`#canvas [data-id="${id}"]:not(.ghost)`);
const text = (id: string) => page.locator(`#${id}`).innerText();
const colour = (id: string) => shape(id).evaluate((element) => getComputedStyle(element).color);
const [BLUE, BLACK, AMBER, RED] = ["23, 105, 210", "31, 41, 51", "184, 110, 0", "209, 36, 47"].map((c) => `rgb(${c})`);

async function settled(screenshot?: string): Promise<void> {
  await page.locator("body[aria-busy=false]").waitFor();
  if (screenshot && process.env.SCREENSHOTS) {
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/${screenshot}.png` });
  }
}

async function open(content: Sketch | string, encoding: BufferEncoding = "utf8"): Promise<void> {
  const json = typeof content === "string" ? content : toJsonString(v1.SketchSchema, content.message());
  const buffer = Buffer.from(`\uFEFF${json}`, encoding);
  await page.locator("#file").setInputFiles({ name: "sketch.json", mimeType: "application/json", buffer });
  await settled();
}

async function press(button: string): Promise<void> {
  await page.getByRole("button", { name: button }).click();
  await settled();
}

async function set(dimension: string, value: number): Promise<void> {
  await page.getByRole("spinbutton", { name: dimension, exact: true }).fill(String(value));
  await page.keyboard.press("Enter");
  await settled();
}

async function pixel(point: string): Promise<{ x: number; y: number }> {
  const box = await shape(point).boundingBox();
  assert.ok(box);
  return { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) };
}

async function pull(point: string, right: number, down: number): Promise<void> {
  const { x, y } = await pixel(point);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 8 });
  await settled();
}

function triangle(): Sketch {
  return arm()
    .point("c", 8, 6)
    .segment("bc", "b", "c")
    .segment("ca", "c", "a")
    .constrain("level", "distanceY", { entities: ["b"], value: 0 })
    .constrain("right", "length", { entities: ["bc"], value: 6 })
    .constrain("left", "length", { entities: ["ca"], value: 9 });
}

test("every example opens and is drawn", async () => {
  const names = await page.locator("#examples option").allInnerTexts();

  assert.ok(names.length > 3);
  for (const name of names) {
    await page.locator("#examples").selectOption(name);
    await settled(name);
    assert.equal(await text("notice"), "", name);
    assert.ok((await page.locator("#canvas circle").count()) > 0, name);
    assert.doesNotMatch(await page.locator("#canvas").innerHTML(), /NaN/, name);
  }
});

test("a drag keeps the constraints, and Escape or Undo takes it back", async () => {
  await open(arm());
  const [a, b] = [await pixel("a"), await pixel("b")];
  assert.deepEqual([await text("verdict"), await colour("a"), await colour("b")], ["1 freedom left", BLACK, BLUE]);

  await pull("b", -100, -200);
  const pulled = await pixel("b");
  assert.ok(pulled.y < b.y - 150);
  assert.ok(Math.abs(Math.hypot(pulled.x - a.x, pulled.y - a.y) - (b.x - a.x)) < 2);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await settled();
  assert.deepEqual(await pixel("b"), b);

  await pull("b", -100, -200);
  await page.mouse.up();
  await settled();
  assert.deepEqual(await pixel("b"), pulled);
  await press("Undo");
  assert.deepEqual(await pixel("b"), b);
});

test("a dimension moves the sketch, or shows its limit and the conflict", async () => {
  await open(triangle());
  const c = await pixel("c");

  await set("right", 5);
  assert.ok((await pixel("c")).y > c.y);

  await set("right", 30);
  await settled("conflict");
  assert.match(await text("notice"), /'right' can go only as far as (19|18\.99)/);
  assert.deepEqual([await text("verdict"), await colour("bc")], ["Constraints conflict", RED]);

  await page.getByLabel("Enforce left").uncheck();
  await settled();
  assert.deepEqual([await text("verdict"), await colour("bc")], ["1 freedom left", BLUE]);
});

test("redundancy has its own colour", async () => {
  await open(arm().constrain("again", "distance", { entities: ["a", "b"], value: 10 }), "utf16le");

  assert.equal(await colour("ab"), AMBER);
  assert.match(await text("problems"), /again/);
});

test("the solutions can be browsed, and one kept", async () => {
  await open(triangle());
  await press("Other solutions");
  assert.match(await text("position"), /Solution 1 of 4, certified. There are no others/);

  await press("Next solution");
  await settled("solutions");
  await press("Keep this one");

  assert.ok((await pixel("c")).y > (await pixel("a")).y);
  assert.equal(await text("verdict"), "Fully constrained");
});

test("a DXF file opens, with what was left out, and can be constrained", async () => {
  await page.locator("#file").setInputFiles("../../examples/flange.dxf");
  await settled("dxf");

  assert.match(await text("notice"), /TEXT/);
  assert.match(await text("verdict"), /freedoms left/);

  await press("Add constraints");
  await settled("constrained");
  assert.equal(await text("verdict"), "Fully constrained");
});

test("a bad file is explained, and ids stay text", async () => {
  await open(new Sketch().point("<b>a</b>", 0, 0).constrain("<img src=x>", "fixed", { entities: ["<b>a</b>"] }));
  await open('{"entities": [');

  assert.match(await text("notice"), /This is not a sketch file/);
  assert.match(await text("relations"), /<img src=x>/);
  assert.equal(await page.locator("img, b").count(), 0);
});

test("the bridge answers only its own page", async () => {
  const own = { origin: address.origin, "x-playground-key": address.hash.slice(1) };
  const status = async (headers: Record<string, string>, path = "/examples", method = "POST") => {
    const sent = request({ host: address.hostname, port: address.port, path, method, headers, agent: false });
    const [response] = await once(sent.end(method === "POST" ? "{}" : undefined), "response");
    return response.resume().statusCode;
  };

  assert.equal(await status(own), 200);
  assert.equal(await status({ origin: own.origin }), 403);
  assert.equal(await status({ ...own, "x-playground-key": "0".repeat(32) }), 403);
  assert.equal(await status({ ...own, origin: "http://elsewhere.example" }), 403);
  assert.equal(await status({ ...own, host: `elsewhere.example:${address.port}` }), 403);
  assert.equal(await status(own, "/constructor"), 404);
  assert.equal(await status({}, "/../bridge.js", "GET"), 404);
});
