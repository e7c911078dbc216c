import * as emu from "emu-decode";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";

const reasonOf = (decoder, text) => issuesOf(decoder, text).map((issue) => issue.reason ?? issue.code);

describe.each([
  ["strToInt", emu.strToInt, Number],
  ["strToFloat", emu.strToFloat, Number],
  ["strToBigInt", emu.strToBigInt, BigInt],
])("%s", (_, decoder, convert) => {
  test.each([
    ["42", 42],
    [" 42 ", 42],
    ["\t42\r\n", 42],
    ["\u00a042\u3000", 42],
    ["+7", 7],
    ["010", 10],
    ["-5", -5],
    ["\u22125", -5],
    ["\u20135", -5],
    ["４２", 42],
    ["－４２", -42],
    ["\u202a42\u202c", 42],
    ["\u061c-42", -42],
    ["9007199254740991", 9007199254740991],
    [`${"0".repeat(40)}1`, 1],
  ])("reads %j", (text, value) => {
    expect(decoder.runOrThrow(text)).toBe(convert(value));
  });

  test.each([
    "",
    " ",
    "-",
    "+",
    ".",
    ",",
    "--1",
    "12a",
    "0x1f",
    "0b1",
    "1n",
    "10²",
    "½",
    "NaN",
    "Infinity",
    "5%",
    "1.2.3",
  ])("refuses %j", (text) => {
    expect(reasonOf(decoder, text)).toEqual(["syntax"]);
  });

  test.each([
    ["1,5", "comma"],
    ["1,000", "comma"],
    ["-1.000,50", "comma"],
    ["１，０００", "comma"],
    ["1 000", "space"],
    ["1\u202f000", "space"],
    ["1_000", "underscore"],
    ["1'000", "apostrophe"],
    ["1’000", "apostrophe"],
    ["1.000.000", "point"],
  ])("names the separator in %j, and the accepted form", (text, separator) => {
    const message = expect.stringContaining(`no ${separator} as a separator, like 1000`);
    expect(issuesOf(decoder, text)).toMatchObject([{ code: "format", reason: "separator", separator, message }]);
  });

  test.each([42, 42n, null, ["1"]])("refuses %o, which is no string", (input) => {
    expect(faultsOf(decoder, input)).toEqual(["type"]);
  });

  test.each(["1", "１", "1,", "1 ", " ", "\u200e", "1.", "e"])("finishes on a megabyte of %j", (piece) => {
    for (const start of ["1", "1.", "1e"]) {
      expect(faultsOf(decoder, `${start}${piece.repeat(1_000_000 / piece.length)}x`)).toEqual(["format"]);
    }
  });
});

describe("strToInt", () => {
  test.each(["-0", " -0"])("%j is 0", (text) => {
    expect(emu.strToInt.runOrThrow(text)).toBe(0);
  });

  test.each([
    ["1.5", "syntax"],
    ["1.0", "syntax"],
    ["1e3", "syntax"],
    ["1.000", "separator"],
    ["9007199254740992", "range"],
    ["-9007199254740993", "range"],
  ])("refuses %j", (text, reason) => {
    expect(reasonOf(emu.strToInt, text)).toEqual([reason]);
  });

  test("reads back every safe integer", () => {
    const property = fc.property(fc.maxSafeInteger(), (value) => emu.strToInt.runOrThrow(`${value}`) === value);
    fc.assert(property, { seed: 3, numRuns: 1000 });
  });
});

describe("strToFloat", () => {
  test.each([".5", "-.5", "5.", "1e3", "1E-3", "5.e1", "-0", "1.000", "1e-400", "0.1", "9007199254740993", "5e-324"])(
    "reads %j as Number does",
    (text) => {
      expect(emu.strToFloat.runOrThrow(text)).toBe(Number(text));
    },
  );

  test("reads full-width and typographic forms", () => {
    expect(emu.strToFloat.runOrThrow("−１．５ｅ−１")).toBe(-0.15);
  });

  test("refuses what is not finite", () => {
    expect(messagesOf(emu.strToFloat, "2e400")).toEqual([
      "expected a number closer to zero: this one is too large to hold",
    ]);
    expect(reasonOf(emu.strToFloat, "9".repeat(1_000_000))).toEqual(["range"]);
  });

  test("agrees with Number", () => {
    const numeral = fc.oneof(
      fc.stringMatching(/^-?\d{1,9}\.\d{0,9}$/),
      fc.stringMatching(/^[+-]?\d{0,20}\.?\d{0,20}([eE][+-]?\d{0,3})?$/),
      fc.double().map(String),
    );
    const property = fc.property(numeral, (text) => {
      const wanted = text !== "" && Number.isFinite(Number(text)) ? Number(text) : undefined;
      expect(emu.strToFloat.run(text).value).toBe(wanted);
    });
    fc.assert(property, { seed: 3, numRuns: 3000 });
  });
});

describe("strToBigInt", () => {
  test("is exact up to 4,300 digits", () => {
    expect(emu.strToBigInt.runOrThrow("9007199254740993")).toBe(9007199254740993n);
    expect(emu.strToBigInt.runOrThrow(`-${"9".repeat(4300)}`)).toBe(1n - 10n ** 4300n);
  });

  test.each([4301, 1_000_000])("refuses %i digits", (count) => {
    expect(issuesOf(emu.strToBigInt, "9".repeat(count))).toMatchObject([
      { code: "too_big", max: 4300, unit: "digits" },
    ]);
  });
});
