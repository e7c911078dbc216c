import type { Check } from "../fluent/types.ts";
import { namedFormat } from "./text-format.ts";

/**
 * A CUID of the first version: `c`, then 24 to 31 lower-case letters and digits.
 *
 * @example
 * emu.string.check(emu.cuid()).accepts("cmf3k2x9d0000l708h4v1q6zt"); // => true
 */
export function cuid(message?: string): Check<string> {
  return namedFormat("cuid", /^c[0-9a-z]{24,31}$/, "a CUID", message);
}

/**
 * A Cuid2: 2 to 32 lower-case letters and digits, the first a letter.
 *
 * @example
 * emu.string.check(emu.cuid2()).accepts("k8w2r5n0x7c3v9b1m4z6q2ty"); // => true
 */
export function cuid2(message?: string): Check<string> {
  return namedFormat("cuid2", /^[a-z][0-9a-z]{1,31}$/, "a Cuid2", message);
}

/**
 * A ULID, in either letter case.
 *
 * @example
 * emu.string.check(emu.ulid()).accepts("01JF3Q8Z5T7W9X2B4D6G8H0KMN"); // => true
 */
export function ulid(message?: string): Check<string> {
  return namedFormat("ulid", /^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/, "a ULID", message);
}

/**
 * A Nano ID of the default alphabet and length, 21.
 *
 * @example
 * emu.string.check(emu.nanoid()).accepts("q7Lm_2Xc-9RtB4vN8kWzA"); // => true
 */
export function nanoid(message?: string): Check<string> {
  return namedFormat("nanoid", /^[\w-]{21}$/, "a Nano ID", message);
}

/**
 * A phone number as E.164 writes it: `+`, then 7 to 15 digits, the first not 0.
 *
 * @example
 * emu.string.check(emu.e164()).accepts("+12025550123"); // => true
 */
export function e164(message?: string): Check<string> {
  return namedFormat("e164", /^\+[1-9]\d{6,14}$/, "a phone number with + and digits only, like +12025550123", message);
}
