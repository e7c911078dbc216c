import type { Typed } from "../fluent/types.ts";
import { nodeOf } from "../nodes/handle.ts";
import { misuse } from "../support/misuse.ts";
import { AS_PARAMETERS } from "./parameters.ts";
import { writeSchema } from "./writer.ts";

/**
 * What `toJsonSchema` writes.
 *
 * @example
 * import { type JsonSchemaOptions, toJsonSchema } from "emu-decode/json-schema";
 *
 * const options: JsonSchemaOptions = { target: "openapi-3.0", io: "output" };
 * toJsonSchema(emu.flag, options); // => { type: "boolean" }
 */
export interface JsonSchemaOptions {
  /** Default `"draft-2020-12"`. */
  readonly target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | (string & {}) | undefined;
  /** Whether to describe what the decoder accepts, the default, or what it gives. */
  readonly io?: "input" | "output" | undefined;
  /** `"parameters"` describes text fields as OpenAPI does, by what they parse to, and dates as their JSON. */
  readonly view?: "parameters" | undefined;
  /** Passed on to the schemas of other libraries. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/**
 * The JSON Schema of a decoder.
 *
 * @example
 * import { toJsonSchema } from "emu-decode/json-schema";
 *
 * toJsonSchema(emu.array(emu.strToInt), { target: "openapi-3.0" }); // => { type: "array", items: { type: "string" } }
 */
export function toJsonSchema(decoder: Typed, options: JsonSchemaOptions = {}): Record<string, unknown> {
  const { target = "draft-2020-12", io = "input", view, libraryOptions } = options;
  if (view !== undefined && view !== "parameters") misuse("the option view", '"parameters"', view);
  if (io !== "input" && io !== "output") misuse("the option io", '"input" or "output"', io);
  return writeSchema(
    nodeOf(decoder, "argument 1 of toJsonSchema"),
    io,
    { target, libraryOptions },
    view && AS_PARAMETERS,
  );
}
