import { requireString } from "../support/misuse.ts";
import { quote } from "../support/text.ts";
import { asTyped } from "./typing.ts";

// What `Intl` knows of how a locale writes. emu has no table of its own.

/** A locale that `Intl` lacks would fall back to another, whose numbers and dates mean something else. */
export function requireLocale(locale: unknown, owner: string): string {
  const tag = requireString(locale, `the locale of ${owner}`);
  try {
    if (Intl.NumberFormat.supportedLocalesOf(tag).length > 0) return tag;
  } catch {
    // Malformed.
  }
  throw new TypeError(`emu: ${owner} does not know the locale ${quote(tag)}`);
}

/** Returns a function that gives text as it was typed, with the digits of the locale as ASCII. */
export function digitsIn(locale: string): (text: string) => string {
  const digits = [...new Intl.NumberFormat(locale, { useGrouping: false }).format(9_876_543_210)].reverse();
  const pattern = new RegExp(`[${digits.join("")}]`, "gu");
  return digits[0] === "0" ? asTyped : (text) => asTyped(text.replace(pattern, (digit) => `${digits.indexOf(digit)}`));
}
