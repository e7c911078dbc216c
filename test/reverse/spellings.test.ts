import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { issuesOf } from "../support/results.ts";

const day = emu.string.check(emu.isoDate());
const instant = emu.string.check(emu.isoDateTime());
const berlin = emu.strToDateIn("Europe/Berlin");
const german = emu.strToDateIn("Europe/Berlin", { locale: "de" });
const newYork = emu.strToDateIn("America/New_York");

function writtenFor(field, text) {
  const form = emu.object({ a: field });
  const value = emu.params(form).runOrThrow(new URLSearchParams({ a: text }));
  expect(field.runOrThrow(emu.reverse(field).runOrThrow(value.a))).toEqual(value.a);
  return emu.toParams(form, value).get("a");
}

test.each([
  ["2026-05-09", day, berlin],
  ["2026-05-09", day, german],
  ["2026-05-09", day, berlin.check(emu.min(new Date(0))).optional()],
  ["2026-05-09", day, emu.match("never").or(berlin)],
  ["2026-05-09", day, berlin.map(Number, (time) => new Date(time))],
  ["2026-05-09", emu.trimmed.pipe(day), berlin],
  ["2026-05-09", day.map(String, String), berlin],
  ["2026-05-09", emu.string.check(emu.maxLength(10)), berlin],
  ["0000-01-01", day, berlin],
  ["2018-11-04", day, emu.strToDateIn("America/Sao_Paulo")],
  ["9999-12-31T23:59", emu.string, newYork],
  ["2026-05-09T09:30:00", emu.regexp(/T\d\d:\d\d:\d\d$/), berlin],
  ["2026-05-09T09:30", emu.regexp(/T\d\d:\d\d$/), german],
  ["2026-05-09T00:00", emu.regexp(/T\d\d:\d\d$/), german],
  ["2026-05-09 09:30:00", emu.regexp(/ \d\d:\d\d:\d\d$/), berlin],
  ["2026-05-09T09:30:00Z", emu.regexp(/:\d\d:\d\dZ$/), emu.strToDate],
  ["2026-05-09T09:30:00-04:00", emu.regexp(/:\d\d:\d\d[+-]/), newYork],
  ["2026/05/09", emu.regexp(/^[\d/]+$/), emu.asDate],
  ["09.05.2026 09:30", emu.regexp(/^[\d.]+ /), german],
  ["01234", emu.regexp(/^\d{5}$/), emu.strToInt],
  ["007", emu.string.check(emu.minLength(3)), emu.strToBigInt],
  ["1.50", emu.regexp(/^\d+\.\d\d$/), emu.strToFloat],
  ["1,50", emu.regexp(/^\d+,\d\d$/), emu.strToFloatIn("de")],
  ["no", emu.match("yes", "no"), emu.flag],
  ["1", emu.match("0", "1"), emu.strToBool],
])("a pipe writes the %s that it read (%#)", (text, first, next) => {
  expect(writtenFor(first.pipe(next), text)).toBe(text);
});

test("a day and an instant can be written in zones on both sides of UTC", () => {
  for (const zone of [
    "UTC",
    "Pacific/Kiritimati",
    "Pacific/Pago_Pago",
    "Asia/Kathmandu",
    "Asia/Beirut",
    "Africa/Cairo",
  ])
    for (const inZone of [emu.strToDateIn(zone), emu.strToDateIn(zone, { locale: "th" })]) {
      const [days, instants] = [day.pipe(inZone), instant.pipe(inZone)];
      for (const text of ["2026-03-29", "1900-01-01", "9999-12-31"]) expect(writtenFor(days, text), zone).toBe(text);
      expect(writtenFor(instants, "2026-05-09T00:00:00+02:00"), zone).toMatch(/^2026-05-08T22:00:00(\.000)?Z$/);
    }
});

test("a value that the pipe never gives is refused, and not rounded", () => {
  expect(issuesOf(emu.reverse(day.pipe(berlin)), new Date("2026-05-09T09:30+02:00"))).toMatchObject([
    { format: "isoDate" },
  ]);
  expect(emu.reverse(emu.regexp(/^\d+\.\d\d$/).pipe(emu.strToFloat)).run(1.234).ok).toBe(false);
  expect(issuesOf(emu.reverse(berlin), new Date(8.64e15))).toMatchObject([{ name: "irreversible" }]);
});
