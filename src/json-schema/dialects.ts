import { anyOf, hasLogic } from "./algebra.ts";
import type { JsonSchema } from "./types.ts";

export interface Dialect {
  readonly $schema?: string;
  /** The keyword that holds the definitions. */
  readonly section: string;
  /** Translates one schema from 2020-12, and leaves those inside it for later. */
  readonly rewrite: (schema: JsonSchema) => JsonSchema;
}

/** With `const: undefined`, a schema keeps its `enum` of one value. */
function withConst(schema: JsonSchema): JsonSchema {
  const { enum: values, ...rest } = schema;
  return values?.length === 1 && !("const" in rest) ? { ...rest, const: values[0] } : schema;
}

/** Before 2019-09, whatever stands beside a `$ref` is ignored. */
function withLoneRef(schema: JsonSchema): JsonSchema {
  const { $ref, ...rest } = schema;
  return $ref && Object.keys(rest).length > 0 ? { ...rest, allOf: [{ $ref }, ...(rest.allOf ?? [])] } : schema;
}

function toDraft07({ prefixItems, dependentRequired, dependentSchemas, ...schema }: JsonSchema): JsonSchema {
  for (const dependencies of [dependentRequired, dependentSchemas])
    if (dependencies) schema.allOf = [...(schema.allOf ?? []), { dependencies }];
  const positions = prefixItems && { items: prefixItems as never, additionalItems: schema.items };
  return withLoneRef(withConst({ ...schema, ...positions }));
}

/** OpenAPI 3.0 has no type `null`, only `nullable` beside another type. */
function withNullable(schema: JsonSchema): JsonSchema {
  if (schema.type === "null") return { ...schema, type: "string", nullable: true, enum: [null] };
  const { anyOf: options, ...notes } = schema;
  const other = options?.find((option) => option.type !== "null");
  if (options?.length !== 2 || !other?.type || !options.some((option) => option.type === "null")) return schema;
  // `nullable` widens only the `type` beside it, and an `allOf` there would still refuse `null`.
  if (hasLogic(other)) return schema;
  return { ...other, ...notes, nullable: true, ...(other.enum && { enum: [...other.enum, null] }) };
}

/** In OpenAPI 3.0, `exclusive` is a flag on `bound`, so only the tighter of the two stays. */
function flagBound(schema: JsonSchema, bound: string, exclusive: string, tighter: typeof Math.max): void {
  const limit = schema[exclusive] as number | undefined;
  if (limit === undefined) return;
  schema[bound] = tighter(limit, (schema[bound] as number | undefined) ?? limit);
  schema[exclusive] = schema[bound] === limit || undefined;
}

function toOpenApi30(source: JsonSchema): JsonSchema {
  const { prefixItems, examples, propertyNames: _names, contentMediaType: _media, ...schema } = withNullable(source);
  if (schema.type === "array") {
    const isClosed = prefixItems && schema.maxItems === prefixItems.length;
    schema.items = anyOf(isClosed ? prefixItems : [...(prefixItems ?? []), schema.items || {}]);
  }
  if (examples) schema.example = (examples as unknown[])[0];
  flagBound(schema, "minimum", "exclusiveMinimum", Math.max);
  flagBound(schema, "maximum", "exclusiveMaximum", Math.min);
  return withLoneRef(schema);
}

export function dialectOf(target: unknown): Dialect {
  switch (target) {
    case "draft-2020-12":
      return { $schema: "https://json-schema.org/draft/2020-12/schema", section: "$defs", rewrite: withConst };
    case "draft-07":
      return { $schema: "http://json-schema.org/draft-07/schema#", section: "definitions", rewrite: toDraft07 };
    case "openapi-3.0":
      return { section: "definitions", rewrite: toOpenApi30 };
    default:
      throw new TypeError(
        `emu: unknown JSON Schema target ${String(target)}; use draft-2020-12, draft-07 or openapi-3.0`,
      );
  }
}
