/** What the page asks of its bridge. Geometry travels as the API's own JSON. */

import type { v1 } from "../src/index.js";

export interface View {
  readonly session: string;
  readonly document: v1.DocumentJson;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** The numbers that the last edit could not take to their values. */
  readonly limits: { id: string; reachable: number }[];
  /** Sentences about the last action. */
  readonly notes: string[];
}

export interface Solutions {
  /** Nearest to the drawing first. */
  readonly solutions: v1.SketchSolutionJson[];
  readonly summary: v1.EnumerationJson;
}

interface InSession {
  readonly session: string;
}

export interface Actions {
  examples(request: object): { names: string[] };
  /** A DXF file comes in base64. */
  open(request: { example: string } | { text: string } | { dxf: string }): View;
  edit(request: InSession & { edit: v1.EditJson }): View;
  /** Adds the constraints that the drawing seems to mean, to within a distance. */
  constrain(request: InSession & { tolerance: number }): View;
  undo(request: InSession): View;
  redo(request: InSession): View;
  grab(request: InSession & { point: string }): object;
  move(request: InSession & { to: [number, number, number] }): v1.DragMovedJson;
  drop(request: InSession & { keep: boolean }): View;
  solutions(request: InSession): Solutions;
}

export type Request<A extends keyof Actions> = Parameters<Actions[A]>[0];
export type Reply<A extends keyof Actions> = ReturnType<Actions[A]>;
