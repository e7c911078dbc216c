import { deepCopy, mapValues } from "../values.ts";
import { anyOf } from "./algebra.ts";
import type { JsonSchema } from "./types.ts";

type Rewrite = (schema: JsonSchema) => JsonSchema;

/** Copies a schema, leaving out what is `undefined` and applying `rewrite` to every schema in it. */
function transform(schema: JsonSchema, rewrite: Rewrite): JsonSchema {
  const visit = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(visit) : value && transform(value as JsonSchema, rewrite);
  const copy = mapValues(rewrite(schema), (value, keyword) => {
    if (/^(properties|\$defs|definitions)$/.test(keyword)) return value && mapValues(value as JsonSchema, visit);
    return /^(a..Of|not|items|\w+Items|additionalProperties|propertyNames)$/.test(keyword) && typeof value === "object"
      ? visit(value)
      : deepCopy(value);
  });
  return Object.fromEntries(Object.entries(copy).filter(([, value]) => value !== undefined));
}

function pointer(section: string, name: unknown): string {
  return `#/${section}/${encodeURIComponent(`${name}`.replaceAll("~", "~0").replaceAll("/", "~1"))}`;
}

function withConst({ enum: values, ...schema }: JsonSchema): JsonSchema {
  if (values === undefined) return schema;
  return values.length === 1 ? { ...schema, const: values[0] } : { ...schema, enum: values };
}

function withDefinitions({ $ref, $defs, ...rest }: JsonSchema): JsonSchema {
  if ($ref === undefined) return { ...rest, definitions: $defs };
  // Before 2019-09, whatever stands beside a `$ref` is ignored.
  return Object.keys(rest).length > 0 || $defs
    ? { ...rest, allOf: [{ $ref }], definitions: $defs }
    : { $ref: pointer("definitions", $ref) };
}

function toDraft2020(schema: JsonSchema): JsonSchema {
  return withConst(schema.$ref === undefined ? schema : { ...schema, $ref: pointer("$defs", schema.$ref) });
}

function toDraft07({ prefixItems, ...schema }: JsonSchema): JsonSchema {
  return withConst(
    withDefinitions(prefixItems ? { ...schema, items: prefixItems as never, additionalItems: schema.items } : schema),
  );
}

function toOpenApi30(source: JsonSchema): JsonSchema {
  const { prefixItems, propertyNames: _names, contentMediaType: _media, examples, ...schema } = source;
  const [other, ...more] = schema.anyOf?.filter((option) => option.type !== "null") ?? [];
  if (other?.type && !other.anyOf && more.length === 0 && !schema.type) {
    const { anyOf: _, ...notes } = source;
    return toOpenApi30({ ...other, ...notes, nullable: true, ...(other.enum && { enum: [...other.enum, null] }) });
  }
  // `nullable` counts only beside a `type`.
  if (schema.type === "null") Object.assign(schema, { type: "string", nullable: true, enum: [null] });
  if (schema.type === "array") {
    const isClosed = schema.maxItems === prefixItems?.length;
    schema.items = prefixItems ? (isClosed ? anyOf(prefixItems) : {}) : (schema.items ?? {});
  }
  for (const [bound, exclusive, sign] of [
    ["minimum", "exclusiveMinimum", 1],
    ["maximum", "exclusiveMaximum", -1],
  ] as const) {
    const limit = schema[exclusive] as number | undefined;
    if (limit === undefined) continue;
    const isTighter = !(sign * (schema[bound] as number) > sign * limit);
    Object.assign(schema, isTighter ? { [bound]: limit, [exclusive]: true } : { [exclusive]: undefined });
  }
  return withDefinitions(examples ? { ...schema, example: (examples as unknown[])[0] } : schema);
}

export function toDialect(schema: JsonSchema, target: unknown): Record<string, unknown> {
  switch (target) {
    case "draft-2020-12":
      return { $schema: "https://json-schema.org/draft/2020-12/schema", ...transform(schema, toDraft2020) };
    case "draft-07":
      return { $schema: "http://json-schema.org/draft-07/schema#", ...transform(schema, toDraft07) };
    case "openapi-3.0":
      return transform(schema, toOpenApi30);
    default:
      throw new TypeError(
        `emu: unknown JSON Schema target ${String(target)}; use draft-2020-12, draft-07 or openapi-3.0`,
      );
  }
}
