import { DAY } from "../support/calendar.ts";
import { digitsIn } from "./locale-notation.ts";
import { asTyped } from "./typing.ts";

type Day = Record<"year" | "month" | "day", number>;

export interface DateNotation {
  /** The text with a date in the locale's order put as YYYY-MM-DD. Any other text stays as it is. */
  toIso(text: string): string;
  write(date: Date): string;
  readonly example: string;
}

const NUMERIC = { year: "numeric", month: "2-digit", day: "2-digit" } as const;

/** Three numbers, and perhaps a time. */
const NUMERIC_DATE = /^(\d{1,4})[./ -] ?(\d\d?)[./ -] ?(\d{1,4})\.?(?:,? (\d\d?:.*))?$/;

const ANCHOR = /* @__PURE__ */ Date.UTC(2000, 0);
const MEAN_YEAR = 365.25;

function dayOf(format: Intl.DateTimeFormat, time: number): Day {
  return Object.fromEntries(format.formatToParts(time).map(({ type, value }) => [type, Number(value)])) as Day;
}

function daysBetween(from: Day, to: Day): number {
  return Math.round((to.year - from.year + (to.month - from.month) / 12) * MEAN_YEAR) + to.day - from.day;
}

/**
 * Where a locale counts its years otherwise, as Thai and Persian do, people type both. The year nearer to our time is
 * the one meant. `Intl` converts only toward a calendar, so the way from it is a search.
 */
function toGregorian(typed: Day, calendar: Intl.DateTimeFormat): string | undefined {
  if (Math.abs(typed.year - dayOf(calendar, ANCHOR).year) >= Math.abs(typed.year - 2000)) return undefined;
  let time = ANCHOR;
  for (let step = 0; step < 4; step++) time += daysBetween(dayOf(calendar, time), typed) * DAY;
  const isTyped = (near: number) =>
    Object.entries(typed).every(([unit, value]) => dayOf(calendar, near)[unit as keyof Day] === value);
  const found = [0, -1, 1, -2, 2].map((days) => time + days * DAY).find(isTyped);
  // Day 0 exists in no month, and so gets the right issue.
  return found === undefined ? "2000-01-00" : new Date(found).toISOString().slice(0, 10);
}

export function dateNotation(locale: string, timeZone: string): DateNotation {
  const format = new Intl.DateTimeFormat(locale, { ...NUMERIC, timeZone });
  const { calendar } = format.resolvedOptions();
  const inCalendar = new Intl.DateTimeFormat("en", { ...NUMERIC, calendar, timeZone: "UTC" });
  const parts = format.formatToParts(ANCHOR);
  const order = parts.map(({ type }) => type).filter((type) => type in NUMERIC);
  const words = parts.flatMap(({ value }) => value.match(/\p{L}[\p{L}\p{M}]*\.?/gu) ?? []);
  const toAscii = digitsIn(locale);
  return {
    toIso(text) {
      const bare = words
        .reduce((rest, word) => rest.replace(word, ""), toAscii(text))
        .replace(/ +/g, " ")
        .trim();
      const [, first = "", second = "", third = "", time] = NUMERIC_DATE.exec(bare) ?? [];
      const digits = [first, second, third];
      // A `date` input sends YYYY-MM-DD in every locale, with ASCII digits.
      if (digits[order.indexOf("year")]?.length !== 4 || /^\d{4}-/.test(asTyped(text))) return toAscii(text);
      const typed = Object.fromEntries(order.map((unit, index) => [unit, Number(digits[index])])) as Day;
      const day = toGregorian(typed, inCalendar) ?? `${digits[order.indexOf("year")]}-${typed.month}-${typed.day}`;
      return time ? `${day} ${time}` : day;
    },
    write: format.format,
    example: new Intl.DateTimeFormat(locale, { ...NUMERIC, timeZone: "UTC" }).format(Date.UTC(2025, 11, 31)),
  };
}
