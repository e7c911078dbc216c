import type { Decoder } from "../fluent/decoder-types.ts";
import { formatFault } from "../issues/faults.ts";
import type { NumberFormat, Separator } from "../issues/issue.ts";
import type { RunLike } from "../nodes/failed.ts";
import { failWith } from "../nodes/failed.ts";
import { parser } from "./leaf.ts";
import { asciiFor, digitsOf, requireLocale } from "./locale-notation.ts";
import { parseDecimal, parseInteger } from "./numerals.ts";

/** Gives a numeral in the notation of `strToFloat`, if the text is one in this notation. */
type Notation = (text: string) => string | undefined;

function notationOf(format: Intl.NumberFormat): Notation {
  const parts = format.formatToParts(1_111_111_111_111.5);
  const symbol = (type: string) => parts.find((part) => part.type === type)?.value ?? " ";
  const [inner = 3, last = 3] = parts
    .filter(({ type }) => type === "integer")
    .map(({ value }) => [...value].length)
    .slice(-2);
  const marks = /['’]/.test(symbol("group")) ? "'’" : symbol("group");
  // A space never stands for the decimal mark, so it may group anywhere. No group starts with a zero: 0.123 is no 123.
  const grouped = `[1-9]\\d{0,${inner - 1}}(?=([ ${marks}]))(?:\\3\\d{${inner}})*\\3\\d{${last}}`;
  const numeral = new RegExp(`^([+-]?)(\\d*|${grouped})(?:[${symbol("decimal")}](\\d*))?$`);
  return (text) => {
    const [, sign, whole, , fraction] = numeral.exec(text) ?? [];
    if (!whole && !fraction) return undefined;
    return `${sign}${whole?.replace(/\D/g, "")}${fraction === undefined ? "" : `.${fraction}`}`;
  };
}

function numeralsIn(given: unknown, format: NumberFormat, name: "strToInt" | "strToFloat"): Decoder<number, string> {
  const locale = requireLocale(given, `${name}In`);
  const sets = digitsOf(locale);
  const toAscii = asciiFor(sets);
  const usual = notationOf(new Intl.NumberFormat(locale));
  // Each set of digits has marks of its own, which people may type with it: `ar` has 1.5 and ١٫٥.
  const latin = notationOf(new Intl.NumberFormat(locale, { numberingSystem: "latn" }));
  const others = sets.map(({ format, digits }) => ({ digits, notation: notationOf(format) }));
  const numeralOf = (text: string, typed: string): string | undefined => {
    const other = others.find(({ digits }) => digits.some((digit) => text.includes(digit)));
    if (other === undefined) return usual(typed) ?? latin(typed);
    const [own, borrowed] = [other.notation(typed), usual(typed)];
    // Khmer digits swap the point and the comma, so ១,២៣៤ could mean two things.
    return own && borrowed && own !== borrowed ? undefined : (own ?? borrowed);
  };
  const isWhole = format === "integer";
  const example = new Intl.NumberFormat(locale).format(isWhole ? 12_345 : 12_345.6);
  const message = `expected ${isWhole ? "a whole number" : "a number"}, like ${example}`;
  const parse = (text: string, run: RunLike): unknown => {
    const typed = toAscii(text);
    const numeral = numeralOf(text, typed);
    if (numeral !== undefined && !(isWhole && numeral.includes(".")))
      return (isWhole ? parseInteger : parseDecimal)(numeral, run);
    const separator = numeral === undefined ? separatorAmong(typed) : undefined;
    return failWith(
      run,
      formatFault(
        separator ? { format, reason: "separator", separator, example } : { format, reason: "syntax" },
        message,
      ),
    );
  };
  const { format: write } = new Intl.NumberFormat(locale, { useGrouping: false, maximumSignificantDigits: 17 });
  return parser({ name, parse, write });
}

const SEPARATORS: Record<string, Separator> = {
  ",": "comma",
  ".": "point",
  " ": "space",
  _: "underscore",
  "'": "apostrophe",
  "’": "apostrophe",
};

/** The last mark among digits, which is the likeliest to be out of place. */
function separatorAmong(text: string): Separator | undefined {
  return /^[+-]?[\d,. _'’]+$/.test(text) && /\d/.test(text) ? SEPARATORS[text.replace(/\d/g, "").slice(-1)] : undefined;
}

/**
 * A number as a locale writes it, with the digits of its script or ASCII ones, grouped rightly or not at all.
 *
 * @example
 * emu.strToFloatIn("de").runOrThrow("1.234,5"); // => 1234.5
 * emu.strToFloatIn("de").runOrThrow("1.5"); // throws expected a number, like 12.345,6
 */
export function strToFloatIn(locale: string): Decoder<number, string> {
  return numeralsIn(locale, "number", "strToFloat");
}

/**
 * As `strToFloatIn`, for a safe integer.
 *
 * @example
 * emu.strToIntIn("en-IN").runOrThrow("12,34,567"); // => 1234567
 */
export function strToIntIn(locale: string): Decoder<number, string> {
  return numeralsIn(locale, "integer", "strToInt");
}
