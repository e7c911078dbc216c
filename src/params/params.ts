import { unfolding } from "../engine/memo.ts";
import { define } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import type { Typed } from "../fluent/types.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { NodeOf } from "../nodes/node.ts";
import { FAILED } from "../nodes/trial.ts";
import { nestParams } from "./nest.ts";
import type { PlatformFormData } from "./platform.ts";
import { type ParamsOptions, settingsOf } from "./settings.ts";

const decodeParams = /* @__PURE__ */ unfolding(({ inner, parts: settings }: NodeOf<"params">, input, run) => {
  const nested = nestParams(input, settings, run);
  return nested === FAILED ? FAILED : inner.decode(inner, nested, run);
});

/**
 * Nests the names of a query string, `URLSearchParams`, `FormData` or flat record, as Rails does, and
 * decodes the result. Blank values count as missing.
 *
 * @example
 * const search = emu.params(emu.object({ page: emu.strToInt.default(1), by: emu.object({ tag: emu.list(emu.string) }) }));
 * search.runOrThrow("?page=&by[tag]=a"); // => { page: 1, by: { tag: ["a"] } }
 */
export function params<Output, Input>(decoder: Typed<Output, Input>, options?: ParamsOptions): Decoder<Output, Input> {
  return define("params", decodeParams, settingsOf(options), nodeOf(decoder, "argument 1 of params"));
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
  return define("params", decodeParams, settingsOf(options), nodeOf(decoder, "argument 1 of formData"));
}
