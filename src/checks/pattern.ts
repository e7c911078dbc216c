import type { Check } from "../fluent/types.ts";
import { formatFault } from "../issues/faults.ts";
import { blameQuotes } from "../issues/hints.ts";
import { misuse } from "../support/misuse.ts";
import { tagOf } from "../support/values.ts";
import { defineCheck } from "./check.ts";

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
  const failure = formatFault({ format: "pattern", pattern: own.source }, `must match ${own}`);
  const test = (value: unknown): boolean => {
    own.lastIndex = 0;
    return typeof value === "string" && own.test(value);
  };
  const demand = { name: "pattern", source: own.source, flags: own.flags } as const;
  return defineCheck(demand, test, (value) => blameQuotes(failure, value, test), message);
}
