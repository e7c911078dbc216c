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
