import type { Decoder } from "../fluent/decoder-types.ts";
import { tooBig } from "../issues/bounds.ts";
import { type Failure, leaf } from "../issues/failure.ts";
import { formatFault } from "../issues/faults.ts";
import type { NumberFormat, Separator } from "../issues/issue.ts";
import { failWith, type RunLike } from "../nodes/failed.ts";
import { parser } from "./leaf.ts";
import { asTyped } from "./typing.ts";

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const MAX_BIGINT_DIGITS = 4300;

/** Up to this many digits, a double holds the integer, and each power of ten, exactly. */
const EXACT_DIGITS = 15;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** Reads the usual short numeral, such as `-12.5`, without the cost of a pattern. Gives `NaN` for any other. */
function readShort(text: string, allowsPoint: boolean): number {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  if (text.length === start || text.length - start > EXACT_DIGITS) return Number.NaN;
  let digits = 0;
  let scale = 0;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = digits * 10 + (code - ZERO);
      scale *= 10;
    } else if (code === POINT && allowsPoint && scale === 0 && index > start) {
      scale = 1;
    } else {
      return Number.NaN;
    }
  }
  // One division of two exact doubles rounds as `Number` does.
  const size = scale > 1 ? digits / scale : digits;
  return start === 0 ? size : -size;
}

const WANTED: Record<NumberFormat, string> = { integer: "a whole number", number: "a number" };

function separatorIn(text: string): Separator | undefined {
  if (!/^[+-]?[\d,][\d.,\s_'’]*$/.test(text) || !/\d/.test(text)) return undefined;
  if (text.includes(",")) return "comma";
  if (/\s/.test(text)) return "space";
  if (text.includes("_")) return "underscore";
  if (/['’]/.test(text)) return "apostrophe";
  return /^[+-]?[1-9]\d{0,2}\.\d{3}(?:\.|$)/.test(text) ? "point" : undefined;
}

function syntaxFault(format: NumberFormat, text: string): Failure {
  return leaf((path) => {
    const like = format === "integer" ? "1000" : "1000 or 1.5";
    const separator = separatorIn(text);
    if (separator === undefined) {
      return { code: "format", message: `expected ${WANTED[format]}, like ${like}`, path, format, reason: "syntax" };
    }
    const message = `expected ${WANTED[format]} with no ${separator} as a separator, like ${like}`;
    return { code: "format", message, path, format, reason: "separator", separator };
  });
}

function rangeFault(format: NumberFormat): Failure {
  return formatFault(
    { format, reason: "range" },
    `expected ${WANTED[format]} closer to zero: this one is too large to hold`,
  );
}

export function parseInteger(text: string, run: RunLike): unknown {
  // Adding zero turns -0 into 0.
  const short = readShort(text, false);
  if (!Number.isNaN(short)) return short + 0;
  const typed = asTyped(text);
  if (!INTEGER.test(typed)) return failWith(run, syntaxFault("integer", typed));
  const value = Number(typed) + 0;
  return Number.isSafeInteger(value) ? value : failWith(run, rangeFault("integer"));
}

export function parseDecimal(text: string, run: RunLike): unknown {
  const short = readShort(text, true);
  if (!Number.isNaN(short)) return short;
  const typed = asTyped(text);
  if (!DECIMAL.test(typed)) return failWith(run, syntaxFault("number", typed));
  const value = Number(typed);
  return Number.isFinite(value) ? value : failWith(run, rangeFault("number"));
}

/** Also takes `500.00` and `2e3`. The digits decide, since `Number` would round a long fraction away. */
export function parseWhole(text: string, run: RunLike): unknown {
  const short = readShort(text, false);
  if (!Number.isNaN(short)) return short + 0;
  const typed = asTyped(text);
  if (!DECIMAL.test(typed)) return failWith(run, syntaxFault("integer", typed));
  const [mantissa = "", exponent = 0] = typed.replace(/^[+-]/, "").split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  const afterPoint = (whole + fraction).slice(Math.max(whole.length + Number(exponent), 0));
  if (/[1-9]/.test(afterPoint)) return failWith(run, syntaxFault("integer", typed));
  const value = Number(typed) + 0;
  return Number.isSafeInteger(value) ? value : failWith(run, rangeFault("integer"));
}

export function parseBigInt(text: string, run: RunLike): unknown {
  const typed = asTyped(text);
  if (!INTEGER.test(typed)) return failWith(run, syntaxFault("integer", typed));
  // Conversion takes more than linear time, so the length has a bound.
  const max = MAX_BIGINT_DIGITS;
  if (typed.replace(/^[+-]/, "").length <= max) return BigInt(typed);
  return failWith(run, tooBig(max, "digits", true, `must have at most ${max} digits`));
}

/**
 * Decimal digits, with a sign and spaces around if you like, as a safe integer.
 *
 * @example
 * emu.strToInt.runOrThrow(" 010 "); // => 10
 * emu.strToInt.runOrThrow("1,000"); // throws expected a whole number with no comma as a separator, like 1000
 */
export const strToInt: Decoder<number, string> = /* @__PURE__ */ parser({ name: "strToInt", parse: parseInteger });

/**
 * A decimal numeral as a finite number, rounded exactly as `Number` rounds it.
 *
 * @example
 * emu.strToFloat.runOrThrow(".5"); // => 0.5
 * emu.strToFloat.runOrThrow("1e3"); // => 1000
 * emu.strToFloat.run("Infinity").ok; // => false
 */
export const strToFloat: Decoder<number, string> = /* @__PURE__ */ parser({ name: "strToFloat", parse: parseDecimal });

/**
 * As `strToInt`, but exact, for up to 4,300 digits.
 *
 * @example
 * emu.strToBigInt.runOrThrow("9007199254740993"); // => 9007199254740993n
 */
export const strToBigInt: Decoder<bigint, string> = /* @__PURE__ */ parser({ name: "strToBigInt", parse: parseBigInt });
