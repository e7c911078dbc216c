import type { Key } from "../core/issue.ts";
import type { Fields } from "../core/values.ts";
import { setForeignKey } from "../decoders/unknown-keys.ts";
import { APPEND, type Step } from "./names.ts";

/** Stands for a blank value while the tree grows, since it still takes its turn in `a[][b]`. */
export const BLANK: unique symbol = /* @__PURE__ */ Symbol();

/** The values sent under one name, a list made by `[]`, or a group of keys. */
export type Branch = { values: unknown[] } | { items: Branch[] } | { keys: Map<string, Branch> };

export interface Group {
  keys: Map<string, Branch>;
}

function isVacant(branch: Branch | undefined): boolean {
  return branch === undefined || ("values" in branch && branch.values.every((value) => value === BLANK));
}

function branchFor(step: Step | undefined): Branch {
  if (step === undefined) return { values: [] };
  return step === APPEND ? { items: [] } : { keys: new Map() };
}

function fits(branch: Branch, step: Step | undefined): boolean {
  return (step === undefined ? "values" : step === APPEND ? "items" : "keys") in branch;
}

/** As in Rack, `a[][b]` joins the list's last item until that item has a `b`. */
function takes(item: Branch, steps: readonly Step[], start: number): boolean {
  let branch: Branch | undefined = item;
  for (let index = start; branch !== undefined; index++) {
    const step = steps[index];
    if (step === undefined || !fits(branch, step)) return false;
    if (step === APPEND) return true;
    branch = (branch as Group).keys.get(step);
  }
  return true;
}

/** Finds or makes the branch that `steps` name, shaped to take `last` next. Gives the path of a conflict instead. */
export function reach(root: Group, steps: readonly Step[], last: Step | undefined, isBlank: boolean): Branch | Key[] {
  const path: Key[] = [];
  let parent: Branch = root;
  for (const [index, step] of steps.entries()) {
    const next = index + 1 < steps.length ? steps[index + 1] : last;
    let child: Branch | undefined;
    if (step === APPEND) {
      const { items } = parent as { items: Branch[] };
      child = items.at(-1);
      if (child === undefined || !takes(child, steps, index + 1)) {
        child = branchFor(next);
        items.push(child);
      }
      path.push(items.length - 1);
    } else {
      const { keys } = parent as Group;
      path.push(step);
      child = keys.get(step);
      if (child === undefined || !fits(child, next)) {
        // A blank counts as missing, so it conflicts with nothing.
        if (isBlank && next === undefined && child !== undefined) return branchFor(undefined);
        if (!isVacant(child)) return path;
        child = branchFor(next);
        keys.set(step, child);
      }
    }
    parent = child;
  }
  return parent;
}

export function toValue(branch: Branch): unknown {
  if ("items" in branch) return branch.items.map(toValue).filter((value) => value !== BLANK);
  if ("values" in branch) {
    const values = branch.values.filter((value) => value !== BLANK);
    return values.length > 1 ? values : values.length === 1 ? values[0] : BLANK;
  }
  const fields: Fields = {};
  for (const [key, child] of branch.keys) {
    const value = toValue(child);
    if (value !== BLANK) setForeignKey(fields, key, value);
  }
  return fields;
}
