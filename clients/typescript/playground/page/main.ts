/** Holds the page's state, and sends the user's actions one at a time. */

import type { v1 } from "../../src/index.js";
import type { Request, Solutions, View } from "../protocol.js";
import { ask } from "./api.js";
import { Canvas } from "./canvas.js";
import { byId, html } from "./dom.js";
import { showPanel } from "./panel.js";
import { rulesOf, shown } from "./rules.js";
import type { Point } from "./shapes.js";

const FIRST_EXAMPLE = "four-bar";
const ROUGH_PIXELS = 6;

let view: View = { session: "", document: {}, canUndo: false, canRedo: false, limits: [], notes: [] };
let browsing: (Solutions & { index: number }) | undefined;
let cursor: Point | undefined;
let queue = Promise.resolve();
let waiting = 0;

const examples = byId<HTMLSelectElement>("examples");
const file = byId<HTMLInputElement>("file");
const canvas = new Canvas(byId("canvas"), {
  grab: (point) => act(() => grab(point)),
  move: follow,
  drop: (keep) => act(async () => show(await ask("drop", { session: view.session, keep }))),
});

function act(action: () => unknown): void {
  waiting++;
  document.body.ariaBusy = "true";
  queue = queue.then(async () => {
    try {
      await action();
    } catch (failure) {
      tell(failure instanceof Error ? failure.message : String(failure));
    }
    document.body.ariaBusy = String(--waiting > 0);
  });
}

function tell(text: string): void {
  Object.assign(byId("notice"), { textContent: text, hidden: !text });
}

function show(next: View): void {
  view = next;
  browse(undefined);
  byId("undo").disabled = !view.canUndo;
  byId("redo").disabled = !view.canRedo;
  showPanel(view.document, { edit: (edit) => act(() => apply(edit)), light: (ids) => canvas.light(ids) });
}

/** Shows what an action gave. If it fails, the controls go back to what the sketch holds. */
async function change(answer: Promise<View>): Promise<void> {
  try {
    view = await answer;
  } finally {
    show(view);
  }
  const kinds = new Map(rulesOf(view.document).map((rule) => [rule.id, rule.kind]));
  const limits = view.limits.map(
    ({ id, reachable }) => `'${id}' can go only as far as ${shown(reachable, kinds.get(id))}.`,
  );
  tell([...limits, ...view.notes].join(" "));
}

async function open(request: Request<"open">): Promise<void> {
  await change(ask("open", request));
  examples.value = "example" in request ? request.example : "";
  canvas.fit();
}

function apply(edit: v1.EditJson): Promise<void> {
  return change(ask("edit", { session: view.session, edit }));
}

async function grab(point: string): Promise<void> {
  tell(
    view.document.diagnosis?.freeEntities?.includes(point)
      ? ""
      : `'${point}' cannot move. Change a dimension, or switch a constraint off.`,
  );
  await ask("grab", { session: view.session, point });
}

/** At most one frame waits, and it takes the newest place of the cursor when its turn comes. */
function follow(to: Point): void {
  const frameWaits = cursor !== undefined;
  cursor = to;
  if (!frameWaits) {
    act(async () => {
      const newest = cursor ?? to;
      cursor = undefined;
      const { entities = [], constraints = [] } = await ask("move", { session: view.session, to: newest });
      const sketch = view.document.sketch ?? {};
      sketch.entities = replaced(sketch.entities, entities);
      sketch.constraints = replaced(sketch.constraints, constraints);
      canvas.show(view.document);
    });
  }
}

function replaced<T extends { id?: string }>(items: T[] | undefined, changed: T[]): T[] {
  const newer = new Map(changed.map((item) => [item.id, item]));
  return (items ?? []).map((item) => newer.get(item.id) ?? item);
}

async function findSolutions(): Promise<void> {
  tell("Searching…");
  const found = await ask("solutions", { session: view.session });
  if (found.summary.looseEntities?.length) {
    tell("This sketch can still move, so it has endless solutions. Try one that is fully constrained.");
  } else if (found.solutions.length === 0) {
    tell(`No solution was found. ${found.summary.explanation ?? ""}`);
  } else {
    tell("");
    browse({ ...found, index: 0 });
  }
}

function browse(next: typeof browsing): void {
  const wasBrowsing = browsing !== undefined;
  browsing = next;
  byId("find").hidden = next !== undefined;
  byId("browser").hidden = next === undefined;
  const solution = next?.solutions[next.index];
  canvas.show(view.document, solution?.entities);
  if (next) {
    const proof = solution?.certified ? "certified" : "not certified";
    const rest = next.summary.complete ? "There are no others." : "There may be more.";
    byId("position").textContent = `Solution ${next.index + 1} of ${next.solutions.length}, ${proof}. ${rest}`;
  }
  if (next || wasBrowsing) {
    canvas.fit();
  }
}

function step(by: number): void {
  if (browsing) {
    const count = browsing.solutions.length;
    browse({ ...browsing, index: (browsing.index + by + count) % count });
  }
}

async function read(chosen: File): Promise<Request<"open">> {
  const bytes = new Uint8Array(await chosen.arrayBuffer());
  if (/\.dxf$/i.test(chosen.name)) {
    return { dxf: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) };
  }
  const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0] ?? 0] ?? "utf-8";
  return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
}

function save(): void {
  const href = URL.createObjectURL(new Blob([JSON.stringify(view.document.sketch, null, 2)]));
  html("a", { href, download: "sketch.json" }).click();
  URL.revokeObjectURL(href);
}

const buttons: Record<string, () => unknown> = {
  save,
  undo: () => change(ask("undo", { session: view.session })),
  redo: () => change(ask("redo", { session: view.session })),
  fit: () => canvas.fit(),
  constrain: () => change(ask("constrain", { session: view.session, tolerance: ROUGH_PIXELS * canvas.pixelSize })),
  find: findSolutions,
  previous: () => step(-1),
  next: () => step(1),
  keep: () => apply({ adoptSolution: { entities: browsing?.solutions[browsing.index]?.entities } }),
  back: () => browse(undefined),
};
for (const [id, action] of Object.entries(buttons)) {
  byId(id).onclick = () => act(action);
}
byId("open").onclick = () => file.click();
examples.onchange = () => {
  const example = examples.value;
  act(() => open({ example }));
};
file.onchange = () => {
  const chosen = file.files?.[0];
  file.value = "";
  act(async () => chosen && open(await read(chosen)));
};

act(async () => {
  const { names } = await ask("examples", {});
  examples.append(...names.map((name) => html("option", {}, name)));
  await open({ example: FIRST_EXAMPLE });
});
