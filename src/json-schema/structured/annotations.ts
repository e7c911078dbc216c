import type { Annotations } from "../../nodes/annotations.ts";
import type { Fields } from "../../support/values.ts";
import type { JsonSchema } from "../types.ts";

/** The formats that the strict modes of all providers know. */
const FORMATS = /^(date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/;

/** Lookarounds, back references and word boundaries, which their grammars cannot follow. */
const BEYOND_GRAMMARS = /\(\?<?[=!]|\\[1-9bBk]/;

const KEYWORDS = /^(title|minimum|maximum|exclusiveM..imum|multipleOf|m..Length|m..Items)$/;
const IN_DESCRIPTION = /^(format|pattern|default|examples|uniqueItems|m..Properties)$/;

function staysKeyword(keyword: string, value: unknown): boolean {
  if (keyword === "format") return FORMATS.test(`${value}`);
  return keyword === "pattern" ? !BEYOND_GRAMMARS.test(`${value}`) : KEYWORDS.test(keyword);
}

/** What the model is to know of a value besides its shape. What no strict mode takes as a keyword goes in the description. */
export function annotationsFor(schema: JsonSchema, keepsLimits = true): Annotations {
  const keywords: Fields = {};
  const described: string[] = [];
  for (const [keyword, value] of [schema, ...(schema.allOf ?? [])].flatMap(Object.entries)) {
    if (value === undefined) continue;
    // The range of `integer` tells a model nothing.
    if (typeof value === "number" && Math.abs(value) === Number.MAX_SAFE_INTEGER) continue;
    if (staysKeyword(keyword, value) && !(keyword in keywords) && (keepsLimits || keyword === "title"))
      keywords[keyword] = value;
    else if (IN_DESCRIPTION.test(keyword) || (keepsLimits && KEYWORDS.test(keyword)))
      described.push(`${keyword}: ${JSON.stringify(value)}`);
  }
  const description = [schema.description, described.join(", ")].filter(Boolean).join("\n");
  return description ? { ...keywords, description } : keywords;
}
