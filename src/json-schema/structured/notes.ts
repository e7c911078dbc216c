import type { Annotations } from "../../nodes/annotations.ts";
import type { Fields } from "../../support/values.ts";
import type { JsonSchema } from "../types.ts";

/** The formats that the strict modes of all providers know. */
const FORMATS = /^(date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/;

/** Lookarounds, back references and word boundaries, which their grammars cannot follow. */
const BEYOND_GRAMMARS = /\(\?<?[=!]|\\[1-9bBk]/;

const CARRIED = /^(title|minimum|maximum|exclusiveM..imum|multipleOf|m..Length|m..Items)$/;
const TOLD = /^(format|pattern|default|examples|uniqueItems|m..Properties)$/;

function isCarried(keyword: string, value: unknown): boolean {
  if (keyword === "format") return FORMATS.test(`${value}`);
  return keyword === "pattern" ? !BEYOND_GRAMMARS.test(`${value}`) : CARRIED.test(keyword);
}

/** What the model is to know of a value besides its shape. What no strict mode takes as a keyword goes in the description. */
export function notesOf(schema: JsonSchema, carriesLimits = true): Annotations {
  const notes: Fields = {};
  const told: string[] = [];
  for (const [keyword, value] of [schema, ...(schema.allOf ?? [])].flatMap(Object.entries)) {
    // The range of `integer` tells a model nothing.
    if (typeof value === "number" && Math.abs(value) === Number.MAX_SAFE_INTEGER) continue;
    if (isCarried(keyword, value) && !(keyword in notes) && (carriesLimits || keyword === "title"))
      notes[keyword] = value;
    else if (TOLD.test(keyword) || (carriesLimits && CARRIED.test(keyword)))
      told.push(`${keyword}: ${JSON.stringify(value)}`);
  }
  const description = [schema.description, told.join(", ")].filter(Boolean).join("\n");
  return description ? { ...notes, description } : notes;
}
