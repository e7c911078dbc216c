import { mapValues } from "../support/values.ts";
import { expand } from "./algebra.ts";
import type { Dialect } from "./dialects.ts";
import { type Definitions, type JsonSchema, MAY_BE_UNDEFINED, type Side } from "./types.ts";

const HOLDS_SCHEMAS_BY_NAME = /^(properties|patternProperties|dependentSchemas|dependencies)$/;
const HOLDS_SCHEMAS = /^(a..Of|oneOf|not|if|then|else|contains|items|\w+(Items|Properties|Names|Schema))$/;

/** A copy with each schema directly inside it changed. Constants, defaults and examples are data, and stay. */
export function mapSubschemas(schema: JsonSchema, change: (inner: JsonSchema) => JsonSchema): JsonSchema {
  const visit = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(visit);
    return value && typeof value === "object" ? change(value as JsonSchema) : value;
  };
  return mapValues(schema, (value, keyword) => {
    if (HOLDS_SCHEMAS_BY_NAME.test(keyword)) return mapValues(value as JsonSchema, visit);
    return HOLDS_SCHEMAS.test(keyword) ? visit(value) : value;
  });
}

function isObjectOnly(schema: JsonSchema): boolean {
  const { type, anyOf } = expand(schema);
  return type === "object" || (anyOf?.every(isObjectOnly) ?? false);
}

/** Tool APIs want the type at the root. The branches have the keys, so tools that close an object must leave this one. */
function withObjectType(root: JsonSchema): JsonSchema {
  return root.type === undefined && isObjectOnly(root) ? { type: "object", additionalProperties: {}, ...root } : root;
}

/** The finished document: a fresh tree in the dialect, with the definitions that it refers to. */
export function publish(
  root: JsonSchema,
  definitions: Definitions,
  side: Side,
  { $schema, section, rewrite }: Dialect,
): Record<string, unknown> {
  const used = new Set<string>();

  // Whether a recursive output can be `undefined` was not known yet inside its own definition.
  const mayBeUndefined = (schema: JsonSchema = {}): boolean | undefined =>
    schema[MAY_BE_UNDEFINED] ??
    (schema.$ref ? mayBeUndefined(definitions.get(schema.$ref)) : schema.anyOf?.some(mayBeUndefined));

  const finish = (source: JsonSchema = {}): JsonSchema => {
    const schema = rewrite(source);
    if (schema.$ref) used.add(schema.$ref);
    const required = schema.required?.filter((key) => side === "input" || !mayBeUndefined(schema.properties?.[key]));
    // OpenAPI 3.0 allows no empty `required`.
    return { ...mapSubschemas(schema, finish), required: required?.length ? required : undefined };
  };

  // The root is always inline: OpenAPI parameters and MCP tools are read from its own `properties`.
  const document: JsonSchema = { $schema, ...finish(withObjectType(expand(root))) };
  const entries: [name: unknown, schema: JsonSchema][] = [];
  for (const $ref of used) entries.push([$ref.split("/")[2], finish(definitions.get($ref))]);
  if (entries.length > 0) document[section] = Object.fromEntries(entries);
  return JSON.parse(JSON.stringify(document));
}
