/** The lists of a document, kept as maps by id. */

import type { DescMessage, MessageInitShape } from "@bufbuild/protobuf";
import { InvalidRequest } from "./errors.js";

type Identified = { readonly id: string } | { readonly name: string };

const idOf = (item: Identified) => ("id" in item ? item.id : item.name);

type Kinds<D extends DescMessage> = MessageInitShape<D> extends { kind?: infer K } ? K : never;

/** The names of the kinds of an entity, a constraint or a node. */
export type Kind<D extends DescMessage> = Extract<Kinds<D>, { case: string }>["case"];

/** The fields of one such kind. */
export type FieldsOf<D extends DescMessage, K> = Extract<Kinds<D>, { case: K; value: unknown }>["value"];

/** The fields that stand beside the id and the kind. */
export type Beside<M> = Partial<Omit<M, "id" | "kind" | "$typeName" | "$unknown">>;

export function insert<T extends Identified>(items: Map<string, T>, item: T): void {
  const id = idOf(item);
  if (items.has(id)) {
    throw new InvalidRequest(`The id "${id}" is given twice.`, { reason: "DUPLICATE_ID", id });
  }
  items.set(id, item);
}

export function put<T extends Identified>(items: Map<string, T>, changed: readonly T[]): Map<string, T> {
  for (const item of changed) {
    items.set(idOf(item), item);
  }
  return items;
}

export function byId<T extends Identified>(list: readonly T[]): Map<string, T> {
  const items = new Map<string, T>();
  for (const item of list) {
    insert(items, item);
  }
  return items;
}

export function updated<T extends Identified>(
  items: ReadonlyMap<string, T>,
  removed: readonly string[],
  changed: readonly T[],
): Map<string, T> {
  const kept = new Map(items);
  for (const id of removed) {
    kept.delete(id);
  }
  return put(kept, changed);
}
