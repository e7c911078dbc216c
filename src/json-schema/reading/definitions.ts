import { mapSubschemas } from "../publish.ts";
import type { JsonSchema } from "../types.ts";

/** One of a list of schemas that refer to each other. A `$ref` among them is an index in that list, as text. */
export interface Definition {
  /** Unset if nothing refers to it. */
  name?: string | undefined;
  schema: JsonSchema;
}

export function definitionAt(definitions: readonly Definition[], $ref: string): Definition {
  return definitions[Number($ref)] as Definition;
}

export function subschemasOf(schema: JsonSchema): JsonSchema[] {
  const found: JsonSchema[] = [];
  mapSubschemas(schema, (inner) => {
    found.push(inner);
    return inner;
  });
  return found;
}

export function without(schema: JsonSchema, ...keywords: string[]): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => !keywords.includes(keyword)));
}

/** The schema with more that a value must satisfy. */
export function withAllOf(schema: JsonSchema, parts: readonly JsonSchema[]): JsonSchema {
  return parts.length > 0 ? { ...schema, allOf: [...(schema.allOf ?? []), ...parts] } : schema;
}
