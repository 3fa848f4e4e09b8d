/** A sketch's constraints in one shape, whatever their kind. */

import type { v1 } from "../../src/index.js";

export type Trouble = "conflicting" | "redundant" | "";

export interface Rule {
  readonly id: string;
  readonly kind: string;
  readonly fields: v1.DimensionJson;
  readonly isDimension: boolean;
  readonly reference: boolean;
  readonly suppressed: boolean;
  readonly trouble: Trouble;
}

const DIMENSION = /^(distance\w*|length|radius|diameter|angle|perimeter|area)$/;

export function rulesOf({ sketch, diagnosis }: v1.DocumentJson): Rule[] {
  const members = (sets: v1.ConstraintSetJson[] = []) => new Set(sets.flatMap((set) => set.constraints ?? []));
  const [conflicting, redundant] = [members(diagnosis?.conflicting), members(diagnosis?.redundant)];
  return (sketch?.constraints ?? []).map(({ id = "", reference = false, suppressed = false, ...rest }) => {
    // The kind is the only field that holds an object.
    const [kind = "", fields = {}] = Object.entries(rest).find(([, value]) => typeof value === "object") ?? [];
    const trouble = conflicting.has(id) ? "conflicting" : redundant.has(id) ? "redundant" : "";
    return {
      id,
      kind,
      fields: fields as v1.DimensionJson,
      isDimension: DIMENSION.test(kind),
      reference,
      suppressed,
      trouble,
    };
  });
}

/** What the user's number is multiplied by: people think in degrees. */
export function scaleOf(kind?: string): number {
  return kind === "angle" ? Math.PI / 180 : 1;
}

export function shown(value: number | string | undefined, kind?: string): string {
  return String(Number((Number(value ?? 0) / scaleOf(kind)).toPrecision(6)));
}

export function isRange({ fields }: Rule): boolean {
  return fields.min !== undefined || fields.max !== undefined;
}

/** A dimension as a drawing writes it. */
export function caption(rule: Rule): string {
  const { kind, fields, reference } = rule;
  const number = (value?: number | string) => (value === undefined ? "" : shown(value, kind));
  const amount = isRange(rule) ? `${number(fields.min)}…${number(fields.max)}` : number(fields.value ?? 0);
  const text = `${{ radius: "R", diameter: "⌀" }[kind] ?? ""}${amount}${kind === "angle" ? "°" : ""}`;
  return reference ? `(${text})` : text;
}
