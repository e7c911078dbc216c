import type { Annotations } from "../../nodes/annotations.ts";
import type { Fields } from "../../support/values.ts";
import type { JsonSchema } from "../types.ts";
import type { Rules } from "./providers.ts";

/** The limits that apply to each type. `minLength` says nothing about a number. */
export const LIMITS_OF_TYPE: Readonly<Record<string, RegExp>> = {
  object: /^(m..Properties|dependent(Required|Schemas)|dependencies)$/,
  array: /^(m..Items|uniqueItems|contains|m..Contains)$/,
  string: /^(pattern|m..Length)$/,
  number: /^(m..imum|exclusiveM..imum|multipleOf)$/,
};

const OF_ANY_TYPE = /^(format|default|examples|not|if|then|else)$/;

function staysKeyword(keyword: string, value: unknown, type: unknown, rules: Rules): boolean {
  if (!rules.keywords.test(keyword)) return false;
  if (keyword === "format") return type === "string" && rules.formats.test(`${value}`);
  if (keyword === "pattern") return !rules.beyondPatterns?.test(`${value}`);
  return keyword !== "minItems" || (value as number) <= (rules.largestMinItems ?? Number.POSITIVE_INFINITY);
}

/** Whether it travels in another shape, as a tuple does, on which its own keywords would be wrong. */
function isReshaped({ type, prefixItems, maxItems, enum: constants }: JsonSchema): boolean {
  return type === "array" && (prefixItems !== undefined || maxItems === 0 || constants !== undefined);
}

/**
 * What the model is to know of a value besides its shape. What the provider does not take as a keyword goes in the
 * description, before the `remarks`.
 */
export function annotationsFor(schema: JsonSchema, rules: Rules, remarks: readonly string[]): Annotations {
  const { type, title, properties } = schema;
  const limits = isReshaped(schema) ? /^uniqueItems$/ : LIMITS_OF_TYPE[type === "integer" ? "number" : `${type}`];
  const keywords: Fields = title === undefined ? {} : { title };
  const notes: string[] = [];
  for (const [keyword, value] of [schema, ...(schema.allOf ?? [])].flatMap(Object.entries)) {
    // The range of `integer` tells a model nothing.
    if (value === undefined || (typeof value === "number" && Math.abs(value) === Number.MAX_SAFE_INTEGER)) continue;
    const isChoiceOfKeys = properties !== undefined && /^(any|one)Of$/.test(keyword);
    if (!limits?.test(keyword) && !OF_ANY_TYPE.test(keyword) && !isChoiceOfKeys) continue;
    if (staysKeyword(keyword, value, type, rules) && !(keyword in keywords)) keywords[keyword] = value;
    else notes.push(`${keyword}: ${JSON.stringify(value)}`);
  }
  const description = [schema.description, notes.join(", "), ...remarks].filter(Boolean).join("\n");
  return description ? { ...keywords, description } : keywords;
}
