import { define } from "../core/decoder.ts";
import type { Decoder } from "../core/decoder-types.ts";
import { innerSchema } from "../core/kinds/transform.ts";
import { misuse, requireCount } from "../core/misuse.ts";
import { type Kind, nodeOf } from "../core/node.ts";
import { FAILED } from "../core/run.ts";
import type { Typed } from "../core/types.ts";
import { nestParams, type Settings } from "./nest.ts";
import type { PlatformFormData } from "./platform.ts";

/**
 * How `params` and `formData` read names and values.
 *
 * @example
 * const options: emu.ParamsOptions = { dots: false, blank: "keep" };
 * emu.params(emu.raw, options).runOrThrow("a.b="); // => { "a.b": "" }
 */
export interface ParamsOptions {
  /** Whether `a.b` nests as `a[b]` does. Default `true`. */
  readonly dots?: boolean | undefined;
  /** Whether empty and all-space text counts as missing, the default, or is kept. */
  readonly blank?: "missing" | "keep" | undefined;
  /** The most entries to accept. Default 10,000. */
  readonly maxEntries?: number | undefined;
}

export function settingsOf({ dots = true, blank = "missing", maxEntries = 10_000 }: ParamsOptions = {}): Settings {
  if (blank !== "missing" && blank !== "keep") misuse("the option blank", '"missing" or "keep"', blank);
  return { dots, keepsBlank: blank === "keep", maxEntries: requireCount(maxEntries, "maxEntries") };
}

const paramsKind: Kind<Settings> = {
  name: "params",
  schema: innerSchema,
  decode({ inner, parts: settings }, input, run) {
    const nested = nestParams(input, settings, run);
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
