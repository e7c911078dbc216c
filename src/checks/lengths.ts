import type { Check } from "../fluent/types.ts";
import { counted, exactly, tooBig, tooSmall } from "../issues/bounds.ts";
import { requireCount } from "../support/misuse.ts";
import { defineCheck } from "./check.ts";

function unitOf(value: unknown): "items" | "characters" {
  return Array.isArray(value) ? "items" : "characters";
}

function countCodePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; count++) index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
  return count;
}

/** A string has from half its `length` to its `length` in code points, so most need no counting. */
function hasAtLeast(value: unknown, count: number): boolean {
  if (typeof value !== "string") return Array.isArray(value) && value.length >= count;
  return value.length >= count * 2 || (value.length >= count && countCodePoints(value) >= count);
}

/**
 * An array with at least this many items, or a string with at least this many code points.
 *
 * @example
 * emu.string.check(emu.minLength(8)).runOrThrow("short"); // throws must have at least 8 characters
 */
export function minLength(count: number, message?: string): Check<string | readonly unknown[]> {
  requireCount(count, "the length of minLength");
  return defineCheck(
    { name: "minLength", count },
    (value) => hasAtLeast(value, count),
    (value) => tooSmall(count, unitOf(value), true, `must have at least ${counted(count, unitOf(value))}`),
    message,
  );
}

/**
 * An array with at most this many items, or a string with at most this many code points.
 *
 * @example
 * emu.string.check(emu.maxLength(1)).runOrThrow("🦤"); // => "🦤"
 */
export function maxLength(count: number, message?: string): Check<string | readonly unknown[]> {
  requireCount(count, "the length of maxLength");
  return defineCheck(
    { name: "maxLength", count },
    (value) => (typeof value === "string" || Array.isArray(value)) && !hasAtLeast(value, count + 1),
    (value) => tooBig(count, unitOf(value), true, `must have at most ${counted(count, unitOf(value))}`),
    message,
  );
}

/**
 * An array or a string that is not empty.
 *
 * @example
 * emu.trimmed.check(emu.nonEmpty()).runOrThrow("  "); // throws must not be empty
 */
export function nonEmpty(message?: string): Check<string | readonly unknown[]> {
  const fault = (value: unknown) => tooSmall(1, unitOf(value), true, "must not be empty");
  return defineCheck({ name: "minLength", count: 1 }, (value) => hasAtLeast(value, 1), fault, message);
}

/**
 * An array with exactly this many items, or a string with exactly this many code points.
 *
 * @example
 * emu.string.check(emu.length(2)).runOrThrow("NOR"); // throws must have exactly 2 characters
 */
export function length(count: number, message?: string): Check<string | readonly unknown[]> {
  requireCount(count, "the argument of length");
  return defineCheck(
    { name: "length", count },
    (value) => hasAtLeast(value, count) && !hasAtLeast(value, count + 1),
    (value) => exactly(count, unitOf(value), !hasAtLeast(value, count)),
    message,
  );
}
