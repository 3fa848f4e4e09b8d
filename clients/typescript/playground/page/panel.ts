/** The verdict, and the numbers and constraints that the user can change. */

import type { v1 } from "../../src/index.js";
import { byId, html } from "./dom.js";
import { caption, isRange, type Rule, rulesOf, scaleOf, shown } from "./rules.js";

export interface Requests {
  edit(edit: v1.EditJson): void;
  light(entities: string[]): void;
}

export function showPanel(sketch: v1.DocumentJson, requests: Requests): void {
  const focused = document.activeElement?.ariaLabel;
  const rules = rulesOf(sketch);
  showVerdict(sketch);
  fill(
    "parameters",
    "Parameters",
    (sketch.sketch?.parameters ?? []).map((each) => parameterRow(each, requests)),
  );
  fill(
    "dimensions",
    "Dimensions",
    rules.filter((rule) => rule.isDimension).map((rule) => ruleRow(rule, requests)),
  );
  fill(
    "relations",
    "Other constraints",
    rules.filter((rule) => !rule.isDimension).map((rule) => ruleRow(rule, requests)),
  );
  [...document.querySelectorAll("input")].find((input) => focused && input.ariaLabel === focused)?.focus();
}

function showVerdict({ status, diagnosis = {} }: v1.DocumentJson): void {
  const { degreesOfFreedom: freedoms = 0, conflicting = [], redundant = [] } = diagnosis;
  const [textContent, className] =
    status === "SOLVE_STATUS_CONFLICTING"
      ? ["Constraints conflict", "conflicting"]
      : status !== "SOLVE_STATUS_SOLVED"
        ? ["No solution was reached", "conflicting"]
        : freedoms > 0
          ? [`${freedoms} ${freedoms === 1 ? "freedom" : "freedoms"} left`, "free"]
          : ["Fully constrained", "fixed"];
  Object.assign(byId("verdict"), { textContent, className });
  byId("problems").replaceChildren(
    ...conflicting.map((set) => html("li", { className: "conflicting" }, set.explanation ?? "")),
    ...redundant.map((set) => html("li", { className: "redundant" }, set.explanation ?? "")),
  );
}

function fill(id: string, title: string, rows: HTMLElement[]): void {
  const section = byId(id);
  section.replaceChildren(html("h3", { hidden: rows.length === 0 }, title));
  for (const row of rows) {
    section.append(row);
  }
}

function parameterRow({ name = "", value, expression, free }: v1.ParameterJson, requests: Requests): HTMLElement {
  const number = expression || free ? shown(value) : numberInput(name, value, requests);
  return html("div", { className: "row" }, name, html("small", {}, free ? "free" : (expression ?? "")), number);
}

function ruleRow(rule: Rule, requests: Requests): HTMLElement {
  const { id, kind, fields } = rule;
  const enforce = html("input", {
    type: "checkbox",
    checked: !rule.suppressed,
    ariaLabel: `Enforce ${id}`,
    title: "Switch this constraint off or on",
    onchange: () => requests.edit({ suppress: { id, suppressed: !rule.suppressed } }),
  });
  const row = html(
    "div",
    {
      className: `row ${rule.trouble}`,
      onpointerenter: () => requests.light(fields.entities ?? []),
      onpointerleave: () => requests.light([]),
    },
    enforce,
    id,
    html(
      "small",
      {},
      fields.expression ?? (kind === "angle" ? "angle, degrees" : kind.replace(/[A-Z]/g, " $&").toLowerCase()),
    ),
  );
  if (rule.isDimension) {
    const given = rule.reference || fields.expression || isRange(rule);
    row.append(given ? caption(rule) : numberInput(id, fields.value, requests, kind));
  }
  return row;
}

function numberInput(id: string, value: number | string | undefined, requests: Requests, kind?: string): HTMLElement {
  const input = html("input", {
    type: "number",
    step: "any",
    required: true,
    className: "number",
    ariaLabel: id,
    value: shown(value, kind),
  });
  input.onchange = () => {
    if (input.reportValidity()) {
      requests.edit({ setValue: { id, value: input.valueAsNumber * scaleOf(kind) } });
    }
  };
  return input;
}
