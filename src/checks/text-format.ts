import type { Check } from "../fluent/types.ts";
import { formatFault } from "../issues/faults.ts";
import { blameQuotes } from "../issues/hints.ts";
import type { FormatFacts } from "../issues/issue.ts";
import { defineCheck } from "./check.ts";

export function textFormat(
  facts: FormatFacts,
  test: (text: string) => boolean,
  keywords: Record<string, unknown>,
  wanted: string,
  message?: string,
): Check<string> {
  const failure = formatFault(facts, `expected ${wanted}`);
  return defineCheck(
    { name: "format", keywords },
    (value) => typeof value === "string" && test(value),
    (value) => blameQuotes(failure, value, test),
    message,
  );
}

/** A format that reports as a pattern with a name. Every valid text matches `shape`, and passes `isValid` as well. */
export function namedFormat(
  name: string,
  shape: RegExp,
  wanted: string,
  message: string | undefined,
  isValid: (text: string) => boolean = () => true,
): Check<string> {
  const { source: pattern } = shape;
  const test = (text: string): boolean => isValid(text) && shape.test(text);
  return textFormat({ format: "pattern", pattern, name }, test, { pattern }, wanted, message);
}
