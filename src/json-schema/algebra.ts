import { isJson, typeName } from "../support/values.ts";
import { DEFINITION, type JsonSchema, MAY_BE_UNDEFINED, type Side } from "./types.ts";

export const NOTHING: JsonSchema = { not: {} };
export const ANNOTATION = /^(title|description|examples|deprecated|default|readOnly|writeOnly|\$comment|x-.*)$/;

/** Notes whether the output can be `undefined`. */
export function orUndefined(schema: JsonSchema, mayBeUndefined = true): JsonSchema {
  return { ...schema, [MAY_BE_UNDEFINED]: mayBeUndefined };
}

/** Puts a reference's definition in its place. */
export function expand(schema: JsonSchema): JsonSchema {
  const { $ref: _, [DEFINITION]: definition, ...rest } = schema;
  return definition ? { ...expand(definition), ...rest } : schema;
}

/** Whether every value passes, as with `{}` and `{ title: "Any" }`. */
export function isUnknown(schema: JsonSchema): boolean {
  return Object.keys(expand(schema)).every((keyword) => ANNOTATION.test(keyword));
}

export function isNothing({ not }: JsonSchema): boolean {
  return not !== undefined && isUnknown(not as JsonSchema);
}

export function distinct(values: readonly unknown[]): unknown[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}

export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const byContent = new Map<string, JsonSchema>();
  for (const option of schemas.flatMap(
    (schema) => (Object.keys(schema).join() === "anyOf" && schema.anyOf) || schema,
  )) {
    // `{ enum: ["a"] }` and `{ enum: ["b"] }` become `{ enum: ["a", "b"] }`.
    const content = JSON.stringify({ ...option, enum: option.enum && [] });
    const earlier = byContent.get(content)?.enum;
    if (!isNothing(option)) byContent.set(content, earlier ? { ...option, enum: earlier.concat(option.enum) } : option);
  }
  const options = [...byContent.values()].map((option) =>
    option.enum ? { ...option, enum: distinct(option.enum) } : option,
  );
  const union = options.find(isUnknown) ?? (options.length > 1 ? { anyOf: options } : (options[0] ?? NOTHING));
  return { ...union, [MAY_BE_UNDEFINED]: schemas.some((schema) => schema[MAY_BE_UNDEFINED]) || undefined };
}

/** A constant that is not JSON, such as `1n`, is `{ not: {} }` as an input and `{}` as an output. */
export function constantSchema(constants: readonly unknown[], side: Side): JsonSchema {
  return anyOf(
    constants.map((constant) => {
      if (constant === undefined) return orUndefined(NOTHING);
      if (constant === null) return { type: "null" };
      if (isJson(constant)) return { type: typeName(constant), enum: [constant] };
      return side === "input" ? NOTHING : {};
    }),
  );
}

type Property = readonly [key: string, schema: JsonSchema, isRequired: boolean];

export function objectSchema(properties: readonly Property[]): JsonSchema {
  const required = properties.filter(([, , isRequired]) => isRequired).map(([key]) => key);
  return { type: "object", properties: Object.fromEntries(properties), required };
}

/** A key of an output that is left out when its value is `undefined`, which any unknown value may be. */
export function computedProperty(key: string, schema: JsonSchema): Property {
  return [key, schema, !schema[MAY_BE_UNDEFINED] && !isUnknown(schema)];
}

/** Whether the value is sure to satisfy the schema. It answers `false` where it cannot tell. */
export function surelyAccepts(schema: JsonSchema, value: unknown): boolean {
  return Object.entries(expand(schema)).every(([keyword, bound]) => {
    if (keyword === "type") return bound === "integer" ? Number.isInteger(value) : bound === typeName(value);
    if (keyword === "enum") return (bound as unknown[]).includes(value);
    if (keyword === "anyOf") return (bound as JsonSchema[]).some((option) => surelyAccepts(option, value));
    if (keyword === "minimum") return (value as number) >= (bound as number);
    if (keyword === "maximum") return (value as number) <= (bound as number);
    if (keyword === "items") return Array.isArray(value) && value.length === 0;
    return ANNOTATION.test(keyword);
  });
}

/** Whether the schema applies others to the same value, whatever its type. */
export function hasLogic(schema: JsonSchema): boolean {
  return Object.keys(schema).some((keyword) => /^(a..Of|oneOf|not|if)$/.test(keyword));
}

/** Whether the schema has a keyword whose verdict depends on what stands beside it. */
export function seesSiblings(schema: JsonSchema): boolean {
  return "unevaluatedProperties" in schema || "unevaluatedItems" in schema;
}

/** Stricter than `equalsConstant`: the order of keys counts. Notes and keywords set to `undefined` do not. */
export function isSameJsonText(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

export function stepsOfPointer(pointer: string): string[] {
  const [, ...steps] = pointer.split("/");
  return steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}
