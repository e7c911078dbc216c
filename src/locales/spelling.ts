import { DAY } from "../support/calendar.ts";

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

/** The digits of a bigint stay exact as text. */
export function spellNumber(locale: string, value: number | string): string {
  return withIntl(
    () => new Intl.NumberFormat(locale, { maximumSignificantDigits: 21 }).format(value as number),
    `${value}`,
  );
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
    () => new Intl.NumberFormat(locale, { style: "unit", unit: UNITS[unit] }).format(rounded),
    `${rounded} ${SYMBOLS[unit]}`,
  );
}

/** A day is stored as midnight UTC. Any other instant comes with its time and zone. */
export function spellDate(locale: string, date: Date): string {
  const isDay = +date % DAY === 0;
  const options = isDay ? ({ timeZone: "UTC" } as const) : ({ timeStyle: "long" } as const);
  return withIntl(
    () => new Intl.DateTimeFormat(locale, { dateStyle: "long", ...options }).format(date),
    date.toISOString().replace(isDay ? /T.*/ : ".000", ""),
  );
}
