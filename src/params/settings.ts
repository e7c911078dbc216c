import type { ParamsSettings } from "../nodes/node.ts";
import { misuse, requireCount } from "../support/misuse.ts";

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

export function settingsOf({
  dots = true,
  blank = "missing",
  maxEntries = 10_000,
}: ParamsOptions = {}): ParamsSettings {
  if (typeof dots !== "boolean") misuse("the option dots", "a boolean", dots);
  if (blank !== "missing" && blank !== "keep") misuse("the option blank", '"missing" or "keep"', blank);
  return { dots, keepsBlank: blank === "keep", maxEntries: requireCount(maxEntries, "maxEntries") };
}
