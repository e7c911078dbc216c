import { clip, either, quote, withArticle } from "../support/text.ts";
import { hostTypeName, isJson, type Key, typeName } from "../support/values.ts";
import { type Alternatives, FATAL, type Failure, leaf } from "./failure.ts";
import { hinted } from "./hints.ts";
import type { Constant, FormatFacts } from "./issue.ts";

/** Makes the failures for inputs that are not of the `expected` type. */
export function typeFault(expected: string, nameOf = typeName): (input: unknown) => Failure {
  const alternatives: Alternatives = { types: [expected], constants: [] };
  const byType = new Map<string, Failure>();
  return (input) => {
    const got = nameOf(input);
    let failure = byType.get(got);
    if (failure === undefined) {
      const advice = got === "FormData" || got === "URLSearchParams" ? "; use params" : "";
      const message = `expected ${withArticle(expected)}, got ${withArticle(got)}${advice}`;
      failure = leaf((path) => ({ code: "type", message, path, expected, got }), alternatives);
      byType.set(got, failure);
    }
    return failure;
  };
}

export const notAnObject = /* @__PURE__ */ typeFault("object", hostTypeName);
export const notAnArray = /* @__PURE__ */ typeFault("array");
export const notAString = /* @__PURE__ */ typeFault("string");

export function missingFault(key: Key): Failure {
  let message: string | undefined;
  return leaf((path) => {
    message ??= `${typeof key === "number" ? `item ${key}` : quote(key)} is required`;
    return { code: "missing", message, path, key };
  });
}

export const BYTE_ORDER_MARK = "\ufeff";

/** The first key of a CSV row keeps the file's byte order mark, unless the parser was told to drop it. */
export function blameMark(failure: Failure): Failure {
  return hinted(failure, "bom", "the input's key starts with a byte order mark");
}

export function formatFault(facts: FormatFacts, message: string): Failure {
  return leaf((path) => ({ code: "format", message, path, ...facts }));
}

export function customFault(message: unknown): Failure {
  if (typeof message === "string" && message !== "") return leaf((path) => ({ code: "custom", message, path }));
  return leaf((path) => ({ code: "custom", message: "is not valid", path, generic: true }));
}

/** A fault in emu's own words that has no code of its own. */
export function namedFault(name: string, message: string): Failure {
  return leaf((path) => ({ code: "custom", message, path, name, generic: true }));
}

export function depthFault(max: number): Failure {
  const message = `is nested too deeply (the limit is ${max} levels)`;
  return leaf((path) => ({ code: "too_deep", message, path, max }), undefined, FATAL);
}

function showConstant(constant: unknown): string {
  if (typeof constant === "string") return quote(constant);
  if (typeof constant === "bigint") return `${constant}n`;
  if (constant === null || (typeof constant !== "object" && typeof constant !== "function")) return String(constant);
  return isJson(constant) ? clip(JSON.stringify(constant)) : `a particular ${typeName(constant)}`;
}

export function constantFact(constant: unknown): Constant {
  if (constant === 0) return 0; // JSON has no -0
  const isScalar = constant === null || (typeof constant !== "object" && isJson(constant));
  return isScalar ? (constant as Constant) : showConstant(constant);
}

export function listAlternatives({ types, constants }: Alternatives): string {
  return `expected ${either([...types.map(withArticle), ...constants.map(showConstant)])}`;
}
