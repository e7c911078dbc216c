import { optionsOf } from "../../fluent/decoder.ts";
import type { Decoder } from "../../fluent/decoder-types.ts";
import type { Typed } from "../../fluent/types.ts";
import { nodeOf } from "../../nodes/handle.ts";
import type { Node } from "../../nodes/node.ts";
import { firstStepOf } from "../../nodes/questions.ts";
import { misuse } from "../../support/misuse.ts";
import { isObject } from "../../support/values.ts";
import { draftSchema, writeSchema } from "../writer.ts";
import { rootAnswerFor } from "./answers.ts";
import { requireWithin } from "./measures.ts";
import { ANY_PROVIDER, PROVIDERS, type Rules } from "./providers.ts";
import { AS_REQUEST } from "./request.ts";

/**
 * Whom `structuredOutput` asks.
 *
 * @example
 * import { type StructuredOutputOptions, structuredOutput, toJsonSchema } from "emu-decode/json-schema";
 * const options: StructuredOutputOptions = { provider: "anthropic" };
 * const code = structuredOutput(emu.string.check(emu.maxLength(8)), options);
 * toJsonSchema(code).properties; // => { value: { type: "string", description: "maxLength: 8" } }
 */
export interface StructuredOutputOptions {
  /** Keeps to the keywords and limits that this provider documents. Without it: OpenAI's keywords, and no limits. */
  readonly provider?: "openai" | "anthropic" | "google" | undefined;
}

function rulesFor(options: unknown): Rules {
  if (options === undefined || typeof options === "number") return ANY_PROVIDER;
  if (!isObject(options)) return misuse("the options of structuredOutput", "an object", options);
  const { provider } = options;
  if (provider === undefined) return ANY_PROVIDER;
  const rules = Object.entries(PROVIDERS).find(([name]) => name === provider)?.[1];
  return rules ?? misuse("the option provider", '"openai", "anthropic" or "google"', provider);
}

const answers = /* @__PURE__ */ new WeakSet<Node>();

/**
 * A decoder with the same output, whose JSON Schema the strict modes of language model providers accept, and which
 * reads their answer. What cannot travel as JSON, or is past the limits of the `provider`, is a `TypeError`. A number in
 * the place of the options is ignored, so `decoders.map(structuredOutput)` works.
 *
 * @example
 * import { structuredOutput } from "emu-decode/json-schema";
 * const contact = structuredOutput(emu.object({ name: emu.string, phone: emu.string.optional() }));
 * contact.runOrThrow({ name: "Test", phone: null }); // => { name: "Test" }
 */
export function structuredOutput<Output>(
  decoder: Typed<Output>,
  options?: StructuredOutputOptions | number,
): Decoder<Output, unknown> {
  const node = nodeOf(decoder, "the argument of structuredOutput");
  const rules = rulesFor(options);
  const settings = { target: "draft-2020-12" };
  const answer = rootAnswerFor(...draftSchema(node, "input", settings, AS_REQUEST), rules);
  const answerNode = nodeOf(answer, "an answer");
  if (rules !== ANY_PROVIDER) requireWithin(rules.limits, writeSchema(answerNode, "input", settings), rules.name);
  answers.add(answerNode);
  return answer.pipe(decoder).with(optionsOf(decoder) ?? {});
}

/** Whether the node is what `structuredOutput` made, under any methods. */
export function isForModels(node: Node | undefined): boolean {
  return node !== undefined && (answers.has(node) || (node.kind !== "lazy" && isForModels(firstStepOf(node))));
}
