// What to feed each parser, and the independent answer that it must give.
import assert from "node:assert/strict";
import { Temporal } from "temporal-polyfill";
import * as emu from "../../dist/node.js";
import { agreesWithAjv, FORMATS } from "./formats.js";
import { checkQuery, makeQuery } from "./params.js";

/**
 * @typedef {import("./random.js").Random} Random
 * @typedef {{ make: (random: Random) => string, check: (input: string) => void, batch?: number }} Target
 */

const ZONES = Intl.supportedValuesOf("timeZone");
const inZone = new Map(ZONES.map((zone) => [zone, emu.strToDateIn(zone)]));
const DATES = ["2024-02-29", "2025-03-04T09:30Z", "0099-12-31 23:59:59.999-01:30", "2016-12-31T23:59:60Z"];
const JSON_TEXTS = ['{"a":[1,-2.5e3,true],"b\\u00fc\\n":{}}', '[[],null,{"":"x"}, 0.5]'];

/**
 * @template T
 * @param {emu.Result<T>} result
 */
const outputOf = (result) => (result.ok ? result.value : undefined);

/**
 * @template T
 * @param {() => T} action
 */
function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * Undoes the typed forms that `Random.mutate` brings in.
 * @param {string} text
 */
const plain = (text) => text.normalize("NFKC").replaceAll("−", "-").replaceAll("\u200e", "").trim();

/** @type {Target} */
const numbers = {
  make(random) {
    const digits = () => random.some(random.pick([3, 9, 20]), () => random.below(10)).join("");
    const tail = random.pick(["", `.${digits()}`, `.${digits()}e${random.below(700) - 350}`]);
    return random.mutate(random.pick(["", "-"]) + digits() + tail);
  },
  check(input) {
    const text = plain(input);
    const number = /^[\d.e+-]+$/i.test(text) ? Number(text) : Number.NaN;
    const whole = /^[\d+-]+$/.test(text) ? attempt(() => BigInt(text)) : undefined;
    assert.equal(outputOf(emu.strToFloat.run(input)), Number.isFinite(number) ? number : undefined);
    assert.equal(outputOf(emu.strToBigInt.run(input)), whole);
    assert.equal(outputOf(emu.strToInt.run(input)), Number.isSafeInteger(Number(whole)) ? Number(whole) : undefined);
  },
};

/** @type {Target} */
const dates = {
  make: (random) => random.mutate(random.pick(DATES)),
  check(input) {
    const time = outputOf(emu.strToDate.run(input))?.getTime();
    const isRfc3339 = [emu.isoDate(), emu.isoDateTime()].some((check) => emu.string.check(check).run(input).ok);
    if (time === undefined) return assert.equal(isRfc3339, false);
    // Temporal wants two digits, hyphens, a time, a bare offset with no space before it, and at most nine decimals.
    const text = plain(input)
      .replace(/^(\d{4}).(\d\d?).(\d\d?)/, (_, ...parts) =>
        parts
          .slice(0, 3)
          .map((part) => part.padStart(2, "0"))
          .join("-"),
      )
      .replace(/(?<=^.{11})\d:/, "0$&")
      .replace(/(UTC|GMT)(.?)/i, (_, _name, sign) => sign || "Z")
      .replace(/ (?=[Zz+-])/, "")
      .replace(/([.,]\d{9})\d+/, "$1");
    assert.equal(time, Temporal.Instant.from(text.length > 10 ? text : `${text}T00:00Z`).epochMilliseconds);
  },
};

/** @type {Target} */
const zones = {
  // Temporal's search for a clock change is slow.
  batch: 1,
  make(random) {
    const zone = random.pick(ZONES);
    const start = Temporal.Instant.fromEpochMilliseconds(Date.UTC(1970, random.below(800))).toZonedDateTimeISO(zone);
    const change = start.getTimeZoneTransition("next") ?? start;
    return `${change.toPlainDateTime().add({ minutes: random.below(241) - 120 })} ${zone}`;
  },
  check(input) {
    const [wall = "", zone = ""] = input.split(" ");
    const wanted = Temporal.PlainDateTime.from(wall).toZonedDateTime(zone).epochMilliseconds;
    assert.equal(inZone.get(zone)?.runOrThrow(wall).getTime(), wanted);
  },
};

const inLocale = new Map(["en-GB", "th", "fa"].map((locale) => [locale, emu.strToDateIn("UTC", { locale })]));
const LOCAL_DATES = [
  "29/02/2024 9:30 PM",
  "3/4/2568, 12:00",
  "1403/12/30T23:59",
  "2568.04.03",
  "03/04/2025 9:00-17:00",
];

/** @type {Target} */
const localDates = {
  make: (random) => `${random.pick([...inLocale.keys()])}|${random.mutate(random.pick(LOCAL_DATES))}`,
  check(input) {
    const [locale = "", typed = ""] = input.split("|");
    const date = inLocale.get(locale)?.run(typed);
    const text = plain(typed);
    if (!date?.ok || /\+|UTC|GMT|[T:]\d\d:\d\d.*-|-\d{4}$/i.test(text.slice(8))) return;
    // With no offset, the day is the one that was typed, in one of the locale's two calendars.
    const [first, month, last] = text.match(/\d+/g)?.map(Number) ?? [];
    const wanted = /^\d{4}/.test(text) ? [month, last, first] : [month, first, last];
    const days = ["gregory", new Intl.DateTimeFormat(locale).resolvedOptions().calendar].map((calendar) =>
      date.value.toLocaleDateString("en", { calendar, timeZone: "UTC" }).match(/\d+/g)?.join(),
    );
    // `Intl` has no year 0.
    assert.ok(wanted[2] === 0 || days.includes(wanted.join()), `read as ${date.value.toISOString()}`);
  },
};

/** @type {Target} */
const json = {
  make: (random) => random.mutate(random.pick(JSON_TEXTS)).replaceAll("\n", "\t"),
  check(input) {
    // With a fault put after it, text goes wrong right there if it was JSON, and no later if it was not.
    const result = emu.json(emu.raw).run(`${input}\t!`);
    const [issue] = result.ok ? [] : result.issues;
    assert.ok(issue);
    if (!("column" in issue)) return;
    if (attempt(() => [JSON.parse(input)])) assert.equal(issue.column, input.length + 2);
    else assert.ok(issue.column <= input.length + 2);
  },
};

/** @type {[string, Target][]} */
const formats = Object.entries(FORMATS).map(([name, comparison]) => {
  const decoder = emu.string.check(Reflect.get(emu, name)());
  return [
    name,
    {
      make: (random) => random.mutate(random.pick(comparison.samples)),
      check: (input) => assert.ok(agreesWithAjv(comparison, input, decoder.run(input).ok), "differs from ajv-formats"),
    },
  ];
});

/** @type {Record<string, Target>} */
export const TARGETS = {
  params: { make: makeQuery, check: checkQuery },
  numbers,
  dates,
  zones,
  localDates,
  json,
  ...Object.fromEntries(formats),
};
