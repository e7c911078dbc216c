import { type Day, NUMERIC, otherCalendar } from "./locale-calendars.ts";
import { asciiFor, digitsOf } from "./locale-notation.ts";
import { timesIn } from "./locale-times.ts";
import { asTyped } from "./typing.ts";

export interface DateNotation {
  /** The text as `strToDate` reads it, or `undefined` if it is nothing like a date. */
  toIso(text: string): string | undefined;
  write(date: Date): string;
  readonly example: string;
}

/** What `date` and `datetime-local` inputs send, in every locale. */
const FROM_INPUT = /^\d{4}-\d\d-\d\d(?:T\d\d:|$)/i;
const YEAR_FIRST = /^\d{4}([./-])\d\d?\1\d/;
const ISO_ORDER = ["year", "month", "day"];

const SAMPLE_DAY = "2025-12-31";

/** Three numbers, with the locale's words around or between them, as in `31.12.2025 г.` and `2025年12月31日`. */
function patternFor(printed: string): RegExp {
  const [before, first, second, after] = printed.split(/\d+/).map((between) => {
    const word = /\p{L}(?:.*[\p{L}\p{M}])?/u.exec(between)?.[0];
    return word && `${word.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}\\.?`;
  });
  const gap = (word?: string) => (word ? `(?:[./ -]? ?${word}|[./ -]) ?` : "[./ -] ?");
  const numbers = `(\\d{1,4})${gap(first)}(\\d\\d?)${gap(second)}(\\d{1,4})\\.?`;
  return new RegExp(`^${before ? `(?:${before} ?)?` : ""}${numbers}${after ? `(?: ?${after})?` : ""}`);
}

function isoDay({ year, month, day }: Day): string {
  return [year, month, day].map((number, index) => `${number}`.padStart(index === 0 ? 4 : 2, "0")).join("-");
}

export function dateNotation(locale: string, timeZone: string): DateNotation {
  const formatWith = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...NUMERIC, timeZone: "UTC", ...options });
  const format = formatWith({});
  const sample = new Date(SAMPLE_DAY);
  const parts = format.formatToParts(sample);
  const order: string[] = parts.map(({ type }) => type).filter((type) => type in NUMERIC);
  const era = parts.find(({ type }) => type === "era")?.value;
  const calendar = otherCalendar(format.resolvedOptions().calendar);
  const toAscii = asciiFor(digitsOf(locale));
  const printed = format.format(sample);
  const pattern = patternFor(toAscii(printed));
  const readTime = timesIn(locale);

  const readDay = ([whole, ...digits]: RegExpExecArray): Day | undefined => {
    // A leading year is followed by the month, but for `ky`, which has 2025/31/12. Even there, hyphens mean ISO 8601.
    const isIsoOrder = order[0] === "year" ? /^\d{4}-/.test(whole) : YEAR_FIRST.test(whole);
    const units = isIsoOrder ? ISO_ORDER : order;
    const yearLength = digits[units.indexOf("year")]?.length;
    const isYear = yearLength === 4 || (yearLength === 3 && calendar?.hasShortYears);
    if (!isYear) return undefined;
    const typed = Object.fromEntries(units.map((unit, index) => [unit, Number(digits[index])])) as Day;
    const isOther = yearLength === 3 || (era !== undefined && whole.includes(era)) || calendar?.owns(typed.year);
    return calendar && isOther ? calendar.toGregorian(typed) : typed;
  };

  const toIso = (text: string): string | undefined => {
    if (FROM_INPUT.test(asTyped(text))) return toAscii(text);
    const typed = toAscii(text).replace(/ +/g, " ");
    const date = pattern.exec(typed);
    const day = date && readDay(date);
    if (!day) return undefined;
    const rest = typed.slice(date[0].length);
    // After a word, a time needs no space: 2025年4月3日下午3:04.
    const time = rest && readTime(/\D$/.test(date[0]) ? rest.replace(/^(?![ ,،T])/i, " ") : rest);
    return time === undefined ? undefined : isoDay(day) + time;
  };

  // Someone who follows ۱۴۰۴-۱۰-۱۰ on a Latin keyboard would type the Gregorian year 1404, so that example gets slashes.
  const isLikeIso = order[0] === "year" && (calendar !== undefined || order[1] === "day");
  const readable = (text: string) => (toIso(text) === SAMPLE_DAY ? text : undefined);
  const example =
    readable(isLikeIso ? printed.replace(/-/g, "/") : printed) ??
    readable(formatWith({ calendar: "gregory" }).format(sample)) ??
    SAMPLE_DAY;
  return { toIso, write: formatWith({ timeZone }).format, example };
}
