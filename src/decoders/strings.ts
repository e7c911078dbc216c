import { pattern } from "../checks/pattern.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import { leaf } from "../issues/failure.ts";
import { failWith } from "../nodes/failed.ts";
import { parser } from "./leaf.ts";
import { string } from "./primitives.ts";
import { trimUnseen } from "./typing.ts";

/**
 * A string that matches a regular expression, given as such or as its source.
 *
 * @example
 * emu.regexp(/^[a-z]+$/).runOrThrow("emu"); // => "emu"
 * emu.regexp("^[a-z]+$").runOrThrow("42"); // throws must match /^[a-z]+$/
 */
export function regexp(expression: RegExp | string): Decoder<string, string> {
  return string.check(pattern(expression));
}

/**
 * A string without the spaces around it, or the invisible marks that come along when text is copied.
 *
 * @example
 * emu.trimmed.runOrThrow("  emu "); // => "emu"
 */
export const trimmed: Decoder<string, string> = /* @__PURE__ */ parser({
  name: "trimmed",
  parse: trimUnseen,
});

/**
 * As `trimmed`, and in lower case.
 *
 * @example
 * emu.lowerCased.check(emu.email()).runOrThrow(" Ada@Example.org"); // => "ada@example.org"
 */
export const lowerCased: Decoder<string, string> = /* @__PURE__ */ parser({
  name: "lowerCased",
  parse: (text) => trimUnseen(text).toLowerCase(),
});

/**
 * As `trimmed`, and in upper case.
 *
 * @example
 * emu.upperCased.runOrThrow("eur "); // => "EUR"
 */
export const upperCased: Decoder<string, string> = /* @__PURE__ */ parser({
  name: "upperCased",
  parse: (text) => trimUnseen(text).toUpperCase(),
});

/**
 * A string with `\r\n` and `\r` as `\n`. A browser counts a line break in a `<textarea>` as one character, and sends two.
 *
 * @example
 * emu.multiline.check(emu.maxLength(3)).runOrThrow("a\r\nb"); // => "a\nb"
 */
export const multiline: Decoder<string, string> = /* @__PURE__ */ parser({
  name: "multiline",
  parse: (text) => text.replace(/\r\n?/g, "\n"),
});

const notBlank = /* @__PURE__ */ leaf((path) => ({ code: "format", message: "must be blank", path, format: "blank" }), {
  types: [],
  constants: [""],
});

/**
 * An empty or all-space string, as `undefined`: the way to let a form field be left blank.
 *
 * @example
 * emu.blank.or(emu.strToInt).runOrThrow(" "); // => undefined
 * emu.blank.or(emu.strToInt).runOrThrow("7"); // => 7
 */
export const blank: Decoder<undefined, string> = /* @__PURE__ */ parser({
  name: "blank",
  parse: (text, run) => (text.trim() === "" ? undefined : failWith(run, notBlank)),
});

/**
 * A string, turned into the registered symbol of that name.
 *
 * @example
 * emu.symbol.runOrThrow("open"); // => Symbol.for("open")
 */
export const symbol: Decoder<symbol, string> = /* @__PURE__ */ parser({
  name: "symbol",
  parse: (text) => Symbol.for(text),
});
