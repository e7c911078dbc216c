import type { Check } from "../fluent/types.ts";
import { namedFormat } from "./text-format.ts";

/**
 * A time of day as `HH:MM`, with seconds and their fraction or without. It has no offset.
 *
 * @example
 * emu.string.check(emu.isoTime()).accepts("09:30"); // => true
 */
export function isoTime(message?: string): Check<string> {
  return namedFormat("isoTime", /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?$/, "a time, like 09:30", message);
}

/** Each unit comes once, in order, and only the last may have a fraction. */
const DURATION =
  /^P(?:\d+(?:[.,]\d+)?W|(?=\d|T\d)(?:\d+(?:[.,]\d+(?=Y$))?Y)?(?:\d+(?:[.,]\d+(?=M$))?M)?(?:\d+(?:[.,]\d+(?=D$))?D)?(?:T(?=\d)(?:\d+(?:[.,]\d+(?=H$))?H)?(?:\d+(?:[.,]\d+(?=M$))?M)?(?:\d+(?:[.,]\d+)?S)?)?)$/;

/**
 * A duration of ISO 8601, without a sign. Weeks stand alone.
 *
 * @example
 * emu.string.check(emu.isoDuration()).accepts("P1DT2H30M"); // => true
 */
export function isoDuration(message?: string): Check<string> {
  return namedFormat("isoDuration", DURATION, "a duration, like P1DT2H30M", message);
}
