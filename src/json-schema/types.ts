import type { Node } from "../nodes/node.ts";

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
