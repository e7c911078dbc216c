import { tooBig } from "../issues/bounds.ts";
import type { Failure } from "../issues/failure.ts";
import { formatFault, typeFault } from "../issues/faults.ts";
import { hinted } from "../issues/hints.ts";
import { platformName } from "./platform.ts";

export const notAForm = /* @__PURE__ */ typeFault("form", platformName);

export function tooManyEntries(max: number): Failure {
  return tooBig(max, "entries", true, `must have at most ${max} ${max === 1 ? "entry" : "entries"}`);
}

export const conflict = /* @__PURE__ */ formatFault(
  { format: "params", reason: "conflict" },
  "was sent in conflicting shapes: use one of name, name[] and name[key]",
);

export const lostOrder = /* @__PURE__ */ formatFault(
  { format: "params", reason: "order" },
  "has fields that cannot be matched to its items: number the items, as in name[0][key]",
);

export function jsonForAForm(input: unknown): Failure {
  return hinted(notAForm(input), "json", "this is JSON, so read it with json or send it as a form");
}

export function serializedForm(input: unknown): Failure {
  const cause = "a FormData that is sent as JSON arrives as {}, so send it through a link that does not batch";
  return hinted(notAForm(input), "serialized", cause);
}
