import { lazy } from "../../decoders/lazy.ts";
import type { Run } from "../../engine/run.ts";
import { define } from "../../fluent/decoder.ts";
import type { Decoder } from "../../fluent/decoder-types.ts";
import type { AnyInput, Typed } from "../../fluent/types.ts";
import type { Foreign, NodeOf } from "../../nodes/node.ts";
import { misuse, requireBoolean, requireString } from "../../support/misuse.ts";
import { isStackOverflow } from "../../support/stack.ts";
import { isObject } from "../../support/values.ts";
import type { SelfWriting } from "../foreign.ts";
import type { JsonSchema, SchemaWriter } from "../types.ts";
import type { Definition } from "./definitions.ts";
import { readDocument } from "./document.ts";
import type { DraftName } from "./drafts.ts";
import { validate } from "./evaluate.ts";
import { requireSchema } from "./openapi.ts";
import { Resources } from "./resources.ts";
import { rewritten } from "./rewritten.ts";
import type { Schema } from "./schema.ts";
import { writeBack } from "./write-back.ts";

/**
 * How `fromJsonSchema` reads.
 *
 * @example
 * import { type FromJsonSchemaOptions, fromJsonSchema } from "emu-decode/json-schema";
 * const openApi: FromJsonSchemaOptions = { target: "openapi-3.0" };
 * fromJsonSchema({ type: "string", nullable: true }, openApi).accepts(null); // => true
 */
export interface FromJsonSchemaOptions {
  /** The dialect of a schema without `$schema`. Default `"draft-2020-12"`. */
  readonly target?: DraftName | (string & {}) | undefined;
  /** Other schemas by URI, for `$ref` and `$schema`. Nothing is ever fetched. */
  readonly documents?: Readonly<Record<string, object | boolean>> | undefined;
  /** A pointer to the schema inside a larger document, such as `"#/components/schemas/Issue"`. */
  readonly at?: string | undefined;
  /** Asserts the formats that emu has a check for. Default `false`: every `format` is an annotation. */
  readonly formats?: boolean | undefined;
}

/** Under `schemas.map(fromJsonSchema)` the options are an index. */
function checked(options: FromJsonSchemaOptions | number | undefined): FromJsonSchemaOptions {
  const { target, documents, at, formats } = (typeof options === "object" && options) || {};
  if (documents !== undefined && !isObject(documents))
    misuse("the option documents", "an object of schemas by URI", documents);
  if (at !== undefined) requireString(at, "the option at");
  if (formats !== undefined) requireBoolean(formats, "the option formats");
  return { target: target ?? undefined, documents, at, formats };
}

/**
 * A decoder that gives the verdict of a JSON Schema, and its input as it is. It generates no code and fetches nothing.
 * What it cannot honour is a `TypeError`.
 *
 * @example
 * import { fromJsonSchema } from "emu-decode/json-schema";
 * const tags = fromJsonSchema({ type: "array", items: { type: "string", minLength: 2 } });
 * tags.runOrThrow(["a"]); // throws Error at [0]: must have at least 2 characters
 */
export function fromJsonSchema(schema: object | boolean): Decoder<unknown, AnyInput>;
export function fromJsonSchema(schema: object | boolean, options?: FromJsonSchemaOptions): Decoder<unknown, AnyInput>;
export function fromJsonSchema(schema: object | boolean, options?: FromJsonSchemaOptions): Decoder<unknown, AnyInput> {
  const { formats = false, ...whereabouts } = checked(options);
  let resources: Resources;
  let verdict: Schema;
  try {
    resources = new Resources(schema, whereabouts);
    requireSchema(resources.start);
    verdict = readDocument(resources, formats);
  } catch (error) {
    throw isStackOverflow(error)
      ? new TypeError("emu: the schema given to fromJsonSchema is nested too deeply")
      : error;
  }
  let definitions: Definition[] | undefined;
  const writeWith = (writer: SchemaWriter): JsonSchema => {
    definitions ??= rewritten(resources);
    return writeBack(definitions, writer);
  };
  const decode = (_node: NodeOf<"from">, input: unknown, run: Run): unknown => validate(verdict, input, run);
  // The `lazy` tells the compiler that there may be recursion inside.
  const root = define<Typed, "from">("from", decode, { writeWith } satisfies SelfWriting as unknown as Foreign);
  return lazy(() => root);
}
