import { formatFault } from "../core/faults.ts";
import { misuse } from "../core/misuse.ts";
import type { JsonSchema } from "../core/schema/types.ts";
import type { Check } from "../core/types.ts";
import { tagOf } from "../core/values.ts";
import { defineCheck } from "./check.ts";

/** JSON Schema has no flags, and reads a pattern as if it had `u`. */
function patternSchemas({ source, flags }: RegExp): JsonSchema[] {
  if (/[^dgu]/.test(flags)) return [];
  try {
    new RegExp(source, "u");
    return [{ type: "string", pattern: source }];
  } catch {
    return [];
  }
}

/**
 * A string that matches a regular expression, given as such or as its source.
 *
 * @example
 * emu.string.check(emu.pattern(/^\d{5}$/, "expected five digits")).runOrThrow("123"); // throws expected five digits
 */
export function pattern(expression: RegExp | string, message?: string): Check<string> {
  if (typeof expression !== "string" && tagOf(expression) !== "RegExp")
    misuse("a pattern", "a RegExp or its source", expression);
  // A copy of our own, rewound for each value: `g` and `y` would otherwise carry state between calls.
  const own = new RegExp(expression);
  const failure = formatFault({ format: "pattern", pattern: own.source }, message ?? `must match ${own}`);
  const test = (value: unknown): boolean => {
    own.lastIndex = 0;
    return typeof value === "string" && own.test(value);
  };
  return defineCheck(test, () => failure, patternSchemas(own), message);
}
