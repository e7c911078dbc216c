import type { Decoder } from "../core/decoder-types.ts";
import type { Failure } from "../core/failure.ts";
import { formatFault, listAlternatives } from "../core/faults.ts";
import { failWith } from "../core/run.ts";
import { parser } from "./leaf.ts";
import { asTyped } from "./typing.ts";

function notASpelling(expected: string[]): Failure {
  return formatFault({ format: "boolean", expected }, listAlternatives({ types: [], constants: expected }));
}

const notABool = /* @__PURE__ */ notASpelling(["true", "1", "false", "0"]);

/**
 * Exactly `"true"`, `"1"`, `"false"` or `"0"`. For what people type, see `flag`.
 *
 * @example
 * emu.strToBool.runOrThrow("1"); // => true
 * emu.strToBool.runOrThrow("yes"); // throws expected "true", "1", "false" or "0"
 */
export const strToBool: Decoder<boolean, string> = /* @__PURE__ */ parser({
  parse(text, run) {
    if (text === "true" || text === "1") return true;
    return text === "false" || text === "0" ? false : failWith(run, notABool);
  },
  input: { type: "string", enum: ["true", "1", "false", "0"] },
  output: { type: "boolean" },
});

const notAFlag = /* @__PURE__ */ notASpelling(["true", "false", "1", "0", "yes", "no", "on", "off"]);

/**
 * `true` or `false`, `1` or `0`, `yes` or `no`, `on` or `off`, in any letter case.
 *
 * @example
 * emu.flag.runOrThrow(" Yes"); // => true
 * emu.flag.runOrThrow("OFF"); // => false
 */
export const flag: Decoder<boolean, string> = /* @__PURE__ */ parser({
  parse(text, run) {
    const word = asTyped(text);
    if (/^(true|1|yes|on)$/i.test(word)) return true;
    return /^(false|0|no|off)$/i.test(word) ? false : failWith(run, notAFlag);
  },
  output: { type: "boolean" },
});
