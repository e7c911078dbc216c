import type { Fields } from "../support/values.ts";
import { FIRST_FAR_INDEX, isPlainObject, readKey, setForeignKey } from "../support/values.ts";
import { withBlankKeyOf } from "./entries.ts";

/** The arrays that were written for `atIndex`, each with its index. */
const indexes = /* @__PURE__ */ new WeakMap<readonly unknown[], number>();

function isFromTheEnd(items: readonly unknown[]): boolean {
  return (indexes.get(items) ?? 0) < 0;
}

export function arrayWith(index: number, item: unknown): unknown[] {
  const length = index < 0 ? -index : index + 1;
  const items: unknown[] = Array.from({ length: Math.min(length, FIRST_FAR_INDEX) });
  items.length = length;
  items[Math.max(index, 0)] = item;
  indexes.set(items, index);
  return items;
}

function zip(arrays: readonly (readonly unknown[])[], depth: number): unknown[] {
  const length = Math.max(0, ...arrays.map((items) => items.length));
  const at = (items: readonly unknown[], index: number) =>
    items[isFromTheEnd(items) ? index - length + items.length : index];
  return Array.from({ length }, (_, index) =>
    mergeInputs(
      arrays.map((items) => at(items, index)),
      depth + 1,
    ),
  );
}

/** Readers of one input overlap near its top. Further down, the first one's input stands. */
const MERGED_LEVELS = 32;

/** One input from those of several readers. Where they differ, the first stands. */
export function mergeInputs(inputs: readonly unknown[], depth = 0): unknown {
  const given = [...new Set(inputs)].filter((input) => input !== undefined);
  if (given.length < 2 || depth > MERGED_LEVELS) return inputs.find((input) => input !== undefined);
  if (given.every(Array.isArray)) {
    const [heads, tails] = [
      given.filter((items) => !isFromTheEnd(items)),
      given.filter((items) => isFromTheEnd(items)),
    ];
    // An array that is whole holds the last elements already.
    return heads.some((items) => !indexes.has(items))
      ? zip(heads, depth)
      : [...zip(heads, depth), ...zip(tails, depth)];
  }
  if (!given.every(isPlainObject)) return given[0];
  const merged: Fields = {};
  for (const key of new Set(given.flatMap(Object.keys)))
    setForeignKey(
      merged,
      key,
      mergeInputs(
        given.map((input) => readKey(input, key)),
        depth + 1,
      ),
    );
  return withBlankKeyOf(given, merged);
}
