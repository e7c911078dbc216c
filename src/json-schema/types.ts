import type { Node, Reader } from "../nodes/node.ts";

export const MAY_BE_UNDEFINED: unique symbol = /* @__PURE__ */ Symbol();
export const DEFINITION: unique symbol = /* @__PURE__ */ Symbol();

/** What the writer knows of a schema besides its keywords. No annotation can spell these keys, and JSON drops them. */
interface Notes {
  /** Whether the output can be `undefined`, which keeps its key out of `required`. Unset if that is not known. */
  [MAY_BE_UNDEFINED]?: boolean | undefined;
  /** What `$ref` points to. Unset inside that very definition, so following these always comes to an end. */
  [DEFINITION]?: JsonSchema | undefined;
}

/** A JSON Schema in the 2020-12 dialect. `dialects.ts` rewrites the finished tree for the other targets. */
export interface JsonSchema extends Notes {
  [keyword: string]: unknown;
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

/** The schemas that are written once and referred to, by their `$ref`. */
export type Definitions = ReadonlyMap<string, JsonSchema>;

export type Side = "input" | "output";

/** Another way to describe some kinds. Each gives `undefined` for a node that is written as usual. */
export type View = Partial<Reader<JsonSchema | undefined, [writer: SchemaWriter]>>;

export interface Settings {
  readonly target: string;
  /** For the schemas of other libraries. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

export interface SchemaWriter extends Settings {
  readonly side: Side;
  readonly view: View;
  /** The schema of a node, with its annotations. */
  readonly write: (node: Node) => JsonSchema;
  /** The schema that `build` makes, or a reference to it if it has an `id` or turns out to contain itself. */
  readonly share: (identity: object, build: () => JsonSchema, id?: string) => JsonSchema;
}
