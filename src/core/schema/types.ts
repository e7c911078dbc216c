import type { Node } from "../node.ts";

/** A JSON Schema in the 2020-12 dialect. `dialects.ts` rewrites the finished tree for the other targets. */
export interface JsonSchema {
  [keyword: string | symbol]: unknown;
  $ref?: string;
  type?: string;
  enum?: readonly unknown[];
  anyOf?: readonly JsonSchema[];
  allOf?: readonly JsonSchema[];
  properties?: Record<string, JsonSchema>;
  required?: readonly string[] | undefined;
  additionalProperties?: JsonSchema | false;
  prefixItems?: readonly JsonSchema[];
  items?: JsonSchema | false;
}

export type Side = "input" | "output";

export interface SchemaWriter {
  readonly side: Side;
  readonly target: string;
  /** The schema of a node, with its annotations. */
  readonly write: (node: Node) => JsonSchema;
  /** The schema that `build` makes, or a reference to it if it has an `id` or turns out to contain itself. */
  readonly share: (identity: object, build: () => JsonSchema, id?: string) => JsonSchema;
}

/**
 * What `describe` adds to a decoder's JSON Schema.
 *
 * @example
 * const about: emu.Annotations = { title: "Port", deprecated: true };
 * emu.number.describe(about)["~standard"].jsonSchema.input({ target: "openapi-3.0" }); // => { type: "number", ...about }
 */
export interface Annotations {
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  readonly examples?: readonly unknown[] | undefined;
  readonly deprecated?: boolean | undefined;
  /** Names the schema among the definitions; its uses refer to it there. */
  readonly id?: string | undefined;
}
