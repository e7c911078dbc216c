import { define } from "../core/decoder.ts";
import type { Decoder } from "../core/decoder-types.ts";
import { innerSchema } from "../core/kinds/transform.ts";
import { unfoldOnce } from "../core/memo.ts";
import { type Kind, nodeOf } from "../core/node.ts";
import { FAILED } from "../core/run.ts";
import type { Typed } from "../core/types.ts";
import { nestParams } from "./nest.ts";
import type { PlatformFormData } from "./platform.ts";
import { type ParamsOptions, type Settings, settingsOf } from "./settings.ts";

export type { ParamsOptions };

const paramsKind: Kind<Settings> = {
  name: "params",
  schema: innerSchema,
  decode({ inner, parts: settings }, input, run) {
    const nested =
      run.memo === undefined
        ? nestParams(input, settings, run)
        : unfoldOnce(settings, input, run, () => nestParams(input, settings, run));
    return nested === FAILED ? FAILED : inner.decode(inner, nested, run);
  },
};

/**
 * Nests the names of a query string, `URLSearchParams`, `FormData` or flat record, as Rails does, and
 * decodes the result. Blank values count as missing.
 *
 * @example
 * const search = emu.params(emu.object({ page: emu.strToInt.default(1), by: emu.object({ tag: emu.list(emu.string) }) }));
 * search.runOrThrow("?page=&by[tag]=a"); // => { page: 1, by: { tag: ["a"] } }
 */
export function params<Output, Input>(decoder: Typed<Output, Input>, options?: ParamsOptions): Decoder<Output, Input> {
  return define(paramsKind, settingsOf(options), nodeOf(decoder, "argument 1 of params"));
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
  return define(paramsKind, settingsOf(options), nodeOf(decoder, "argument 1 of formData"));
}
