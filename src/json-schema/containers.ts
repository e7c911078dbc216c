import type { NodeOf } from "../nodes/node.ts";
import { isOptional } from "../nodes/questions.ts";
import { keepsInput } from "../nodes/wrappers.ts";
import { anyOf, expand, isUnknown, objectSchema } from "./algebra.ts";
import { intersect } from "./intersect.ts";
import { type JsonSchema, MAY_BE_UNDEFINED, type SchemaWriter } from "./types.ts";

export function shapeSchema(
  { inner: rest, children, parts: { keys, unknownKeys, droppedKeys } }: NodeOf<"object">,
  { side, write }: SchemaWriter,
): JsonSchema {
  const fields = children.map((child, index) => {
    const schema = write(child);
    const mayLack =
      side === "input" ? isOptional(child) : (schema[MAY_BE_UNDEFINED] ?? (isUnknown(schema) && isOptional(child)));
    return [keys[index] as string, schema, !mayLack] as const;
  });
  // That other keys are kept is spelled out, since some tools close an object that does not say so.
  const others = unknownKeys?.name === "keep" && (rest ? write(rest) : {});
  const ignored = rest && side === "input" ? droppedKeys.filter((key) => !keys.includes(key)) : [];
  const schema = objectSchema([...fields, ...ignored.map((key) => [key, {}, false] as const)]);
  return { ...schema, ...(unknownKeys && { additionalProperties: others }) };
}

/** Keys are text, so `integer.check(min(1))` becomes the pattern of any integer, without its limit. */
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
  { children: [key, value], parts: skip }: NodeOf<"record" | "mapOf">,
  { side, write }: SchemaWriter,
): JsonSchema {
  if (skip && side === "input") return { type: "object", additionalProperties: {} };
  const names = side === "input" || keepsInput(key, "whole") ? namesFor(write(key)) : {};
  const saysMore = Object.keys(names).some((keyword) => keyword !== "type");
  return { type: "object", ...(saysMore && { propertyNames: names }), additionalProperties: write(value) };
}

export function tupleSchema({ children, parts }: NodeOf<"tuple">, { write }: SchemaWriter): JsonSchema {
  const prefixItems = children.map(write);
  const items = parts.hasRest && prefixItems.pop();
  return {
    type: "array",
    ...(prefixItems.length > 0 && { prefixItems }),
    minItems: parts.minLength,
    ...(items ? { items } : { maxItems: prefixItems.length }),
  };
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
  const sent =
    parts.skipsBlank || parts.skip ? {} : parts.separator === undefined ? item : anyOf([item, { type: "string" }]);
  const propertyNames = { type: "string", pattern: "^\\d{1,15}$" };
  return anyOf([{ type: "array", items: sent }, sent, { type: "object", propertyNames, additionalProperties: sent }]);
}
