import type { Decoder } from "../fluent/decoder-types.ts";
import type { Failure } from "../issues/failure.ts";
import { formatFault } from "../issues/faults.ts";
import { hinted } from "../issues/hints.ts";
import { FAILED, failWith, type RunLike } from "../nodes/failed.ts";
import { DAY, daysInMonth } from "../support/calendar.ts";
import { zoneOfDate } from "../support/date-zones.ts";
import { requireString } from "../support/misuse.ts";
import { quote } from "../support/text.ts";
import { parser } from "./leaf.ts";
import { dateNotation } from "./locale-dates.ts";
import { requireLocale } from "./locale-notation.ts";
import { asTyped } from "./typing.ts";

/** Turns a wall-clock time, written as if it were UTC, into an instant. */
type Zone = (wallTime: number) => number;

/** The year comes first, which is never ambiguous. The lookahead demands the same separator twice. */
const DATE_TIME =
  /^(\d{4})(?=-\d+-|\/\d+\/|\.\d+\.).(\d\d?).(\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(Z|UTC|GMT|(?:UTC|GMT)?[+-]\d\d(?::?\d\d)?)?)?$/i;
/** In a query string, a `+` that was not escaped stands for a space. */
const LOST_PLUS = /(?<=:\d\d(?:[.,]\d{1,12})? ?) (?=\d\d(?::?\d\d)?$)/;
const YEAR_LAST = /^\d\d?([./-]) ?\d\d?\1 ?\d\d/;
/** No zone is more than 12 hours behind UTC, so ` 9:00-17:00` has no offset. */
const SPAN_OF_HOURS = / \d\d?:\d\d(?::\d\d)? ?-(?:1[3-9]|2\d|12:?(?!00)\d\d)(?::?\d\d)?$/;

const malformed = /* @__PURE__ */ formatFault(
  { format: "date", reason: "syntax" },
  "expected a date as YYYY-MM-DD, like 2025-12-31 or 2025-12-31T09:30Z",
);
const lostPlus = /* @__PURE__ */ hinted(
  /* @__PURE__ */ formatFault({ format: "date", reason: "syntax" }, "expected a sign before the time zone offset"),
  "plus",
  "a + in a URL becomes a space, so send it as %2B",
);
const unknownOrder = /* @__PURE__ */ formatFault(
  { format: "date", reason: "order" },
  "expected a date as YYYY-MM-DD, like 2025-12-31: the order of day and month differs between countries",
);
const noOffset = /* @__PURE__ */ formatFault(
  { format: "date", reason: "offset" },
  "expected a time zone offset after the time, like 2025-12-31T09:30Z or 2025-12-31T09:30+01:00",
);
const nonexistent = /* @__PURE__ */ formatFault(
  { format: "date", reason: "calendar" },
  "expected a date and time that exist",
);

/** Reads `Z`, `+01`, `-0130`, `+00:53:28` and the like, in milliseconds. Gives `NaN` if out of range. */
function readOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
  const size = hours > 23 || minutes > 59 ? Number.NaN : ((hours * 60 + minutes) * 60 + seconds) * 1000;
  return /[-−]/.test(text) ? -size : size;
}

/** The time that the digits spell, as if it were UTC, or `NaN` if there is none such. */
function readWallTime(parts: RegExpExecArray): number {
  const field = (index: number) => Number(parts[index] ?? 0);
  const [year, month, day, hour, minute, second] = [field(1), field(2), field(3), field(4), field(5), field(6)];
  if (day < 1 || day > daysInMonth(year, month) || hour > 23 || minute > 59 || second > 60) return Number.NaN;
  const milliseconds = Number((parts[7] ?? "").slice(0, 3).padEnd(3, "0"));
  // `Date.UTC` would read the years 0 to 99 as 1900 to 1999.
  const midnight = new Date(0).setUTCFullYear(year, month - 1, day);
  return midnight + ((hour * 60 + minute) * 60 + Math.min(second, 59)) * 1000 + milliseconds;
}

function syntaxFault(text: string): Failure {
  if (DATE_TIME.test(text.replace(LOST_PLUS, "+"))) return lostPlus;
  return YEAR_LAST.test(text) ? unknownOrder : malformed;
}

export function parseDate(text: string, run: RunLike, zone?: Zone): unknown {
  const typed = asTyped(text);
  const parts = DATE_TIME.exec(typed);
  if (parts === null) return failWith(run, syntaxFault(typed));
  const { 4: hour, 6: second, 8: offset } = parts;
  const wallTime = readWallTime(parts);
  if (Number.isNaN(wallTime)) return failWith(run, nonexistent);
  if (hour !== undefined && offset === undefined && !zone) return failWith(run, noOffset);
  const date = new Date(offset === undefined && zone ? zone(wallTime) : wallTime - readOffset(offset ?? "Z"));
  // A leap second ends a day in UTC. `Date` has none, so it is read as the second before.
  const exists = second === "60" ? date.getUTCHours() === 23 && date.getUTCMinutes() === 59 : !Number.isNaN(+date);
  return exists ? date : failWith(run, nonexistent);
}

function offsetsIn(timeZone: string): (instant: number) => number {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    throw new TypeError(`emu: strToDateIn does not know the time zone ${quote(timeZone)}`);
  }
  return (instant) => readOffset(format.format(instant).split("GMT")[1] ?? "");
}

function zoneWith(offsetAt: (instant: number) => number): Zone {
  return (wallTime) => {
    const before = offsetAt(wallTime - DAY);
    const after = offsetAt(wallTime + DAY);
    // The earlier offset gives the first of a repeated hour and moves a skipped one forward, as Temporal does.
    const isPastChange =
      before !== after && offsetAt(wallTime - before) !== before && offsetAt(wallTime - after) === after;
    return wallTime - (isPastChange ? after : before);
  };
}

/**
 * A date with the year first, as midnight UTC, or such a date and a time with an offset.
 *
 * @example
 * emu.strToDate.runOrThrow("2025-03-04"); // => new Date("2025-03-04T00:00:00Z")
 * emu.strToDate.runOrThrow("2025-03-04 09:30+01:00"); // => new Date("2025-03-04T08:30:00Z")
 * emu.strToDate.run("2025-02-30").ok; // => false
 */
export const strToDate: Decoder<Date, string> = /* @__PURE__ */ parser({ name: "strToDate", parse: parseDate });

/**
 * As `strToDate`, and reads a date or a time without an offset, as `datetime-local` sends it, in a time zone.
 *
 * @example
 * emu.strToDateIn("Europe/Berlin").runOrThrow("2025-07-01T09:30"); // => new Date("2025-07-01T07:30:00Z")
 */
export function strToDateIn(timeZone: string, options: DateOptions | undefined): Decoder<Date, string>;
export function strToDateIn(timeZone: string): Decoder<Date, string>;
export function strToDateIn(timeZone: string, options?: DateOptions): Decoder<Date, string> {
  const offsetAt = offsetsIn(requireString(timeZone, "the argument of strToDateIn"));
  const zone = zoneWith(offsetAt);
  const facts = { timeZone };
  const parseInZone = (text: string, run: RunLike): unknown => {
    if (SPAN_OF_HOURS.test(asTyped(text))) return failWith(run, malformed);
    const value = parseDate(text, run, zone);
    if (value !== FAILED) zoneOfDate.set(value as Date, facts);
    return value;
  };
  if (options?.locale === undefined) return parser({ name: "strToDate", offsetAt, parse: parseInZone });
  const { toIso, write, example } = dateNotation(requireLocale(options.locale, "strToDateIn"), timeZone);
  const unlike = formatFault({ format: "date", reason: "syntax", example }, `expected a date like ${example}`);
  const parse = (text: string, run: RunLike): unknown => {
    const iso = toIso(text);
    const value = iso === undefined ? failWith(run, unlike) : parseInZone(iso, run);
    return value === FAILED && run.failure === malformed ? failWith(run, unlike) : value;
  };
  return parser({ name: "strToDate", offsetAt, parse, write });
}

/**
 * How `strToDateIn` reads.
 *
 * @example
 * const british: emu.DateOptions = { locale: "en-GB" };
 * emu.strToDateIn("UTC", british).runOrThrow("03/04/2025"); // => new Date("2025-04-03")
 */
export interface DateOptions {
  /** Also reads numeric dates in the order, digits and calendar of this locale, and times with AM or PM. */
  readonly locale?: string | undefined;
}
