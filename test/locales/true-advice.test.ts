// A person who does as a message says must get the value that it showed.
import * as emu from "emu-decode";
import { fromJsonSchema } from "emu-decode/json-schema";
import { messagesFrom } from "emu-decode/locales";
import { describe, expect, test } from "vitest";
import { EVERY_LOCALE } from "../support/locales.ts";
import { dayOf, numbersOf, oneForEach } from "../support/notations.ts";
import { issuesOf, messagesOf } from "../support/results.ts";
import { packs, say, tags } from "./packs.ts";

/** What stands for `{x}` in a message: as copied, with its isolating marks, and as typed, without any. */
function shownIn(message, sentence) {
  const [before, after] = sentence.split("{x}");
  expect(message.includes(before) && message.endsWith(after), message).toBe(true);
  const copied = message.slice(message.indexOf(before) + before.length, message.length - after.length);
  return [copied, copied.replace(/\p{Cf}/gu, "")];
}

const withExample = (name, decoder, input, value) => ({ name, decoder, value, issue: issuesOf(decoder, input)[0] });
const [day, instant] = [new Date("2025-12-31"), new Date("2025-12-31T09:30Z")];

const BY_NUMBERS = oneForEach(numbersOf, ["ar", ...EVERY_LOCALE]);
const BY_DAY = oneForEach(dayOf, ["ar", ...EVERY_LOCALE]);

const EXAMPLES = [
  ...[emu.strToInt, emu.asInteger].map((decoder) => withExample("an integer", decoder, "1,5", 1234)),
  ...[emu.strToBigInt, emu.asBigInt].map((decoder) => withExample("a bigint", decoder, "1 000", 1234n)),
  ...[emu.strToFloat, emu.asNumber].map((decoder) => withExample("a number", decoder, "1,5", 1234.5)),
  ...[emu.strToDate, emu.asDate, emu.strToDateIn("UTC")].map((decoder) => withExample("a day", decoder, "x", day)),
  withExample("an instant", emu.strToDate, "2025-01-01T10:00", instant),
  withExample("isoDate", emu.trimmed.check(emu.isoDate()), "x", "2025-12-31"),
  withExample("isoDateTime", emu.trimmed.check(emu.isoDateTime()), "x", "2025-12-31T09:30:00Z"),
  withExample("isoTime", emu.trimmed.check(emu.isoTime()), "x", "09:30"),
  withExample("e164", emu.trimmed.check(emu.e164()), "x", "+12025550123"),
  ...BY_NUMBERS.flatMap((locale) => [
    withExample(`strToIntIn ${locale}`, emu.strToIntIn(locale), "1_2", 12_345),
    withExample(`strToFloatIn ${locale}`, emu.strToFloatIn(locale), "1_2", 12_345.6),
  ]),
  ...BY_DAY.map((locale) =>
    withExample(`strToDateIn ${locale}`, emu.strToDateIn("Asia/Tokyo", { locale }), "x", new Date("2025-12-30T15:00Z")),
  ),
];

const NUMERALS = [
  ["strToInt", emu.strToInt],
  ["strToFloat", emu.strToFloat],
  ["asNumber", emu.asNumber],
  ...BY_NUMBERS.flatMap((locale) => [
    [`strToIntIn ${locale}`, emu.strToIntIn(locale)],
    [`strToFloatIn ${locale}`, emu.strToFloatIn(locale)],
  ]),
];

/** The limit as each sentence for numbers shows it. */
function limitsShown({ messages, sentences }, limit) {
  const names = ["min", "max", "gt", "lt", ...(limit > 0 ? ["multipleOf"] : [])];
  const said = (name) => messagesOf(emu.raw.check(Reflect.get(emu, name)(limit)), "x", { messages })[0];
  return new Set(names.flatMap((name) => shownIn(said(name), sentences[name])));
}

const misread = (decoder, texts, value) => [...texts].filter((text) => `${decoder.run(text).value}` !== `${value}`);

test("the locales and their notations are many", () => {
  expect(EVERY_LOCALE.length).toBeGreaterThan(500);
  expect(Math.min(BY_NUMBERS.length, BY_DAY.length)).toBeGreaterThan(50);
});

// A language of one's own may have other digits.
const ownPacks = ["ar-EG", "bn", "fa", "de-CH"].map((tag) => {
  const { sentences } = packs[tag === "ar-EG" ? "ar" : "en"];
  return [tag, { sentences, messages: messagesFrom(tag, sentences) }];
});

describe.each([...Object.entries(packs), ...ownPacks])("in %s", (_, pack) => {
  test("each example is read back by the decoder that gave it", () => {
    const wrong = EXAMPLES.flatMap(({ name, decoder, issue, value }) =>
      misread(decoder, shownIn(pack.messages(issue), pack.sentences.like), value).map((text) => `${name}: ${text}`),
    );
    expect(wrong).toEqual([]);
  });

  test("each whole limit is read as itself by every decoder of numbers", () => {
    const wrong = [0, 7, -7, 1000, 1900, 2500, -2500, 12_345, 1_234_567, Number.MAX_SAFE_INTEGER].flatMap((limit) => {
      const texts = limitsShown(pack, limit);
      return NUMERALS.flatMap(([name, decoder]) => misread(decoder, texts, limit).map((text) => `${name}: ${text}`));
    });
    expect(wrong).toEqual([]);
  });

  test("a limit beyond the safe integers keeps every digit", () => {
    expect(misread(emu.strToBigInt, limitsShown(pack, 10n ** 30n + 1n), 10n ** 30n + 1n)).toEqual([]);
    expect(misread(emu.strToFloat, limitsShown(pack, 1.5e21), 1.5e21)).toEqual([]);
  });
});

test.each(tags)(
  "in %s, a fraction is read by the decoder of that language, and by strToFloat rightly or not at all",
  (tag) => {
    for (const limit of [0.5, -1.234, 2500.125, 1e-7]) {
      const texts = limitsShown(packs[tag], limit);
      expect(misread(emu.strToFloatIn(tag), texts, limit)).toEqual([]);
      expect(misread(emu.strToFloat.catch(limit), texts, limit)).toEqual([]);
    }
  },
);

describe("a date limit", () => {
  const newYork = emu.strToDateIn("America/New_York");
  const evening = new Date("2026-05-09T20:00-04:00");
  const plainly = (tag, decoder, input) => say(tag, decoder, input).replace(/\s/g, " ");

  test.each([
    ["a check", newYork.check(emu.max(evening))],
    ["a limit that moves", newYork.check(emu.max(() => evening))],
    ["a locale", emu.strToDateIn("America/New_York", { locale: "de" }).check(emu.max(evening))],
    ["a pipe", emu.trimmed.pipe(newYork).pipe(emu.date.check(emu.max(evening)))],
    [
      "a union",
      emu
        .oneOf(
          emu.strToDateIn("Asia/Tokyo").check(() => false),
          newYork,
        )
        .check(emu.max(evening)),
    ],
    [
      "lazy and optional",
      emu
        .lazy(() => newYork)
        .optional()
        .check(emu.max(evening)),
    ],
  ])("is shown in the decoder's zone: %s", (_, decoder) => {
    expect(plainly("en", decoder, "2026-05-10")).toBe("Choose May 9, 2026 at 8:00:00 PM EDT or earlier.");
    expect(issuesOf(decoder, "2026-05-10")).toMatchObject([
      { max: evening.toISOString(), timeZone: "America/New_York" },
    ]);
  });

  test("one check serves several zones", () => {
    const check = emu.gt(new Date("2026-05-09T00:00+09:00"));
    const decoders = [emu.strToDateIn("Asia/Tokyo"), newYork, emu.strToDate];
    expect(decoders.map((decoder) => plainly("en", decoder.check(check), "2020-01-01"))).toEqual([
      "Choose a date after May 9, 2026.",
      "Choose a date after May 8, 2026 at 11:00:00 AM EDT.",
      "Choose a date after May 8, 2026 at 3:00:00 PM UTC.",
    ]);
  });

  test("is rounded toward the dates that pass", () => {
    const limit = new Date("2026-05-09T09:30:00.500Z");
    expect(plainly("en", emu.strToDate.check(emu.min(limit)), "2020-01-01")).toContain("9:30:01 AM");
    expect(plainly("en", emu.strToDate.check(emu.max(limit)), "2030-01-01")).toContain("9:30:00 AM");
  });

  test.each(tags)("names the day and the Gregorian year that pass, in %s", (tag) => {
    for (const zone of ["Pacific/Kiritimati", "Asia/Kolkata", "UTC", "America/New_York", "Pacific/Pago_Pago"]) {
      const decoder = emu.strToDateIn(zone);
      const numbers = (limit) =>
        say(tag, decoder.check(emu.max(decoder.runOrThrow(limit))), "2030-01-01").match(/\d+/g);
      expect(
        numbers("2026-05-19")
          .filter((number) => number !== "5")
          .sort(),
      ).toEqual(["19", "2026"]);
      expect(numbers("2026-05-19T20:47")).toEqual(expect.arrayContaining(["19", "2026", "47"]));
    }
  });
});

describe.each(["ar", "he"])("left-to-right text in %s", (tag) => {
  const checked = (check) => emu.raw.check(check);

  test.each([
    [emu.strToDate, ["2025-12-31"]],
    [emu.strToDateIn("UTC", { locale: "ar-MA" }), ["31/12/2025"]],
    [checked(emu.e164()), ["+12025550123"]],
    [checked(emu.url()), expect.arrayContaining(["https://"])],
    [checked(emu.endsWith(".pdf")), [".pdf"]],
    [checked(emu.startsWith("#")), ["#"]],
    [checked(emu.min(-5)), ["-5"]],
    [checked(emu.min(-0.5)), ["-0.5"]],
    [checked(emu.mimeType(["image/*", ".7z"])), ["7Z"]],
    [emu.match("C++", "نعم", "כן", "C#"), ["C++", "C#"]],
  ])("is isolated: %#", (decoder, texts) => {
    expect(say(tag, decoder, "x").match(/(?<=\u2066).*?(?=\u2069)/g)).toEqual(texts);
  });
});

test("no other pack has invisible marks, even for an Arabic example", () => {
  const issues = EXAMPLES.filter(({ name }) => !name.includes("In ") || name.endsWith(" ar"));
  const others = tags.filter((tag) => tag !== "ar" && tag !== "he");
  expect(others.flatMap((tag) => issues.map(({ issue }) => packs[tag].messages(issue))).join()).not.toMatch(/\p{Cf}/u);
});

describe.each(tags)("the pack for %s asks", (tag) => {
  const { sentences } = packs[tag];
  const pdf = new File([], "a.pdf", { type: "application/pdf" });

  test("for a whole number", () => {
    for (const decoder of [emu.strToInt, emu.strToBigInt, emu.asInteger, emu.strToIntIn("en"), emu.strToIntIn("de")])
      for (const input of ["1,5", "1.5", "0,25", "1 000,5"])
        expect(say(tag, decoder, input)).toContain(sentences.integer);
  });

  test.each(["image", "audio", "video"])("for a file of the family %s", (family) => {
    const message = say(tag, emu.file.check(emu.mimeType(`${family}/*`)), pdf);
    expect(message).toBe(sentences.oneOf.replace("{x}", sentences[family]));
  });

  test("for more", () => {
    expect(say(tag, fromJsonSchema({ minProperties: 2 }), {})).toBe(say(tag, emu.raw.check(emu.minLength(2)), []));
  });
});

test.each([
  ["en", "Enter a whole number. Write it like this: 1234"],
  ["ja", "整数を入力してください。次の例のように入力してください：1234"],
])("a grouped whole number gets an example too, in %s", (tag, message) => {
  expect(say(tag, emu.strToInt, "1,000")).toBe(message);
});

test.each([
  [["image/*", "video/*", ".pdf"], "Choose an image, a video, or PDF."],
  [["application/vnd.openxmlformats-officedocument.wordprocessingml.document", ".docx"], "Choose a DOCX file."],
  [["application/octet-stream", "text/csv"], "Choose a CSV file."],
  [["image/png", "image/svg+xml"], "Choose a PNG or SVG file."],
  [".tar.gz", "Choose a TAR.GZ file."],
  ["text/*", "Choose a TXT file."],
  ["font/*", "Choose a file of another type."],
  ["*/*", "Choose a file."],
])("the file types %s are named", (types, message) => {
  expect(say("en", emu.raw.check(emu.mimeType(types)), {})).toBe(message);
});

test("a language without the optional entries says what it has", () => {
  const { image, audio, video, otherFile, ...sentences } = packs.de.sentences;
  const said = (types) =>
    messagesOf(emu.raw.check(emu.mimeType(types)), {}, { messages: messagesFrom("de", sentences) });
  expect(said("image/*")).toEqual([sentences.format]);
  expect(said(["image/*", ".pdf"])).toEqual(["Wählen Sie eine Datei im Format PDF."]);
});
