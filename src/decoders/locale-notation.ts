import { requireString } from "../support/misuse.ts";
import { quote } from "../support/text.ts";
import { asTyped } from "./typing.ts";

// What `Intl` knows of how a locale writes.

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

/** Most sets of digits are named after their script, as `deva` is after `Deva`. These are the others. */
const DIGITS_OF_SCRIPT: Record<string, readonly string[]> = {
  arab: ["arab", "arabext"],
  hans: ["hanidec"],
  hant: ["hanidec"],
  jpan: ["hanidec"],
  mymr: ["mymr", "mymrshan"],
  taml: ["tamldec"],
};

export interface Digits {
  /** Writes numbers with these digits, and with the marks that the locale has for them. */
  readonly format: Intl.NumberFormat;
  /** From zero to nine. */
  readonly digits: readonly string[];
}

/** The digits other than ASCII that people type in a locale: those that it prints, and those of its script. */
export function digitsOf(locale: string): Digits[] {
  // Hermes has no `Intl.Locale`.
  const script = (Intl.Locale && new Intl.Locale(locale).maximize().script?.toLowerCase()) ?? "latn";
  return [undefined, ...(DIGITS_OF_SCRIPT[script] ?? [script])]
    .map((numberingSystem) => {
      const format = new Intl.NumberFormat(locale, { numberingSystem });
      return { format, digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)) };
    })
    .filter(({ digits }) => digits[0] !== "0");
}

/** Returns a function that gives text as it was typed, with these digits as ASCII. */
export function asciiFor(sets: readonly Digits[]): (text: string) => string {
  const all = sets.flatMap(({ digits }) => digits);
  if (all.length === 0) return asTyped;
  const pattern = new RegExp(`[${all.join("")}]`, "gu");
  return (text) => asTyped(text.replace(pattern, (digit) => `${all.indexOf(digit) % 10}`));
}
