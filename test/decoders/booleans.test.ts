import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";

describe("strToBool", () => {
  test("reads four spellings", () => {
    expect(["true", "1", "false", "0"].map((text) => emu.strToBool.runOrThrow(text))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test.each(["True", "yes", " true", "", "01", "１"])("lists them for %j", (text) => {
    const message = 'expected "true", "1", "false" or "0"';
    expect(issuesOf(emu.strToBool, text)).toEqual([
      { code: "format", format: "boolean", expected: ["true", "1", "false", "0"], message, path: [] },
    ]);
  });

  test("an issue can be changed without harm to the next", () => {
    issuesOf(emu.strToBool, "")[0].expected.length = 0;
    expect(issuesOf(emu.strToBool, "")[0].expected).toHaveLength(4);
  });
});

describe("flag", () => {
  test.each(["true", "1", "yes", "on", "TRUE", " Yes ", "oN\n", "１", "ＯＮ"])("%j is true", (text) => {
    expect(emu.flag.runOrThrow(text)).toBe(true);
  });

  test.each(["false", "0", "no", "off", "False", "\u00a0NO", "OFF"])("%j is false", (text) => {
    expect(emu.flag.runOrThrow(text)).toBe(false);
  });

  test.each(["", "y", "2", "none", "yes no", "constructor"])("lists the spellings for %j", (text) => {
    expect(messagesOf(emu.flag, text)).toEqual(['expected "true", "false", "1", "0", "yes", "no", "on" or "off"']);
  });
});

describe.each([
  ["strToBool", emu.strToBool],
  ["flag", emu.flag],
])("%s", (_, decoder) => {
  test.each([true, 1, undefined])("refuses %o, which is no string", (input) => {
    expect(faultsOf(decoder, input)).toEqual(["type"]);
  });

  test.each([" ", "ｅ", "\u3000"])("finishes on a megabyte of %j", (piece) => {
    expect(faultsOf(decoder, `true${piece.repeat(1_000_000)}x`)).toEqual(["format"]);
  });
});
