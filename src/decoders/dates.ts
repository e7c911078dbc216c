import { daysInMonth } from "../checks/calendar.ts";
import type { Decoder } from "../core/decoder-types.ts";
import { formatFault } from "../core/faults.ts";
import { requireString } from "../core/misuse.ts";
import { failWith, type Run } from "../core/run.ts";
import { quote } from "../core/text.ts";
import { parser } from "./leaf.ts";
import { asTyped } from "./typing.ts";

/** Turns a wall-clock time, written as if it were UTC, into an instant. */
type Zone = (wallTime: number) => number;

const DATE_TIME =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
const DAY = 86_400_000;

const malformed = /* @__PURE__ */ formatFault(
  { format: "date", reason: "syntax" },
  "expected a date as YYYY-MM-DD, like 2025-12-31 or 2025-12-31T09:30Z",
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

function parseDate(text: string, run: Run, zone?: Zone): unknown {
  const parts = DATE_TIME.exec(asTyped(text));
  if (parts === null) return failWith(run, malformed);
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = parts
    .slice(1, 7)
    .map((part) => Number(part ?? 0));
  const [fraction = "", offsetText] = parts.slice(7);
  const offset = readOffset(offsetText ?? "Z");
  const exists = day >= 1 && day <= daysInMonth(year, month) && hour <= 23 && minute <= 59 && second <= 59;
  if (!exists || Number.isNaN(offset)) return failWith(run, nonexistent);
  // `Date.UTC` would read the years 0 to 99 as 1900 to 1999.
  const midnight = new Date(0).setUTCFullYear(year, month - 1, day);
  const wallTime = midnight + ((hour * 60 + minute) * 60 + second) * 1000 + Number(fraction.padEnd(3, "0").slice(0, 3));
  if (offsetText !== undefined) return new Date(wallTime - offset);
  if (zone) return new Date(zone(wallTime));
  return parts[4] === undefined ? new Date(wallTime) : failWith(run, noOffset);
}

function zoneNamed(timeZone: string): Zone {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    throw new TypeError(`emu: strToDateIn does not know the time zone ${quote(timeZone)}`);
  }
  const offsetAt = (instant: number) => readOffset(format.format(instant).split("GMT")[1] ?? "");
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
 * An ISO date, as midnight UTC, or an ISO date and time with an offset.
 *
 * @example
 * emu.strToDate.runOrThrow("2025-03-04"); // => new Date("2025-03-04T00:00:00Z")
 * emu.strToDate.runOrThrow("2025-03-04 09:30+01:00"); // => new Date("2025-03-04T08:30:00Z")
 * emu.strToDate.run("2025-02-30").ok; // => false
 */
export const strToDate: Decoder<Date, string> = /* @__PURE__ */ parser({ parse: parseDate, output: {} });

/**
 * As `strToDate`, and reads a date or a time without an offset, as `datetime-local` sends it, in a time zone.
 *
 * @example
 * emu.strToDateIn("Europe/Berlin").runOrThrow("2025-07-01T09:30"); // => new Date("2025-07-01T07:30:00Z")
 */
export function strToDateIn(timeZone: string): Decoder<Date, string> {
  const zone = zoneNamed(requireString(timeZone, "the argument of strToDateIn"));
  return parser({ parse: (text, run) => parseDate(text, run, zone), output: {} });
}
