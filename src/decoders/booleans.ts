import type { Decoder } from "../fluent/decoder-types.ts";
import { type Failure, leaf } from "../issues/failure.ts";
import { listAlternatives } from "../issues/faults.ts";
import { failWith, type RunLike } from "../nodes/failed.ts";
import { parser } from "./leaf.ts";
import { asTyped } from "./typing.ts";

function notASpelling(expected: string[]): Failure {
  const message = listAlternatives({ types: [], constants: expected });
  return leaf((path) => ({ code: "format", message, path, format: "boolean", expected: [...expected] }));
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
  name: "strToBool",
  parse(text, run) {
    if (text === "true" || text === "1") return true;
    return text === "false" || text === "0" ? false : failWith(run, notABool);
  },
});

export function readFlag(text: string): boolean | undefined {
  const word = asTyped(text);
  if (/^(true|1|yes|on)$/i.test(word)) return true;
  return /^(false|0|no|off)$/i.test(word) ? false : undefined;
}

const notAFlag = /* @__PURE__ */ notASpelling(["true", "false", "1", "0", "yes", "no", "on", "off"]);

export function parseFlag(text: string, run: RunLike): unknown {
  return readFlag(text) ?? failWith(run, notAFlag);
}

/**
 * `true` or `false`, `1` or `0`, `yes` or `no`, `on` or `off`, in any letter case.
 *
 * @example
 * emu.flag.runOrThrow(" Yes"); // => true
 * emu.flag.runOrThrow("OFF"); // => false
 */
export const flag: Decoder<boolean, string> = /* @__PURE__ */ parser({ name: "flag", parse: parseFlag });
