import type { Check } from "../fluent/types.ts";
import { READY } from "../issues/complaints.ts";
import { type Failure, nest } from "../issues/failure.ts";
import { namedFault, notAnArray } from "../issues/faults.ts";
import type { Demand } from "../nodes/checks.ts";
import { numberByContent } from "../support/content.ts";
import { requireCallback } from "../support/misuse.ts";
import { isFarHole } from "../support/values.ts";
import { withMessage } from "./check.ts";

const repeated = /* @__PURE__ */ namedFault("unique", "repeats an earlier item");

/**
 * An array in which no item, or nothing that `by` takes from one, comes twice. Arrays, plain objects and dates compare
 * by content. It reports at each repeat.
 *
 * @example
 * emu.array(emu.string).check(emu.unique()).runOrThrow(["a", "b", "a"]); // throws Error at [2]: repeats an earlier item
 * const users = emu.array(emu.object({ id: emu.integer })).check(emu.unique((user) => user.id, "is listed twice"));
 * users.runOrThrow([{ id: 1 }, { id: 1 }]); // throws Error at [1]: is listed twice
 */
export function unique(message?: string): Check<readonly unknown[]>;
export function unique<Item>(by: ((item: Item) => unknown) | undefined, message?: string): Check<readonly Item[]>;
export function unique(first?: string | ((item: unknown) => unknown), second?: string): unknown {
  const [by, message] = typeof first === "string" ? [undefined, first] : [first, second];
  if (by !== undefined) requireCallback(by, "argument 1 of unique");
  const fault = withMessage(repeated, message);
  const check = (items: unknown): unknown => {
    if (!Array.isArray(items)) return { [READY]: withMessage(notAnArray(items), message) };
    const [numberOf, seen] = [numberByContent(), new Set<number>()];
    let failure: Failure | undefined;
    for (let index = 0; index < items.length && !isFarHole(items, index, items[index]); index++) {
      const number = numberOf(by ? by(items[index]) : items[index]);
      if (seen.has(number)) failure = nest(failure, index, fault);
      seen.add(number);
    }
    return failure === undefined || { [READY]: failure };
  };
  return by ? check : Object.assign(check, { demand: { name: "unique" } satisfies Demand });
}
