import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { issuesOf, messagesOf } from "../support/results.ts";

test.each([
  ["flag", emu.flag, "not true"],
  ["strToDate", emu.strToDate, "12025-01-01"],
])("%s refuses text that only ends well", (_name, decoder, text) => {
  expect(decoder.run(text).ok).toBe(false);
});

describe("strToDate", () => {
  test("takes the last hour of a day, and the largest offset", () => {
    expect(emu.strToDate.runOrThrow("2025-01-01T23:59+23:59")).toEqual(new Date("2025-01-01T00:00Z"));
  });

  test.each(["2016-12-31T23:58:60Z", "2016-12-31T22:59:60Z"])("has no leap second at %s", (text) => {
    expect(issuesOf(emu.strToDate, text)).toMatchObject([{ reason: "calendar" }]);
  });

  test.each([
    ["soon", "syntax", "YYYY-MM-DD"],
    ["2025-01-01T09:30", "offset", "offset"],
    ["2025-02-30", "calendar", "exist"],
  ])("says what is wrong with %s", (text, reason, words) => {
    const message = expect.stringContaining(words);
    expect(issuesOf(emu.strToDate, text)).toMatchObject([{ format: "date", reason, message }]);
  });
});

describe("numerals", () => {
  test("a fraction without a leading digit may be long", () => {
    expect(emu.strToFloat.runOrThrow(".125")).toBe(0.125);
  });

  test.each([
    ["strToInt", emu.strToInt, "integer", "a whole number", /1000$/],
    ["strToBigInt", emu.strToBigInt, "integer", "a whole number", /1000$/],
    ["strToFloat", emu.strToFloat, "number", "a number", /1000 or 1\.5$/],
  ])("%s says what it wants", (_name, decoder, format, wanted, example) => {
    expect(issuesOf(decoder, "x")).toMatchObject([{ format, message: expect.stringContaining(wanted) }]);
    expect(messagesOf(decoder, "1,000")[0]).toMatch(example);
  });

  test.each([
    ["100.000", "separator"],
    ["1000.000", "syntax"],
    ["a1,000", "syntax"],
    ["1,000a", "syntax"],
    ["9007199254740993", "range"],
  ])("strToInt blames %s on its %s", (text, reason) => {
    expect(issuesOf(emu.strToInt, text)).toMatchObject([{ format: "integer", reason }]);
  });

  test("strToBigInt names its limit", () => {
    expect(issuesOf(emu.strToBigInt, "1".repeat(4301))).toMatchObject([
      { message: "must have at most 4300 digits", inclusive: true },
    ]);
  });
});

describe("json", () => {
  test.each([
    ["[1.25, 1e+10, x]", 1, 15],
    ['[[{"a":[1]}], x]', 1, 15],
    ["1, 2", 1, 2],
    ["\nx", 2, 1],
  ])("finds the fault in %j", (text, line, column) => {
    expect(issuesOf(emu.json(emu.raw), text)).toMatchObject([{ line, column }]);
  });

  test.each([
    [" ", "empty"],
    ["[\0", "encoding"],
    ["[1, \ufffd]", "syntax"],
  ])("gives %j the reason %s", (text, reason) => {
    expect(issuesOf(emu.json(emu.raw), text)).toMatchObject([{ format: "json", reason }]);
  });
});

test("from puts an issue without a path at its own value", () => {
  const schema = { "~standard": { version: 1, vendor: "other", validate: () => ({ issues: [{ message: "no" }] }) } };
  expect(issuesOf(emu.array(emu.from(schema)), [1])).toMatchObject([{ message: "no", path: [0] }]);
});
