import { rememberedAsWhole } from "../engine/memo.ts";
import type { Run } from "../engine/run.ts";
import { decoderOf, optionsOf } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import type { Typed } from "../fluent/types.ts";
import { createNode } from "../nodes/create.ts";
import { FAILED, failWith } from "../nodes/failed.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { Node, NodeOf, ParamsSettings } from "../nodes/node.ts";
import { isPlainObject } from "../support/values.ts";
import { adaptToForms } from "./adapt.ts";
import { nestParams } from "./carriers.ts";
import { notAForm, serializedForm } from "./faults.ts";
import { flatFields, needsAdapting } from "./flat.ts";
import { withInspector } from "./inspect.ts";
import type { PlatformFormData } from "./platform.ts";
import { type ParamsOptions, settingsOf } from "./settings.ts";

function readParams(node: NodeOf<"params">, input: unknown, run: Run): unknown {
  const {
    inner,
    children: [adapted],
    parts: settings,
  } = node;
  node.plan ??= needsAdapting(inner, settings);
  const flat = node.plan ? undefined : flatFields(input, settings);
  if (flat !== undefined) return inner.decode(inner, flat, run);
  const sent = nestParams(input, settings, run);
  return sent === FAILED ? FAILED : adapted.decode(adapted, sent, run);
}

const decodeParams = /* @__PURE__ */ withInspector(/* @__PURE__ */ rememberedAsWhole(readParams));

/** A `FormData` that went through JSON is `{}`. Hono's empty form differs from that in having no prototype. */
function decodeFormData(node: NodeOf<"params">, input: unknown, run: Run): unknown {
  if (input === null) return failWith(run, notAForm(input));
  const isLost = isPlainObject(input) && Object.getPrototypeOf(input) !== null && Object.keys(input).length === 0;
  return isLost ? failWith(run, serializedForm(input)) : decodeParams(node, input, run);
}

export function paramsNode(
  source: Node,
  settings: ParamsSettings,
  decode: (node: NodeOf<"params">, input: unknown, run: Run) => unknown = decodeParams,
): NodeOf<"params"> {
  return createNode("params", decode, settings, source, [adaptToForms(source, settings.dots)]);
}

/** A form's wording belongs to its fields. Limits such as `maxIssues` are for whoever runs the form to set. */
function withMessagesOf<D>(source: Typed, node: Node): D {
  const messages = optionsOf(source)?.messages;
  return decoderOf(node, messages && { messages });
}

/**
 * Nests the names of a query string, URL, `URLSearchParams`, `FormData`, `Headers` or record, as Rails does, and
 * decodes the result. A blank is missing, unless its decoder is nullable or reads blanks. It keeps the `messages` that
 * `with` built into the decoder.
 *
 * @example
 * const search = emu.params(emu.object({ page: emu.strToInt.default(1), by: emu.object({ tag: emu.list(emu.string) }) }));
 * search.runOrThrow("?page=&by[tag]=a"); // => { page: 1, by: { tag: ["a"] } }
 */
export function params<Output, Input>(decoder: Typed<Output, Input>, options?: ParamsOptions): Decoder<Output, Input> {
  return withMessagesOf(decoder, paramsNode(nodeOf(decoder, "argument 1 of params"), settingsOf(options)));
}

/**
 * As `params`, with `FormData` as its Input type, for tRPC and server actions.
 *
 * @example
 * const form = new FormData();
 * form.append("user[age]", "36");
 * emu.formData(emu.at("user", "age", emu.strToInt)).runOrThrow(form); // => 36
 */
export function formData<Output>(decoder: Typed<Output>, options?: ParamsOptions): Decoder<Output, PlatformFormData> {
  const source = nodeOf(decoder, "argument 1 of formData");
  return withMessagesOf(decoder, paramsNode(source, { ...settingsOf(options), isFormData: true }, decodeFormData));
}
