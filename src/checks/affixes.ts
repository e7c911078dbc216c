import type { Check } from "../fluent/types.ts";
import { formatFault } from "../issues/faults.ts";
import { blameQuotes } from "../issues/hints.ts";
import { requireString } from "../support/misuse.ts";
import { quote } from "../support/text.ts";
import { defineCheck } from "./check.ts";

type Affix = "startsWith" | "endsWith" | "includes";

function affix(name: Affix, text: string, wanted: string, message: string | undefined): Check<string> {
  const escaped = requireString(text, `the argument of ${name}`).replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");
  const source = `${name === "startsWith" ? "^" : ""}${escaped}${name === "endsWith" ? "$" : ""}`;
  const failure = formatFault({ format: "pattern", pattern: source, name, text }, `must ${wanted} ${quote(text)}`);
  const test = (value: unknown): boolean => typeof value === "string" && value[name](text);
  return defineCheck(
    { name: "pattern", source, flags: "" },
    test,
    (value) => blameQuotes(failure, value, test),
    message,
  );
}

/**
 * A string that starts with this text.
 *
 * @example
 * emu.string.check(emu.startsWith("sk_")).runOrThrow("pk_1"); // throws must start with "sk_"
 */
export function startsWith(text: string, message?: string): Check<string> {
  return affix("startsWith", text, "start with", message);
}

/**
 * A string that ends with this text.
 *
 * @example
 * emu.string.check(emu.endsWith(".pdf")).runOrThrow("a.txt"); // throws must end with ".pdf"
 */
export function endsWith(text: string, message?: string): Check<string> {
  return affix("endsWith", text, "end with", message);
}

/**
 * A string that contains this text.
 *
 * @example
 * emu.string.check(emu.includes("/")).runOrThrow("emu"); // throws must contain "/"
 */
export function includes(text: string, message?: string): Check<string> {
  return affix("includes", text, "contain", message);
}
