import { optionsOf } from "../../fluent/decoder.ts";
import type { Decoder } from "../../fluent/decoder-types.ts";
import type { Typed } from "../../fluent/types.ts";
import { nodeOf } from "../../nodes/handle.ts";
import type { Node } from "../../nodes/node.ts";
import { firstStepOf } from "../../nodes/questions.ts";
import { draftSchema } from "../writer.ts";
import { rootAnswerFor } from "./answers.ts";
import { AS_REQUEST } from "./request.ts";

const answers = /* @__PURE__ */ new WeakSet<Node>();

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
  const answer = rootAnswerFor(...draftSchema(node, "input", { target: "draft-2020-12" }, AS_REQUEST));
  answers.add(nodeOf(answer, "an answer"));
  return answer.pipe(decoder).with(optionsOf(decoder) ?? {});
}

/** Whether the node is what `structuredOutput` made, under any methods. */
export function isForModels(node: Node | undefined): boolean {
  return node !== undefined && (answers.has(node) || (node.kind !== "lazy" && isForModels(firstStepOf(node))));
}
