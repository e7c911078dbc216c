import { DAY } from "../support/calendar.ts";
import type { DateLimit } from "./advice.ts";

// How a language writes the values in its sentences.

/** Hermes has no `Intl.PluralRules` or `ListFormat`, some hosts have no `Intl`, and others refuse an option. */
function withIntl<T>(spell: () => T, plain: T): T {
  try {
    return spell();
  } catch {
    return plain;
  }
}

export function pluralForm(locale: string, count: number): Intl.LDMLPluralRule {
  return withIntl(() => new Intl.PluralRules(locale).select(count), count === 1 ? "one" : "other");
}

export function spellList(locale: string, items: string[]): string {
  return withIntl(() => new Intl.ListFormat(locale, { type: "disjunction" }).format(items), items.join(", "));
}

export function spellCount(locale: string, count: number): string {
  return withIntl(() => new Intl.NumberFormat(locale, { useGrouping: false }).format(count), `${count}`);
}

/**
 * People type a limit as they see it, so it has ASCII digits and no groups: `strToFloat` reads the German "2.500" as 2.5.
 * A whole number needs no `Intl`, which would round a long bigint.
 */
export function spellLimit(locale: string, limit: number | string): string {
  const plain = `${limit}`;
  if (/^-?\d+$/.test(plain)) return plain;
  const options = { useGrouping: false, numberingSystem: "latn", maximumSignificantDigits: 21 };
  return withIntl(() => new Intl.NumberFormat(locale, options).format(limit as number), plain);
}

const UNITS = ["byte", "kilobyte", "megabyte", "gigabyte"];
const SYMBOLS = ["B", "kB", "MB", "GB"];

/** A limit of 5 × 1024 × 1024 bytes is meant as 5 MB. Rounding down never promises too much. */
export function spellSize(locale: string, bytes: number): string {
  const base = bytes % 1024 || !(bytes % 1000) ? 1000 : 1024;
  let [size, unit] = [bytes, 0];
  for (; size >= base && unit < 3; unit++) size /= base;
  const rounded = Math.floor(size * 10) / 10;
  return withIntl(
    () => new Intl.NumberFormat(locale, { style: "unit", unit: UNITS[unit], useGrouping: false }).format(rounded),
    `${rounded} ${SYMBOLS[unit]}`,
  );
}

function isMidnight({ time, timeZone }: DateLimit): boolean {
  const clock = new Intl.DateTimeFormat("en-GB", { timeZone, timeStyle: "medium" });
  return clock.format(time) === "00:00:00";
}

/**
 * Midnight stands for its day, and any other instant comes with its time and zone. The year is the Gregorian one, since
 * `strToDate` would take the Thai 2569 at its word.
 */
export function spellDate(locale: string, limit: DateLimit): string {
  const { time, timeZone } = limit;
  const inLocale = () => {
    const timeStyle = isMidnight(limit) ? undefined : "long";
    return new Intl.DateTimeFormat(locale, { calendar: "gregory", dateStyle: "long", timeStyle, timeZone }).format(
      time,
    );
  };
  const isDay = timeZone === "UTC" && time % DAY === 0;
  return withIntl(inLocale, new Date(time).toISOString().replace(isDay ? /T.*/ : ".000", ""));
}
