import { DAY } from "../support/calendar.ts";

export type Day = Record<"year" | "month" | "day", number>;

export const NUMERIC = { year: "numeric", month: "2-digit", day: "2-digit" } as const;

export interface Calendar {
  /** Whether it writes its years with three digits, as Taiwan's has 114 for 2025. */
  readonly hasShortYears: boolean;
  /** Whether a year with no era is one of this calendar. People who have another type Gregorian years too. */
  owns(year: number): boolean;
  /** Gives `undefined` if three numbers name no day in it: Japanese years need an era, and Hebrew months have names. */
  toGregorian(typed: Day): Day | undefined;
}

const ANCHOR_YEAR = 2000;
/** 1 January of that year, in days since 1970. */
const ANCHOR = 10_957;
const MEAN_YEAR = 365.25;
/** Years that are closer to the Gregorian ones than this, as Ethiopian years are, cannot be told from them. */
const LEAST_GAP = 50;

/** Exists in no month, and so gets the issue for a date that does not exist. */
const NO_DAY: Day = { year: ANCHOR_YEAR, month: 1, day: 0 };

function compare(a: Day, b: Day): number {
  return a.year - b.year || a.month - b.month || a.day - b.day;
}

/** `Intl` converts only toward a calendar, so the way from it is a search among the days since 1970. */
function search(typed: Day, dayAt: (days: number) => Day): Day {
  let days = ANCHOR;
  // A lunar year is shorter, so the first leap falls short.
  for (let leap = 0; leap < 3; leap++) days += Math.round((typed.year - dayAt(days).year) * MEAN_YEAR);
  for (let step = 512; step >= 0.5; step /= 2) {
    const order = compare(typed, dayAt(days));
    if (order === 0) {
      const date = new Date(days * DAY);
      return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
    }
    days += Math.sign(order) * step;
  }
  return NO_DAY;
}

/** Gives `undefined` for the Gregorian calendar. */
export function otherCalendar(name: string): Calendar | undefined {
  if (name === "gregory" || name === "iso8601") return undefined;
  const format = new Intl.DateTimeFormat("en", { ...NUMERIC, calendar: name, timeZone: "UTC" });
  const dayAt = (days: number) =>
    Object.fromEntries(format.formatToParts(days * DAY).map(({ type, value }) => [type, Number(value)])) as Day;
  const anchor = dayAt(ANCHOR);
  const isNumeric = name !== "japanese" && name !== "hebrew" && anchor.year > 0;
  return {
    hasShortYears: isNumeric && anchor.year < 1000,
    owns: (year) =>
      Math.abs(anchor.year - ANCHOR_YEAR) < LEAST_GAP || Math.abs(year - anchor.year) < Math.abs(year - ANCHOR_YEAR),
    toGregorian: (typed) => (isNumeric ? search(typed, dayAt) : undefined),
  };
}
