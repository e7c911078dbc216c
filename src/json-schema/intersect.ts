import { mapValues, readKey } from "../support/values.ts";
import { ANNOTATION, anyOf, expand, isNothing, isSameJsonText, isUnknown, NOTHING, seesSiblings } from "./algebra.ts";
import type { JsonSchema } from "./types.ts";

/** Each union multiplies the options of an intersection. Beyond this many, it stays an `allOf`. */
const MAX_OPTIONS = 64;

const asSchema = (schema: JsonSchema | false = {}): JsonSchema => schema || NOTHING;

/** What both schemas accept, as one schema where possible: many tools cannot read an `allOf` of objects. */
export function intersect(first: JsonSchema, second: JsonSchema): JsonSchema {
  const [a, b] = [expand(first), expand(second)];
  if (isNothing(a) || isUnknown(b) || isSameJsonText(a, b)) return { ...(isUnknown(b) && b), ...first };
  if (isNothing(b) || isUnknown(a)) return intersect(second, first);
  const [mine, theirs] = [countOptions(a), countOptions(b)];
  if (mine * theirs === 0 || (mine > 1 && theirs > 1 && mine * theirs > MAX_OPTIONS)) return { allOf: [first, second] };
  if (a.type && b.type) return merge(a, b);
  const { anyOf: options = [], ...notes } = a.type ? b : a;
  return intersect(anyOf(options.map((option) => (a.type ? intersect(a, option) : intersect(option, b)))), notes);
}

/** Zero for a schema that cannot be merged with another, such as a reference to one that is still being written. */
function countOptions(schema: JsonSchema): number {
  if (schema.patternProperties || seesSiblings(schema)) return 0;
  return schema.type ? 1 : (schema.anyOf?.length ?? 0);
}

function merge(a: JsonSchema, b: JsonSchema): JsonSchema {
  if (a.type !== b.type && [a.type, b.type].sort().join() !== "integer,number") return NOTHING;
  const parts = a.type === "object" ? mergeKeys(a, b) : a.type === "array" ? mergeItems(a, b) : {};
  const merged: JsonSchema = { ...a, ...b, ...parts };
  const extra = [...(a.allOf ?? []), ...(b.allOf ?? [])];
  for (const [keyword, mine] of Object.entries(a)) {
    const theirs = b[keyword];
    if (theirs === undefined || keyword in parts || keyword === "allOf" || isSameJsonText(mine, theirs)) continue;
    if (keyword === "type") merged.type = "integer";
    else if (keyword === "enum")
      merged.enum = (mine as []).filter((one) => b.enum?.some((other) => isSameJsonText(one, other)));
    else if (/^min|Minimum/.test(keyword)) merged[keyword] = Math.max(mine as number, theirs as number);
    else if (/^max|Maximum/.test(keyword)) merged[keyword] = Math.min(mine as number, theirs as number);
    else if (!ANNOTATION.test(keyword)) extra.push({ type: a.type as string, [keyword]: mine });
  }
  if (merged.enum?.length === 0 || (merged.minItems as number) > (merged.maxItems as number)) return NOTHING;
  return extra.length > 0 ? { ...merged, allOf: extra } : merged;
}

function mergeKeys(a: JsonSchema, b: JsonSchema): JsonSchema {
  const under = ({ properties = {}, additionalProperties }: JsonSchema, key: string) =>
    asSchema((readKey(properties, key) as JsonSchema | undefined) ?? additionalProperties);
  const others = intersect(asSchema(a.additionalProperties), asSchema(b.additionalProperties));
  return {
    properties: mapValues({ ...a.properties, ...b.properties }, (_, key) => intersect(under(a, key), under(b, key))),
    required: [...new Set([...(a.required ?? []), ...(b.required ?? [])])],
    ...(!isUnknown(others) && { additionalProperties: !isNothing(others) && others }),
  };
}

function mergeItems(a: JsonSchema, b: JsonSchema): JsonSchema {
  const at = ({ prefixItems, items }: JsonSchema, index: number) => asSchema(prefixItems?.[index] ?? items);
  const both = (index: number) => intersect(at(a, index), at(b, index));
  const length = Math.max(a.prefixItems?.length ?? 0, b.prefixItems?.length ?? 0);
  return {
    ...(length > 0 && { prefixItems: Array.from({ length }, (_, index) => both(index)) }),
    ...((a.items ?? b.items) !== undefined && { items: both(length) }),
  };
}
