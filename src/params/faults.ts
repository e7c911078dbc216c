import { tooBig } from "../issues/bounds.ts";
import { type Failure, under } from "../issues/failure.ts";
import { formatFault, typeFault } from "../issues/faults.ts";
import type { Key } from "../support/values.ts";
import { platformName } from "./platform.ts";

export const notAForm = /* @__PURE__ */ typeFault("form", platformName);

export function tooManyEntries(max: number): Failure {
  return tooBig(max, "entries", true, `must have at most ${max} ${max === 1 ? "entry" : "entries"}`);
}

export function conflictAt(path: readonly Key[]): Failure {
  const message = "was sent in conflicting shapes: use one of name, name[] and name[key]";
  return under(path, formatFault({ format: "params", reason: "conflict" }, message));
}

export function lostOrderAt(path: readonly Key[]): Failure {
  const message = "has fields that cannot be matched to its items: number the items, as in name[0][key]";
  return under(path, formatFault({ format: "params", reason: "order" }, message));
}
