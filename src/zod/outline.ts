import * as z from "zod/v4";
import type { JsonSchema, Side } from "../json-schema/types.ts";
import { writeSchema } from "../json-schema/writer.ts";
import type { Node } from "../nodes/node.ts";
import { isReference } from "../support/values.ts";
import { freeName } from "./json-schema.ts";

// OpenAPI generators do not ask a schema for its JSON Schema, but walk Zod's own types. So they get those types, made
// from the decoder's JSON Schema, and write them in the version of OpenAPI that was asked for. None of them validates.

type Outline = (schema: JsonSchema) => z.ZodType;

/** The keywords for which the types stand. */
const STRUCTURAL = new Set(
  `$schema $defs $ref type enum const anyOf allOf properties required additionalProperties propertyNames items prefixItems
  minimum maximum exclusiveMinimum exclusiveMaximum contentMediaType`.split(/\s+/),
);

/** Components share one space of names in a document, whichever decoder they come from. */
const componentNames = /* @__PURE__ */ new Map<string, string>();

/** Makes a component of the schema, if Zod has been extended for OpenAPI. */
export function asComponent<Schema extends z.ZodType>(schema: Schema, name: string): Schema {
  return (schema as { openapi?: (name: string) => Schema }).openapi?.(name) ?? schema;
}

/** A number's bounds, as checks: OpenAPI 3.0 and 3.1 spell the open ones differently. */
function ofNumber(schema: JsonSchema): z.ZodType {
  const {
    minimum,
    maximum,
    exclusiveMinimum: above,
    exclusiveMaximum: below,
  } = schema as Record<string, number | undefined>;
  let number = schema.type === "integer" ? z.number().int() : z.number();
  if (above !== undefined && above >= (minimum ?? above)) number = number.gt(above);
  else if (minimum !== undefined) number = number.min(minimum);
  if (below !== undefined && below <= (maximum ?? below)) return number.lt(below);
  return maximum === undefined ? number : number.max(maximum);
}

function ofObject(
  { properties = {}, required = [], additionalProperties: others }: JsonSchema,
  outline: Outline,
): z.ZodType {
  const field = (key: string, schema: JsonSchema) =>
    required.includes(key) ? outline(schema) : outline(schema).optional();
  const object = z.object(
    Object.fromEntries(Object.entries(properties).map(([key, schema]) => [key, field(key, schema)])),
  );
  if (others === undefined) return object;
  return others === false ? object.strict() : object.catchall(outline(others));
}

function ofArray({ prefixItems, items }: JsonSchema, outline: Outline): z.ZodType {
  if (prefixItems === undefined) return z.array(outline(items || {}));
  const tuple = z.tuple(prefixItems.map(outline) as [z.ZodType]);
  return items ? tuple.rest(outline(items)) : tuple;
}

function ofType(schema: JsonSchema, outline: Outline): z.ZodType | undefined {
  const constants = "const" in schema ? [schema.const] : schema.enum;
  if (constants?.some(isReference)) return z.unknown().meta({ enum: constants });
  if (constants?.every((constant) => typeof constant === "string")) return z.enum(constants as string[]);
  if (constants) return z.union(constants.map((constant) => z.literal(constant as string)));
  if (schema.type === "number" || schema.type === "integer") return ofNumber(schema);
  if (schema.type === "object") return ofObject(schema, outline);
  if (schema.type === "array") return ofArray(schema, outline);
  if (schema.type === "string") return z.string();
  if (schema.type === "boolean") return z.boolean();
  return schema.type === "null" ? z.null() : undefined;
}

/** `email()` gives a choice between a format and a pattern. Generators of clients do better with the one type. */
function withSharedType(schema: JsonSchema): JsonSchema {
  const isText = ({ type, enum: values, const: value }: JsonSchema) =>
    type === "string" && !values && value === undefined;
  return schema.anyOf?.every(isText) ? { ...schema, type: "string" } : schema;
}

function ofChoice(options: readonly JsonSchema[], outline: Outline): z.ZodType {
  const [only, ...more] = options.filter(({ type }) => type !== "null");
  if (only && more.length === 0 && options.length === 2) return outline(only).nullable();
  return z.union(options.map(outline));
}

/** The decoder's JSON Schema as Zod's types. */
export function outlineOf(node: Node, side: Side): z.ZodType {
  const document = writeSchema(node, side, { target: "draft-2020-12" }) as JsonSchema;
  const definitions = Object.entries((document.$defs ?? {}) as Record<string, JsonSchema>);
  const components = new Map<unknown, z.ZodType>();
  const outline: Outline = (given) => {
    const schema = withSharedType(given);
    const { anyOf, allOf = [], $ref } = schema;
    const isChoice = anyOf !== undefined && schema.type !== "string";
    const notes = Object.entries(schema).filter(
      ([keyword]) => !STRUCTURAL.has(keyword) || (keyword === "anyOf" && !isChoice),
    );
    // The root of a union of objects has a type, and no keys.
    const own = isChoice && !schema.properties ? undefined : ofType(schema, outline);
    const [first = z.unknown(), ...others] = [
      own ?? [],
      components.get($ref) ?? [],
      isChoice ? ofChoice(anyOf, outline) : [],
      allOf.map(outline),
    ].flat();
    const whole = others.reduce<z.ZodType>((all, next) => all.and(next), first);
    return notes.length > 0 ? whole.meta(Object.fromEntries(notes)) : whole;
  };
  for (const [wanted, schema] of definitions) {
    let made: z.ZodType | undefined;
    const name = freeName(componentNames, wanted, JSON.stringify(schema));
    const component = z.lazy(() => {
      made ??= outline(schema);
      return made;
    });
    components.set(`#/$defs/${wanted}`, asComponent(component, name));
  }
  return outline(document);
}
