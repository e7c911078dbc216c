import { readKey, typeName } from "../../support/values.ts";
import { ANNOTATION, expand, isNothing, isSameJsonText, isUnknown, NOTHING } from "../algebra.ts";
import { intersect } from "../intersect.ts";
import type { JsonSchema } from "../types.ts";

// Strict modes have neither `not` nor `oneOf`, so a shape is narrowed until its answers no longer fit what they must not.

const propertyOf = ({ properties = {} }: JsonSchema, key: string): JsonSchema | undefined =>
  readKey(properties, key) as JsonSchema | undefined;

const isAmong = (constants: readonly unknown[], value: unknown): boolean =>
  constants.some((constant) => isSameJsonText(constant, value));

export const hasType = (value: unknown, type: string | undefined): boolean =>
  type === undefined || (type === "integer" ? Number.isInteger(value) : type === typeName(value));

/** Whether no answer to `shape` fits `other`, by its type, its constants, or a key that it has or lacks. */
function isApart(shape: JsonSchema, other: JsonSchema): boolean {
  if (shape.enum && other.enum) return !shape.enum.some((value) => isAmong(other.enum as unknown[], value));
  if (shape.type && other.type && shape.type !== other.type) return isNothing(intersect(shape, { type: other.type }));
  return (shape.required ?? []).some((key) => {
    const theirs = propertyOf(other, key);
    if (theirs === undefined) return other.additionalProperties === false;
    return isNothing(theirs) || isApart({ ...expand(propertyOf(shape, key) ?? {}), required: [] }, expand(theirs));
  });
}

function hasOnlyKeysOf({ properties, additionalProperties }: JsonSchema, other: JsonSchema): boolean {
  if (properties === undefined) return !additionalProperties;
  return Object.entries(properties).every(([key, mine]) => isNothing(mine) || propertyOf(other, key) !== undefined);
}

/** Whether every answer to `shape` fits `other`. An answer has no keys but those of `properties`. */
function isCovered(shape: JsonSchema, other: JsonSchema): boolean {
  return Object.entries(other).every(([keyword, bound]) => {
    if (bound === undefined || ANNOTATION.test(keyword)) return true;
    if (keyword === "type") return bound === shape.type || (bound === "number" && shape.type === "integer");
    if (keyword === "enum") return shape.enum?.every((value) => isAmong(bound as unknown[], value));
    if (keyword === "required") return (bound as string[]).every((key) => shape.required?.includes(key));
    if (keyword === "additionalProperties" || keyword === "patternProperties") return hasOnlyKeysOf(shape, other);
    if (keyword !== "properties") return isSameJsonText(bound, shape[keyword]);
    return Object.entries(bound as Record<string, JsonSchema>).every(([key, theirs]) => {
      const mine = propertyOf(shape, key);
      return mine === undefined || isNothing(mine) || isUnknown(theirs) || isCovered(expand(mine), expand(theirs));
    });
  });
}

/**
 * `shape`, narrowed so that its answers do not fit `other`, as far as that can be said. Without `{ required: ["b"] }`, an
 * object loses its optional key `b`.
 */
export function excluding(shape: JsonSchema, other: JsonSchema): JsonSchema {
  if (isNothing(shape) || isApart(shape, other)) return shape;
  if (isCovered(shape, other)) return NOTHING;
  if (shape.enum) {
    const kept = shape.enum.filter((value) => !isCovered({ type: typeName(value), enum: [value] }, other));
    return kept.length > 0 ? { ...shape, enum: kept } : NOTHING;
  }
  const spare = other.required?.filter((key) => !shape.required?.includes(key)) ?? [];
  const isAsked = (key: string) => !isNothing(propertyOf(shape, key) ?? NOTHING);
  if (spare.length === 0 || !spare.every(isAsked)) return shape;
  return { ...shape, properties: { ...shape.properties, [spare.at(-1) as string]: NOTHING } };
}
