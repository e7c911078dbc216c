import { isJson, mapValues, readKey, typeName } from "../values.ts";
import type { JsonSchema, Side } from "./types.ts";

/** Marks an output that can be `undefined`, so that its key is not `required`. It never reaches the result. */
const ABSENT = /* @__PURE__ */ Symbol.for("emu-decode.absent");

export const NOTHING: JsonSchema = { not: {} };

export const mayBeAbsent = (schema: JsonSchema): JsonSchema => ({ ...schema, [ABSENT]: true });
export const alwaysPresent = (schema: JsonSchema): JsonSchema => ({ ...schema, [ABSENT]: false });
export const isAbsentAtTimes = (schema: JsonSchema): boolean => schema[ABSENT] === true;
export const isUnknown = (schema: JsonSchema): boolean => Object.keys(schema).length === 0;

const isNothing = (schema: JsonSchema): boolean => schema.not !== undefined && isUnknown(schema.not as JsonSchema);
const hasOnly = (schema: JsonSchema, ...keywords: string[]): boolean =>
  Object.keys(schema).every((k) => keywords.includes(k));
const isEnum = (schema: JsonSchema): boolean => schema.enum !== undefined && hasOnly(schema, "type", "enum");
const distinct = <T>(values: readonly T[]): T[] => [...new Map(values.map((v) => [JSON.stringify(v), v])).values()];

export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const options: JsonSchema[] = [];
  for (const option of distinct(schemas.flatMap((s) => (s.anyOf && hasOnly(s, "anyOf") ? s.anyOf : s)))) {
    const index = isEnum(option) ? options.findIndex((other) => isEnum(other) && other.type === option.type) : -1;
    if (index >= 0) options[index] = { ...option, enum: distinct([options[index]?.enum, option.enum].flat()) };
    else if (!isNothing(option)) options.push(option);
  }
  const union = options.some(isUnknown) ? {} : options.length > 1 ? { anyOf: options } : (options[0] ?? NOTHING);
  return schemas.some(isAbsentAtTimes) ? mayBeAbsent(union) : union;
}

/** No JSON input equals a constant that is not JSON; as an output, such a constant cannot be described. */
export function constantSchema(constants: readonly unknown[], side: Side): JsonSchema {
  return anyOf(
    constants.map((constant) => {
      if (constant === undefined) return mayBeAbsent(NOTHING);
      if (constant === null) return { type: "null" };
      if (isJson(constant)) return { type: typeName(constant), enum: [constant] };
      return side === "input" ? NOTHING : {};
    }),
  );
}

export function objectSchema(
  fields: readonly (readonly [key: string, schema: JsonSchema, isRequired: boolean])[],
): JsonSchema {
  const required = fields.filter(([, , isRequired]) => isRequired).map(([key]) => key);
  const properties = Object.fromEntries(fields.map(([key, schema]) => [key, schema]));
  return required.length > 0 ? { type: "object", properties, required } : { type: "object", properties };
}

/** Whether the value is sure to satisfy the schema. It answers `false` where it cannot tell. */
export function admits(schema: JsonSchema, value: unknown): boolean {
  const type = schema.type === "integer" && Number.isInteger(value) ? "integer" : typeName(value);
  return Object.entries(schema).every(([keyword, bound]) => {
    if (keyword === "type") return bound === type;
    if (keyword === "enum") return schema.enum?.includes(value);
    if (keyword === "anyOf") return schema.anyOf?.some((option) => admits(option, value));
    if (keyword === "minimum") return (value as number) >= (bound as number);
    if (keyword === "maximum") return (value as number) <= (bound as number);
    if (keyword === "items") return Array.isArray(value) && value.every((item) => admits(bound as JsonSchema, item));
    return ANNOTATION.test(keyword);
  });
}

const ANNOTATION = /^(title|description|examples|deprecated|default)$/;

/** What both schemas accept, as one schema where possible: many tools cannot read an `allOf` of objects. */
export function intersect(a: JsonSchema, b: JsonSchema): JsonSchema {
  if (isNothing(a) || isNothing(b)) return NOTHING;
  if (isUnknown(a) || isUnknown(b)) return { ...a, ...b };
  if (a.$ref || b.$ref) return a.$ref === b.$ref ? a : { allOf: [a, b] };
  for (const [{ anyOf: options, ...rest }, other] of [
    [a, b],
    [b, a],
  ] as const) {
    if (options && !rest.type) return intersect(anyOf(options.map((option) => intersect(option, other))), rest);
  }
  const types = [...new Set([a.type, b.type])].filter(Boolean).sort().join();
  if (types.includes(",") && types !== "integer,number") return NOTHING;
  const merged: JsonSchema = { ...b, ...a, ...mergeKeys(a, b), ...mergeItems(a, b) };
  for (const [keyword, mine] of Object.entries(a)) {
    const theirs = b[keyword];
    if (theirs === undefined || STRUCTURE.test(keyword) || ANNOTATION.test(keyword)) continue;
    if (keyword === "type") merged.type = types.split(",")[0] as string;
    else if (/^min|Minimum/.test(keyword)) merged[keyword] = Math.max(mine as number, theirs as number);
    else if (/^max|Maximum/.test(keyword)) merged[keyword] = Math.min(mine as number, theirs as number);
    else if (keyword === "allOf") merged.allOf = [...(merged.allOf ?? []), ...(b.allOf ?? [])];
    else if (JSON.stringify(mine) !== JSON.stringify(theirs))
      merged.allOf = [...(merged.allOf ?? []), { [keyword]: theirs }];
  }
  return merged;
}

const STRUCTURE = /^(properties|required|additionalProperties|prefixItems|items)$/;

function mergeKeys(a: JsonSchema, b: JsonSchema): JsonSchema {
  if (a.type !== "object" || b.type !== "object") return {};
  const others = ({ additionalProperties = {} }: JsonSchema) => additionalProperties || NOTHING;
  const under = (schema: JsonSchema, key: string) =>
    (readKey(schema.properties ?? {}, key) as JsonSchema) ?? others(schema);
  const required = [...new Set([...(a.required ?? []), ...(b.required ?? [])])];
  const rest = intersect(others(a), others(b));
  return {
    properties: mapValues({ ...a.properties, ...b.properties }, (_, key) => intersect(under(a, key), under(b, key))),
    ...(required.length > 0 && { required }),
    ...(!isUnknown(rest) && { additionalProperties: !isNothing(rest) && rest }),
  };
}

function mergeItems(a: JsonSchema, b: JsonSchema): JsonSchema {
  const at = (schema: JsonSchema, index: number) => schema.prefixItems?.[index] ?? schema.items ?? {};
  const length = Math.max(a.prefixItems?.length ?? 0, b.prefixItems?.length ?? 0);
  return {
    ...(length > 0 && { prefixItems: Array.from({ length }, (_, index) => intersect(at(a, index), at(b, index))) }),
    ...(a.items && b.items && { items: intersect(a.items, b.items) }),
  };
}
