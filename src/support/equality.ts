import { isPlainObject } from "./values.ts";

/**
 * Arrays and plain objects compare by content, and all else by identity, dates included. It recurses no deeper than the
 * constant and keeps no table, which makes it the quick one. For two values of any depth, see `difference.ts`.
 */
export function equalsConstant(constant: unknown, input: unknown): boolean {
  if (constant === input || Object.is(constant, input)) return true;
  if (Array.isArray(constant)) {
    return (
      Array.isArray(input) &&
      input.length === constant.length &&
      constant.every((item, i) => equalsConstant(item, input[i]))
    );
  }
  if (!isPlainObject(constant) || !isPlainObject(input)) return false;
  const keys = Object.keys(constant);
  const hasAll = keys.every((key) => Object.hasOwn(input, key) && equalsConstant(constant[key], input[key]));
  return hasAll && Object.keys(input).length === keys.length;
}
