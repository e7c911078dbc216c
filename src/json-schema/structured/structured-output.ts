import { optionsOf } from "../../fluent/decoder.ts";
import type { Decoder } from "../../fluent/decoder-types.ts";
import type { Typed } from "../../fluent/types.ts";
import { nodeOf } from "../../nodes/handle.ts";
import { draftSchema } from "../writer.ts";
import { rootAnswerFor } from "./answers.ts";
import { AS_REQUEST } from "./request.ts";

/**
 * A decoder with the same output, whose JSON Schema the strict modes of language model providers accept, and which
 * reads their answer. What cannot travel as JSON is a `TypeError`.
 *
 * @example
 * import { structuredOutput } from "emu-decode/json-schema";
 * const contact = structuredOutput(emu.object({ name: emu.string, phone: emu.string.optional() }));
 * contact.runOrThrow({ name: "Test", phone: null }); // => { name: "Test" }
 */
export function structuredOutput<Output>(decoder: Typed<Output>): Decoder<Output, unknown> {
  const node = nodeOf(decoder, "the argument of structuredOutput");
  return rootAnswerFor(...draftSchema(node, "input", { target: "draft-2020-12" }, AS_REQUEST))
    .pipe(decoder)
    .with(optionsOf(decoder) ?? {});
}
