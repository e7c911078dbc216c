import * as emu from "emu-decode";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";

const berlin = emu.strToDateIn("Europe/Berlin");

describe.each([
  ["strToDate", emu.strToDate],
  ["strToDateIn", berlin],
])("%s", (_, decoder) => {
  test.each([
    ["2025-03-04T09:30Z", "2025-03-04T09:30:00Z"],
    ["2025-03-04 09:30:15+01:00", "2025-03-04T08:30:15Z"],
    ["2025-03-04 09:30:15 -0130", "2025-03-04T11:00:15Z"],
    ["2025-03-04t09:30+01", "2025-03-04T08:30:00Z"],
    ["2025-03-04T09:30:00,5z", "2025-03-04T09:30:00.500Z"],
    ["2025-03-04T09:30:00.999999999999Z", "2025-03-04T09:30:00.999Z"],
    ["0001-01-01T00:00Z", "0001-01-01T00:00:00Z"],
    ["2017-01-01T00:59:60+01:00", "2016-12-31T23:59:59Z"],
    [" 2025\u201003\u201004\u00a009:30\u221201:00\n", "2025-03-04T10:30:00Z"],
    ["２０２５－０３－０４\u3000０９：３０Ｚ", "2025-03-04T09:30:00Z"],
  ])("reads %j", (text, iso) => {
    expect(decoder.runOrThrow(text)).toEqual(new Date(iso));
  });

  test.each(
    Object.entries({
      calendar: [
        "2025-02-30",
        "1900-02-29",
        "2025-13-01",
        "2025-01-00",
        "2025-03-04T24:00Z",
        "2025-03-04T09:60Z",
      ].concat(["2025-03-04T09:30:60Z", "2025-03-04T23:59:61Z", "2025-03-04T09:30+24:00", "2025-03-04T09:30+01:60"]),
      order: ["03/04/2025", "3.4.2025", "3. 4. 2025", "03-04-25", "03/04/2025 09:30"],
      syntax: ["", "2025", "2025-3/4", "2025-003-04", "20250304", "March 4, 2025", "2025-03-04Z", "2025-03-04T09Z"],
    }).flatMap(([reason, texts]) => texts.map((text) => [text, reason])),
  )("refuses %j for its %s", (text, reason) => {
    expect(issuesOf(decoder, text)).toMatchObject([{ code: "format", format: "date", reason }]);
  });

  test("names the cause and the accepted form of an ambiguous date", () => {
    expect(messagesOf(decoder, "03/04/2025")[0]).toMatch(/YYYY-MM-DD.*order of day and month/);
  });

  test.each([new Date(0), 0, null])("refuses %o, which is no string", (input) => {
    expect(faultsOf(decoder, input)).toEqual(["type"]);
  });

  test.each(["1", " ", "１", "-"])("finishes on a megabyte of %j", (piece) => {
    expect(faultsOf(decoder, `2025-03-04T09:30:00.1${piece.repeat(1_000_000)}x`)).toEqual(["format"]);
  });
});

describe("strToDate", () => {
  test("a date is midnight UTC", () => {
    expect(emu.strToDate.runOrThrow("2024-02-29")).toEqual(new Date("2024-02-29T00:00:00Z"));
  });

  test("a time needs an offset", () => {
    const message = expect.stringMatching(/time zone offset.*like 2025-12-31T09:30Z/);
    expect(issuesOf(emu.strToDate, "2025-03-04T09:30")).toMatchObject([{ reason: "offset", message }]);
  });

  test("agrees with Temporal", () => {
    const text = fc.stringMatching(
      /^\d{4}-[01]\d-[0-3]\d[T ][0-2]\d:[0-5]\d(:[0-5]\d(\.\d{1,9})?)?(Z|[+-][0-2]\d(:?[0-5]\d)?)$/,
    );
    const property = fc.property(text, (iso) => {
      const result = emu.strToDate.run(iso);
      if (result.ok) expect(result.value.getTime()).toBe(Temporal.Instant.from(iso).epochMilliseconds);
      else expect(() => Temporal.Instant.from(iso)).toThrow(RangeError);
    });
    fc.assert(property, { seed: 3, numRuns: 1000 });
  });
});

describe("strToDateIn", () => {
  test.each(["UTC", "America/Los_Angeles", "Asia/Kolkata"])("does not mind that the machine is in %s", (zone) => {
    vi.stubEnv("TZ", zone);
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(emu.strToDateIn("Europe/Berlin").runOrThrow("2025-07-01T09:30")).toEqual(new Date("2025-07-01T07:30Z"));
  });

  test.each([
    ["a date", "Europe/Berlin", "2025-01-01", "2024-12-31T23:00Z"],
    ["a skipped hour", "Europe/Berlin", "2025-03-30T02:30", "2025-03-30T01:30Z"],
    ["a repeated hour", "Europe/Berlin", "2025-10-26T02:30", "2025-10-26T00:30Z"],
    ["a skipped midnight", "America/Sao_Paulo", "2018-11-04", "2018-11-04T03:00Z"],
    ["a skipped day", "Pacific/Apia", "2011-12-30T12:00", "2011-12-30T22:00Z"],
    ["local mean time", "Europe/Berlin", "1850-01-01T12:00", "1850-01-01T11:06:32Z"],
    ["no offset at all", "UTC", "2025-07-01T09:30", "2025-07-01T09:30Z"],
  ])("reads %s", (_, zone, text, iso) => {
    expect(emu.strToDateIn(zone).runOrThrow(text)).toEqual(new Date(iso));
  });

  test.each([
    "Europe/Berlin",
    "Europe/Dublin",
    "America/New_York",
    "America/St_Johns",
    "America/Santiago",
    "Africa/Casablanca",
    "Asia/Tehran",
    "Australia/Lord_Howe",
    "Pacific/Apia",
    "Pacific/Chatham",
  ])("agrees with Temporal around the clock changes of %s", (zone) => {
    const decoder = emu.strToDateIn(zone);
    const start = fc.integer({ min: 0, max: Date.UTC(2020, 0) });
    const property = fc.property(start, fc.integer({ min: -8, max: 8 }), (time, quarters) => {
      const change = Temporal.Instant.fromEpochMilliseconds(time)
        .toZonedDateTimeISO(zone)
        .getTimeZoneTransition("next");
      const wall = change.toPlainDateTime().add({ minutes: quarters * 15 });
      expect(decoder.runOrThrow(`${wall}`).getTime()).toBe(wall.toZonedDateTime(zone).epochMilliseconds);
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  test("an unknown zone is misuse", () => {
    expect(() => emu.strToDateIn("Mars/Olympus")).toThrow(/does not know the time zone "Mars\/Olympus"/);
    expect(() => emu.strToDateIn(undefined as never)).toThrow(TypeError);
  });
});

test.each([
  ["2024-1-5", "2024-01-05T00:00Z"],
  ["2024/01/05", "2024-01-05T00:00Z"],
  ["2024.1.15 9:30 GMT", "2024-01-15T09:30Z"],
  ["2024-01-05 10:30:00 UTC", "2024-01-05T10:30Z"],
  ["2024-01-05 10:30:00 GMT+0100", "2024-01-05T09:30Z"],
])("%s has the year first, and so one meaning", (text, instant) => {
  expect(emu.strToDate.runOrThrow(text)).toEqual(new Date(instant));
  expect(emu.string.check(emu.isoDate()).run(text).ok).toBe(false);
});
