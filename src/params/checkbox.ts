import { flag } from "../decoders/booleans.ts";
import type { Run } from "../engine/run.ts";
import { define } from "../fluent/decoder.ts";
import type { OptionalDecoder } from "../fluent/decoder-types.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { NodeOf } from "../nodes/node.ts";

function decodeCheckbox({ inner }: NodeOf<"checkbox">, input: unknown, run: Run): unknown {
  const last = Array.isArray(input) ? input.at(-1) : input;
  if (last === undefined) return false;
  return typeof last === "boolean" ? last : inner.decode(inner, last, run);
}

/**
 * A `flag` that is `false` when missing. Of repeated values the last wins, so a hidden input before the
 * box works. A boolean, as SvelteKit makes of a box, stays as it is.
 *
 * @example
 * const agreed = emu.params(emu.fromKey("ok", emu.checkbox));
 * agreed.runOrThrow(""); // => false
 * agreed.runOrThrow("ok=0&ok=1"); // => true
 */
export const checkbox: OptionalDecoder<boolean, string | string[] | undefined> = /* @__PURE__ */ define(
  "checkbox",
  decodeCheckbox,
  undefined,
  /* @__PURE__ */ nodeOf(flag, "flag"),
);
