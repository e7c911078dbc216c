import { type Difference, firstDifference, type Members } from "../support/difference.ts";
import type { Fields } from "../support/values.ts";
import { isMap, isObject, isPlainObject, isReference, isSet, readKey, tagOf, timeOf } from "../support/values.ts";

function inTurn(got: readonly unknown[], wanted: readonly unknown[]): Members | undefined {
  if (got.length !== wanted.length) return undefined;
  const indexes = new Set([...Object.keys(got), ...Object.keys(wanted)].map(Number));
  return [...indexes].map((index) => [index, got[index], wanted[index]]);
}

function ofMaps(got: Map<unknown, unknown>, wanted: Map<unknown, unknown>): Members | undefined {
  const keys = [...wanted.keys()];
  if (got.size !== wanted.size || ![...got.keys()].every((key, index) => key === keys[index]))
    return inTurn([...got], [...wanted]);
  return [...got].map(([key, item], index) => [typeof key === "string" ? key : index, item, wanted.get(key)]);
}

function ofObjects(got: Fields, wanted: Fields, mayDrop: boolean): Members {
  const keys = new Set(mayDrop ? Object.keys(got) : [...Object.keys(got), ...Object.keys(wanted)]);
  return [...keys].map((key) => [key, readKey(got, key), readKey(wanted, key)]);
}

/** An instance may keep its state out of sight, so its text has a say too. */
function looksAlike(got: object, wanted: object): boolean {
  return Object.getPrototypeOf(got) === Object.getPrototypeOf(wanted) && String(got) === String(wanted);
}

/** The parts to compare next, or `undefined` if the two differ here. */
function membersOf(got: unknown, wanted: unknown, mayDrop: boolean): Members | undefined {
  if (!isReference(got) || !isReference(wanted)) return undefined;
  if (isPlainObject(got)) return isObject(wanted) ? ofObjects(got, wanted, mayDrop) : undefined;
  if (tagOf(got) !== tagOf(wanted)) return undefined;
  if (Array.isArray(got)) return inTurn(got, wanted as unknown[]);
  if (isMap(got) && isMap(wanted)) return ofMaps(got, wanted);
  if (isSet(got) && isSet(wanted)) return inTurn([...got], [...wanted]);
  if (tagOf(got) === "Date") return Object.is(timeOf(got), timeOf(wanted)) ? [] : undefined;
  return looksAlike(got, wanted) ? ofObjects(got as Fields, wanted as Fields, false) : undefined;
}

/**
 * The place at which two values differ in content, and what is wanted there. A missing key equals `undefined`. With
 * `mayDrop`, so does any key that only `wanted` has.
 */
export function differenceOf(got: unknown, wanted: unknown, mayDrop = false): Difference | undefined {
  return firstDifference(got, wanted, (mine, theirs) => membersOf(mine, theirs, mayDrop));
}

export function isSame(got: unknown, wanted: unknown): boolean {
  return Object.is(got, wanted) || differenceOf(got, wanted) === undefined;
}
