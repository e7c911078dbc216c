import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { EVERY_LOCALE } from "../support/locales.ts";
import { clockOf, dayOf, numbersOf, oneForEach } from "../support/notations.ts";

const NUMERIC = { timeZone: "UTC", year: "numeric", month: "2-digit", day: "2-digit" };
const CALENDARS = Intl.supportedValuesOf("calendar");
const WITH_CALENDARS = ["en", "de", "ar", "he", "hi", "am", "ja", "zh-TW", "ko", "th", "fa"].flatMap((tag) =>
  CALENDARS.map((calendar) => `${tag}-u-ca-${calendar}`),
);
const withDecoders = (locales) => locales.map((locale) => [locale, emu.strToDateIn("UTC", { locale })]);
const BY_DAY = withDecoders(oneForEach(dayOf, [...EVERY_LOCALE, ...WITH_CALENDARS]));
const BY_CLOCK = withDecoders(oneForEach(clockOf, EVERY_LOCALE));

const copied = (text) => `\u2066${text}\u2069`;
const exampleOf = (decoder, text = "x") => decoder.run(text).issues[0].example;
const read = (decoder, text) => decoder.run(text).value?.toISOString().slice(0, 16);

/** Each case is a text and what it must be read as. Gives those that are not. */
function misread(casesOf, decoders = BY_DAY) {
  return decoders.flatMap(([locale, decoder]) =>
    casesOf(locale, decoder)
      .filter(([text, ...allowed]) => !allowed.includes(read(decoder, text)))
      .map(([text]) => `${locale}: ${text} gave ${read(decoder, text)}`),
  );
}

test("the list of locales has languages, scripts and regions", () => {
  expect(EVERY_LOCALE).toEqual(expect.arrayContaining(["ky", "ckb-IR", "zh-SG", "uz-Arab-AF", "es-419"]));
});

describe("in the notation of every locale and calendar, strToDateIn", () => {
  test("reads its own example, also as copied from a message", () => {
    const cases = (_, decoder) =>
      [exampleOf(decoder), copied(exampleOf(decoder))].map((text) => [text, "2025-12-31T00:00"]);
    expect(misread(cases)).toEqual([]);
  });

  test("reads its example as typed on a Latin keyboard, without the era", () => {
    const cases = (locale, decoder) => {
      const latin = emu.strToDateIn("UTC", { locale: `${new Intl.Locale(locale, { numberingSystem: "latn" })}` });
      return [[exampleOf(latin).replace(/^\D+|\D+$/g, ""), read(decoder, exampleOf(decoder))]];
    };
    expect(misread(cases)).toEqual([]);
  });

  test("reads what date inputs send as Gregorian", () => {
    const days = ["2025-04-03", "1404-01-14", "2568-04-03", "0001-01-01", "9999-12-31"];
    const cases = days.flatMap((day) => [
      [day, `${day}T00:00`],
      [`${day}T09:30`, `${day}T09:30`],
      [`${day}T09:30-05:00`, `${day}T14:30`],
    ]);
    expect(misread(() => cases)).toEqual([]);
  });

  test("reads a day as Intl prints it, unless its calendar needs more than three numbers", () => {
    const cases = (locale) => {
      const format = new Intl.DateTimeFormat(locale, NUMERIC);
      const mayRefuse = /japanese|hebrew|chinese|dangi/.test(locale) ? [undefined] : [];
      // Kyrgyz prints 2025-04-03 for 4 March, which is ISO 8601 for another day.
      const print = (day) => format.format(new Date(day)).replace(/-/g, /^ky\b/.test(locale) ? "/" : "-");
      // Some print a day of the Chinese calendar as 2025-02-05, which is Gregorian to the decoder.
      if (/chinese|dangi/.test(locale) && /^\p{N}{4}-/u.test(print(0))) return [];
      const days = ["2025-03-04", "2024-02-29", "2023-09-11", "2031-12-31"];
      return days.map((day) => [print(day), `${day}T00:00`, ...mayRefuse]);
    };
    expect(misread(cases)).toEqual([]);
  });

  test("never takes the year of another calendar for a Gregorian one", () => {
    const cases = (locale) => {
      const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
      if (/gregory|iso8601|chinese|dangi|japanese|hebrew/.test(calendar)) return [];
      const parts = new Intl.DateTimeFormat("en", { ...NUMERIC, calendar }).formatToParts(new Date("2025-04-03"));
      const [year, month, day] = ["year", "month", "day"].map((unit) => parts.find(({ type }) => type === unit).value);
      return ["/", ".", "-"]
        .flatMap((mark) => [" 9:30", ...(mark === "-" ? [] : ["T09:30", "t09:30Z"])].map((time) => [mark, time]))
        .map(([mark, time]) => [[year.padStart(4, "0"), month, day].join(mark) + time, "2025-04-03T09:30"]);
    };
    expect(misread(cases)).toEqual([]);
  });

  test("refuses a span of hours", () => {
    const spans = ["9:00-17:00", "09:00-11:00", "9:00–12:00", "22:00-06:00", "9:00 -17", "9:00-1700", "9 AM-11:00"];
    const cases = (_, decoder) =>
      [exampleOf(decoder), "2025-04-03"].flatMap((day) => spans.map((span) => [`${day} ${span}`, undefined]));
    expect(misread(cases)).toEqual([]);
  });

  test("reads AM and PM, in English and in its own words", () => {
    const clock = { timeZone: "UTC", hour: "numeric", minute: "2-digit", hour12: true };
    const english = new Intl.DateTimeFormat("en", clock);
    const cases = (locale, decoder) => {
      const day = exampleOf(decoder);
      const formats = [english, new Intl.DateTimeFormat(locale, clock)];
      return ["00:04", "03:04", "11:59", "12:04", "15:04", "23:04"].flatMap((time) =>
        formats.map((format) => {
          const instant = new Date(`2025-12-31T${time}Z`);
          const parts = format.formatToParts(instant);
          const period = parts.find(({ type }) => type === "dayPeriod")?.value;
          // Not read: words such as the "h" of "3 h 04", and the "1ka" and "2ja" of Anii.
          const mayRefuse =
            /\d/.test(period) || parts.some(({ type, value }) => type === "literal" && /[\p{L}#]/u.test(value));
          const text = period ? format.format(instant) : time;
          return [`${day} ${text}`, `2025-12-31T${time}`, ...(mayRefuse ? [undefined] : [])];
        }),
      );
    };
    expect(misread(cases, [...BY_DAY, ...BY_CLOCK])).toEqual([]);
  });
});

test("in every locale, numbers read back as printed, in its usual digits and those of its script", () => {
  const wrong = [];
  for (const locale of oneForEach(numbersOf, EVERY_LOCALE)) {
    const [float, int] = [emu.strToFloatIn(locale), emu.strToIntIn(locale)];
    const script = new Intl.Locale(locale).maximize().script.toLowerCase();
    const cases = [undefined, "latn", script].flatMap((numberingSystem) => {
      const { format } = new Intl.NumberFormat(locale, { numberingSystem });
      return [
        [int, 42],
        [int, -1234567],
        [float, 1.25],
        [float, -9876543.21],
      ].map(([decoder, value]) => [decoder, format(value), value]);
    });
    cases.push([float, copied(exampleOf(float, "1,,2")), 12_345.6], [int, copied(exampleOf(int, "1,,2")), 12_345]);
    for (const [decoder, text, value] of cases) if (decoder.run(text).value !== value) wrong.push(`${locale}: ${text}`);
  }
  expect(wrong).toEqual([]);
});
