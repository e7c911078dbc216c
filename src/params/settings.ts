import type { ParamsSettings } from "../nodes/node.ts";
import { misuse, requireBoolean, requireCount } from "../support/misuse.ts";
import { tagOf } from "../support/values.ts";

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
  /** Names to leave out before decoding, such as a framework's own fields. A string also covers the names under it. */
  readonly ignore?: readonly (string | RegExp)[] | undefined;
}

function matcherOf(name: string | RegExp, dots: boolean): (sent: string) => boolean {
  if (typeof name === "string") {
    return (sent) => sent === name || sent.startsWith(`${name}[`) || (dots && sent.startsWith(`${name}.`));
  }
  if (tagOf(name) !== "RegExp") misuse("a name in the option ignore", "a string or a RegExp", name);
  const own = new RegExp(name);
  return (sent) => sent.search(own) >= 0;
}

export function settingsOf(options: ParamsOptions = {}): ParamsSettings {
  const { dots = true, blank = "missing", maxEntries = 10_000, ignore = [] } = options;
  requireBoolean(dots, "the option dots");
  if (blank !== "missing" && blank !== "keep") misuse("the option blank", '"missing" or "keep"', blank);
  if (!Array.isArray(ignore)) misuse("the option ignore", "an array", ignore);
  const matchers = ignore.map((name) => matcherOf(name, dots));
  return {
    dots,
    keepsBlank: blank === "keep",
    maxEntries: requireCount(maxEntries, "maxEntries"),
    ignores: matchers.length > 0 ? (name) => matchers.some((matches) => matches(name)) : undefined,
  };
}
