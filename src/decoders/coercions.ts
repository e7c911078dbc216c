import type { Decoder } from "../fluent/decoder-types.ts";
import type { Typed } from "../fluent/types.ts";
import { notAString, typeFault } from "../issues/faults.ts";
import { failWith } from "../nodes/failed.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { Parser, ParserName } from "../nodes/leaves.ts";
import { timeOf } from "../support/values.ts";
import { parseFlag } from "./booleans.ts";
import { parseDate } from "./dates.ts";
import { parser } from "./leaf.ts";
import { parseBigInt, parseDecimal, parseWhole } from "./numerals.ts";
import { bigint, boolean, integer, number } from "./primitives.ts";

/** A decoder that takes text as `parse` reads it, and any other value as `itself` does. */
function valueOrText<D>(name: ParserName, itself: Typed, parse: Parser["parse"]): D {
  const node = nodeOf(itself, name);
  return parser({ name, parse, convert: (input, run) => node.decode(node, input, run) }, node.primitive);
}

/**
 * A finite number, or its text as `strToFloat` reads it.
 *
 * @example
 * [1.5, "1.5"].map((input) => emu.asNumber.runOrThrow(input)); // => [1.5, 1.5]
 * [null, "", []].some((input) => emu.asNumber.accepts(input)); // => false
 */
export const asNumber: Decoder<number, number | string> = /* @__PURE__ */ valueOrText("asNumber", number, parseDecimal);

/**
 * A safe integer, or its text, also as a number input may send it.
 *
 * @example
 * [500, "500", "500.00", "5e2"].map((input) => emu.asInteger.runOrThrow(input)); // => [500, 500, 500, 500]
 */
export const asInteger: Decoder<number, number | string> = /* @__PURE__ */ valueOrText(
  "asInteger",
  integer,
  parseWhole,
);

/**
 * A bigint, or its text as `strToBigInt` reads it.
 *
 * @example
 * [7n, "7"].map((input) => emu.asBigInt.runOrThrow(input)); // => [7n, 7n]
 */
export const asBigInt: Decoder<bigint, bigint | string> = /* @__PURE__ */ valueOrText("asBigInt", bigint, parseBigInt);

/**
 * A boolean, or its text as `flag` reads it.
 *
 * @example
 * [false, "false", "off"].map((input) => emu.asBoolean.runOrThrow(input)); // => [false, false, false]
 */
export const asBoolean: Decoder<boolean, boolean | string> = /* @__PURE__ */ valueOrText(
  "asBoolean",
  boolean,
  parseFlag,
);

const notADate = /* @__PURE__ */ typeFault("date");

/**
 * A valid `Date`, its text as `strToDate` reads it, or a whole number of milliseconds since 1970.
 *
 * @example
 * [0, "1970-01-01"].map((input) => emu.asDate.runOrThrow(input)); // => [new Date(0), new Date(0)]
 */
export const asDate: Decoder<Date, Date | string | number> = /* @__PURE__ */ parser({
  name: "asDate",
  parse: parseDate,
  convert(input, run) {
    const value = Number.isInteger(input) ? new Date(input as number) : input;
    return Number.isNaN(timeOf(value)) ? failWith(run, notADate(value)) : value;
  },
});

/**
 * A string, or the text of a finite number, a bigint or a boolean.
 *
 * @example
 * emu.asString.runOrThrow(404); // => "404"
 * emu.asString.runOrThrow(null); // throws expected a string, got null
 */
export const asString: Decoder<string, string | number | bigint | boolean> = /* @__PURE__ */ parser({
  name: "asString",
  parse: (text) => text,
  convert(input, run) {
    const hasText = Number.isFinite(input) || typeof input === "bigint" || typeof input === "boolean";
    return hasText ? `${input}` : failWith(run, notAString(input));
  },
});
