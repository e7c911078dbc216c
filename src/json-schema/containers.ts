import type { NodeOf } from "../nodes/node.ts";
import { keepsInput } from "../nodes/passage.ts";
import { isOptional } from "../nodes/questions.ts";
import { anyOf, expand, isAbsentAtTimes, isUnknown, objectSchema } from "./algebra.ts";
import { intersect } from "./intersect.ts";
import type { JsonSchema, SchemaWriter } from "./types.ts";

export function shapeSchema(
  { children, parts: { keys, unknownKeys } }: NodeOf<"object">,
  { side, write }: SchemaWriter,
): JsonSchema {
  const fields = children.map((child, index) => {
    const schema = write(child);
    const mayLack =
      side === "input" ? isOptional(child) : (isAbsentAtTimes(schema) ?? (isUnknown(schema) && isOptional(child)));
    return [keys[index] as string, schema, !mayLack] as const;
  });
  // That other keys are kept is spelled out, since some tools close an object that does not say so.
  return { ...objectSchema(fields), ...(unknownKeys && { additionalProperties: unknownKeys.name === "keep" && {} }) };
}

/** A key that is a number is spelled as text, so its limits cannot be told. */
function namesFor(schema: JsonSchema): JsonSchema {
  const numerals = (expand(schema).anyOf ?? [expand(schema)]).flatMap((option): JsonSchema[] => {
    if (option.type !== "number" && option.type !== "integer") return [];
    if (option.enum) return [{ type: "string", enum: option.enum.map(String) }];
    return [{ type: "string", pattern: option.type === "integer" ? "^(0|-?[1-9]\\d*)$" : "^-?\\d[\\d.e+-]*$" }];
  });
  const text = intersect(schema, { type: "string" });
  return numerals.length > 0 ? anyOf([text, ...numerals]) : text;
}

export function entriesSchema(
  { children: [key, value] }: NodeOf<"record" | "mapOf">,
  { side, write }: SchemaWriter,
): JsonSchema {
  const names = side === "input" || keepsInput(key, "whole") ? namesFor(write(key)) : {};
  const saysMore = Object.keys(names).some((keyword) => keyword !== "type");
  return { type: "object", ...(saysMore && { propertyNames: names }), additionalProperties: write(value) };
}

export function tupleSchema({ children }: NodeOf<"tuple">, { write }: SchemaWriter): JsonSchema {
  const { length } = children;
  return { type: "array", ...(length > 0 && { prefixItems: children.map(write) }), minItems: length, maxItems: length };
}

/** Beyond this, spelling out every position before an index would make the schema absurdly long. */
const DESCRIBED_POSITIONS = 100;

export function indexSchema({ inner, parts: index }: NodeOf<"index">, { side, write }: SchemaWriter): JsonSchema {
  const item = write(inner);
  if (side === "output") return item;
  const isDescribed = index >= 0 && index < DESCRIBED_POSITIONS && !isUnknown(item);
  return {
    type: "array",
    ...(isDescribed && { prefixItems: [...Array.from({ length: index }, () => ({})), item] }),
    ...(!isOptional(inner) && { minItems: index < 0 ? -index : index + 1 }),
  };
}

export function listSchema({ inner, parts }: NodeOf<"list">, { side, write }: SchemaWriter): JsonSchema {
  const item = write(inner);
  if (side === "output") return { type: "array", items: item };
  // Text that is split need not be an item itself, and a blank row need not be one at all.
  const sent = parts.skipsBlank ? {} : parts.separator === undefined ? item : anyOf([item, { type: "string" }]);
  const propertyNames = { type: "string", pattern: "^\\d{1,15}$" };
  return anyOf([{ type: "array", items: sent }, sent, { type: "object", propertyNames, additionalProperties: sent }]);
}
