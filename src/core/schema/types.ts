import type { Node } from "../node.ts";

/** A JSON Schema in the 2020-12 dialect. `dialects.ts` rewrites the finished tree for the other targets. */
export interface JsonSchema {
  [keyword: string | symbol]: unknown;
  type?: string;
  enum?: readonly unknown[];
  anyOf?: readonly JsonSchema[];
  allOf?: readonly JsonSchema[];
  properties?: Record<string, JsonSchema>;
  required?: readonly string[];
  additionalProperties?: JsonSchema | false;
  prefixItems?: readonly JsonSchema[];
  items?: JsonSchema;
}

export type Side = "input" | "output";

export interface SchemaWriter {
  readonly side: Side;
  /** The schema of a node, with its annotations. */
  readonly write: (node: Node) => JsonSchema;
  /** The schema that `build` makes, or a reference to it if `identity` turns out to contain itself. */
  readonly share: (identity: object, build: () => JsonSchema) => JsonSchema;
  /** Whether the node's output equals its input: as a whole, or at least in type, value range and length. */
  readonly keepsInput: (node: Node, respect: "whole" | "size") => boolean;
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
