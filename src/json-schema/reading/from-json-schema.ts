import { lazy } from "../../decoders/lazy.ts";
import type { Run } from "../../engine/run.ts";
import { define } from "../../fluent/decoder.ts";
import type { Decoder } from "../../fluent/decoder-types.ts";
import type { AnyInput, Typed } from "../../fluent/types.ts";
import type { Foreign, NodeOf } from "../../nodes/node.ts";
import { isStackOverflow } from "../../support/stack.ts";
import type { Fields } from "../../support/values.ts";
import { isObject } from "../../support/values.ts";
import { NOTHING } from "../algebra.ts";
import { dialectOf } from "../dialects.ts";
import { readDocument } from "./document.ts";
import type { Draft } from "./drafts.ts";
import { draftOf, modernized, withSubschemas } from "./drafts.ts";
import { validate } from "./evaluate.ts";
import type { Schema } from "./schema.ts";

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
  readonly target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | (string & {}) | undefined;
}

/** The document as the writer takes that of another library. */
function modernDocument(schema: Fields, usual: Draft): Fields {
  const draft = draftOf(schema, usual, "#");
  return withSubschemas(modernized(schema, draft), (inner) => modernDocument(inner, draft));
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
export function fromJsonSchema(schema: object | boolean, options?: FromJsonSchemaOptions): Decoder<unknown, AnyInput> {
  const draft = (options?.target ?? "draft-2020-12") as Draft;
  dialectOf(draft);
  let verdict: Schema;
  try {
    verdict = readDocument(schema, draft);
  } catch (error) {
    throw isStackOverflow(error)
      ? new TypeError("emu: the schema given to fromJsonSchema is nested too deeply")
      : error;
  }
  const describe = (): Fields => (isObject(schema) ? modernDocument(schema, draft) : schema ? {} : NOTHING);
  const foreign = { jsonSchema: { input: describe, output: describe } } as unknown as Foreign;
  const decode = (_node: NodeOf<"from">, input: unknown, run: Run): unknown => validate(verdict, input, run);
  // The `lazy` tells the compiler that there may be recursion inside.
  const root = define<Typed, "from">("from", decode, foreign);
  return lazy(() => root);
}
