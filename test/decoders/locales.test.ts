import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { issuesOf } from "../support/results.ts";

const letters = [..."abcdefghijklmnopqrstuvwxyz"];
const LOCALES = [
  ...new Set(Intl.NumberFormat.supportedLocalesOf(letters.flatMap((first) => letters.map((second) => first + second)))),
  ..."de-CH de-AT en-IN en-ZA ar-EG ar-MA fr-CH pt-PT es-MX ff-Adlm zh-u-nu-hanidec th-u-nu-thai ja-u-nu-fullwide".split(
    " ",
  ),
];

describe("numbers", () => {
  test("read back as Intl prints them in every locale, with plain spaces too, without grouping, and from reverse", () => {
    for (const locale of LOCALES) {
      const [float, int] = [emu.strToFloatIn(locale), emu.strToIntIn(locale)];
      for (const value of [0, -0, 7, -12.5, 0.125, 1234, -1234567.891, 9876543210123]) {
        const printed = value.toLocaleString(locale);
        const texts = [printed, printed.replace(/\s/g, " "), value.toLocaleString(locale, { useGrouping: false })];
        for (const text of texts) {
          expect(float.run(text), `${locale} ${text}`).toEqual({ ok: true, value });
          expect(int.run(text).value, `${locale} ${text}`).toBe(Number.isInteger(value) ? value + 0 : undefined);
        }
      }
      for (const value of [-0, 0.1 + 0.2, -1e-300, 5e-324, Number.MAX_VALUE])
        expect(float.runOrThrow(emu.reverse(float).runOrThrow(value))).toBe(value);
      expect(int.runOrThrow(emu.reverse(int).runOrThrow(-123456))).toBe(-123456);
    }
  });

  test.each([
    ["de", " 1 234,5", 1234.5],
    ["de", ",5", 0.5],
    ["de-CH", "1'234.5", 1234.5],
    ["de-CH", "1’234.5", 1234.5],
    ["es", "1.234", 1234],
    ["ar-EG", "1,234.5", 1234.5],
    ["sv", "-5", -5],
    ["ar", "٤٢", 42],
    ["ar", "١٬٢٣٤٫٥", 1234.5],
    ["ar", "٤٢.٥", 42.5],
    ["ar-EG", "۴۲", 42],
    ["fa", "٤٢", 42],
    ["ur", "۴۲", 42],
    ["hi", "१२,३४,५६७", 1234567],
    ["th", "๔๒.๕", 42.5],
    ["ta", "௪௨", 42],
    ["zh", "二〇二五", 2025],
    ["he", "\u2066-1,234.5\u2069", -1234.5],
  ])("%s reads %s", (locale, text, value) => {
    expect(emu.strToFloatIn(locale).runOrThrow(text)).toBe(value);
  });

  test.each([
    ...["1.5", "0.123", "1.23", "1234.567", "1.234 567", "1,2,3", ".123", "1.", "", "-", ",", "1e3", "∞"].map(
      (text) => ["de", text],
    ),
    ["en", "1,5"],
    ["en-IN", "1,234,567"],
    ["fr", "1.234"],
    ["en", "٤٢"],
    ["hi", "๔๒"],
    ["zh", "四十二"],
    ["km", "១,២៣៤"],
    ["en", `1${",234".repeat(250_000)}x`],
  ])("%s refuses case %#", (locale, text) => {
    expect(issuesOf(emu.strToFloatIn(locale), text)).toMatchObject([{ code: "format", format: "number" }]);
  });

  test("need no Intl.Locale, which Hermes lacks", () => {
    const { Locale } = Intl;
    try {
      Intl.Locale = undefined;
      expect(emu.strToIntIn("ar-EG").runOrThrow("٤٢")).toBe(42);
    } finally {
      Intl.Locale = Locale;
    }
  });

  test("have the usual range", () => {
    expect(issuesOf(emu.strToIntIn("de"), "9.007.199.254.740.993")).toMatchObject([{ reason: "range" }]);
  });

  test.each(["", "tlh", "de_DE"])("a locale such as %j is a TypeError", (locale) => {
    expect(() => emu.strToFloatIn(locale)).toThrow(/does not know the locale/);
    expect(() => emu.strToDateIn("UTC", { locale })).toThrow(/does not know the locale/);
  });
});

describe("dates", () => {
  test("read back as Intl prints them in every locale, and from reverse", () => {
    for (const locale of LOCALES) {
      const decoder = emu.strToDateIn("UTC", { locale });
      for (const day of ["2025-03-04", "1988-12-31", "2024-02-29"].map((text) => new Date(text))) {
        const printed = day.toLocaleDateString(locale, {
          timeZone: "UTC",
          year: "numeric",
          month: "2-digit",
          day: "2-digit",
        });
        // Such text is ISO 8601, even where the locale puts the day before the month.
        if (locale !== "ky") expect(decoder.run(printed), `${locale} ${printed}`).toEqual({ ok: true, value: day });
        expect(decoder.runOrThrow(emu.reverse(decoder).runOrThrow(day))).toEqual(day);
      }
    }
  });

  test.each([
    ["en-US", "3/4/2025", "2025-03-04T00:00+01:00"],
    ["de", "3.4.2025 14:30", "2025-04-03T14:30+02:00"],
    ["de", "2025-03-04", "2025-03-04T00:00+01:00"],
    ["th", "4/3/2568", "2025-03-04T00:00+01:00"],
    ["th", "4/3/2025", "2025-03-04T00:00+01:00"],
    ["th", "2568/04/03", "2025-04-03T00:00+02:00"],
    ["th", "๓/๔/๒๕๖๘ ๙:๓๐", "2025-04-03T09:30+02:00"],
    ["fa", "1404/01/14T09:30", "2025-04-03T09:30+02:00"],
    ["fa", "۱۴۰۴-۰۱-۱۴", "2025-04-03T00:00+02:00"],
    ["fa", "1403/12/30", "2025-03-20T00:00+01:00"],
    ["ar", "٣/٤/٢٠٢٥، ٣:٠٤ م", "2025-04-03T15:04+02:00"],
    ["zh-TW-u-ca-roc", "114/4/3", "2025-04-03T00:00+02:00"],
    ["am-u-ca-ethiopic", "6/13/2015", "2023-09-11T00:00+02:00"],
    ["zh-SG", "2025年4月3日 下午3:04", "2025-04-03T15:04+02:00"],
    ["ja", "2025/4/3 午後0:30", "2025-04-03T12:30+02:00"],
    ["zh-SG", "2025年4月3日下午3:04", "2025-04-03T15:04+02:00"],
    ["bg", "3.4.2025г.", "2025-04-03T00:00+02:00"],
    ["da", "3.4.2025, 15.04.05", "2025-04-03T15:04:05+02:00"],
    ["en-US", "5/9/2026 3:04 PM", "2026-05-09T15:04+02:00"],
    ["en-US", "5/9/2026, 12:04:05\u202fa.m.", "2026-05-09T00:04:05+02:00"],
    ["en-US", "5/9/2026 12pm", "2026-05-09T12:00+02:00"],
    ["en-US", "2026-05-09 3:04 pm UTC", "2026-05-09T15:04Z"],
    ["en-US", "5/9/2026 3:04:00 PM -05:00", "2026-05-09T15:04-05:00"],
    ["en-GB", "03/04/2025 9:00+01:00", "2025-04-03T09:00+01:00"],
    ["en-GB", "03/04/2025 9:00 GMT-05:00", "2025-04-03T09:00-05:00"],
  ])("%s reads %s in the zone", (locale, text, instant) => {
    expect(emu.strToDateIn("Europe/Oslo", { locale }).runOrThrow(text)).toEqual(new Date(instant));
  });

  test.each([
    ["de", "3.4.25", { reason: "syntax", example: "31.12.2025" }],
    ["en-US", "31/12/2025", { reason: "calendar" }],
    ["th", "30/2/2568", { reason: "calendar" }],
    ["fa", "1404/12/30", { reason: "calendar" }],
    ["he-u-ca-hebrew", "5.7.5785", { reason: "syntax" }],
    ["ja-u-ca-japanese", "0007/04/03", { reason: "syntax", example: "2025/12/31" }],
    ["ky", "x", { example: "2025/31/12" }],
    ["en-GB", "03/04/2025 9:00-17:00", { reason: "syntax", example: "31/12/2025" }],
    ["en-GB", "03/04/2025 9:00:00-17:00", { reason: "syntax" }],
    [undefined, "2025-04-03 9:00-17:00", { reason: "syntax" }],
    ["de", "3.4.2025 9.30", { reason: "syntax" }],
    ...["13:04 PM", "0:04 PM", "3", "3:04 XM", "AM 3:04 PM", "3:04.05", "9:00 AM-5:00 PM", "noon"].map((time) => [
      "en-US",
      `5/9/2026 ${time}`,
      { reason: "syntax" },
    ]),
  ])("%s refuses %s", (locale, text, facts) => {
    expect(issuesOf(emu.strToDateIn("UTC", { locale }), text)).toMatchObject([facts]);
  });

  test("are written in the locale's order where that is exact", () => {
    const back = emu.reverse(emu.strToDateIn("UTC", { locale: "de" }));
    expect([0, 1].map((time) => back.runOrThrow(new Date(time)))).toEqual(["01.01.1970", "1970-01-01T00:00:00.001Z"]);
  });
});
