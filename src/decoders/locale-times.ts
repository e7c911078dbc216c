import { asTyped } from "./typing.ts";

/** What parts a time from its date, the word before it, its hour, its minutes and seconds, and all that follows. */
const TIME = /^(T|[,،]? )(\D*)(\d\d?)([:.]\d\d(?:[:.]\d\d(?:[.,]\d+)?)?)?(\D.*)?$/i;
const OFFSET = /(?:Z|UTC|GMT|(?:UTC|GMT)?[+-]\d\d(?::?\d\d)?)$/i;
/** As in `9:00-11:00` and `9:00-11`. */
const LIKE_AN_END = /^-\d\d(?::\d\d)?$/;

const HOUR = 3_600_000;

interface Clock {
  /** The hours from 0 to 23, each under `keyOf` its word and its number, such as `pm3`. */
  readonly hours: ReadonlyMap<string, number>;
  /** Whether the locale writes 15.04. */
  readonly hasPoint: boolean;
}

function keyOf(word: string, hour: string): string {
  return `${asTyped(word).replace(/[. ]/g, "").toLowerCase()}${Number(hour)}`;
}

function clockOf(locale: string): Clock {
  const formatIn = (tag: string, options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(tag, { ...options, hour: "numeric", minute: "2-digit", timeZone: "UTC" });
  const latin = { numberingSystem: "latn" };
  const formats = [
    formatIn("en", { hourCycle: "h12" }),
    formatIn(locale, { ...latin, hourCycle: "h12" }),
    // Japanese has 午後0:30 for half past noon, which not every engine prints unasked.
    formatIn(locale, /^ja\b/i.test(locale) ? { ...latin, hourCycle: "h11" } : { ...latin, hour12: true }),
  ];
  const hours = new Map<string, number>();
  for (const format of formats)
    for (let hour = 0; hour < 24; hour++) {
      const parts = format.formatToParts((hour + 0.5) * HOUR);
      const [word, number] = ["dayPeriod", "hour"].map((name) => parts.find(({ type }) => type === name)?.value);
      if (word && number) hours.set(keyOf(word, number), hour);
    }
  return { hours, hasPoint: [...formats, formatIn(locale, latin)].some((format) => /\d\.\d/.test(format.format(0))) };
}

/** Returns a function that puts what follows a date as `strToDate` reads it: `, 3:04 PM` becomes ` 15:04`. */
export function timesIn(locale: string): (text: string) => string | undefined {
  let known: Clock | undefined;
  const clock = () => (known ??= clockOf(locale));
  return (text) => {
    const [, gap = "", before = "", hour, digits = "", tail = ""] = TIME.exec(text) ?? [];
    if (hour === undefined) return undefined;
    const offset = OFFSET.exec(tail)?.[0] ?? "";
    const after = tail.slice(0, tail.length - offset.length).trim();
    const isIso = gap.toUpperCase() === "T";
    if (LIKE_AN_END.test(offset) && !isIso && digits.length <= ":00".length) return undefined;
    if (digits.startsWith(".") ? !clock().hasPoint : digits[3] === ".") return undefined;
    const rest = digits.slice(0, 4).replace(/\./g, ":") + digits.slice(4);
    // What may be an offset that has lost its `+` is left for the hint about that.
    if (!before && !/^\D/.test(after)) return ` ${hour}${rest}${tail}`;
    const ofDay = before && after ? undefined : clock().hours.get(keyOf(before || after, hour));
    return ofDay === undefined ? undefined : ` ${ofDay}${rest || ":00"}${offset}`;
  };
}
