import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";

const TABLE = {
  asNumber: {
    reads: [
      [1.5, 1.5],
      [" 1e3", 1000],
    ],
    refuses: [Number.NaN, "1,5", true, 1n],
  },
  asInteger: {
    reads: [
      [2, 2],
      ["500.00", 500],
      ["2e3", 2000],
      ["1.5e1", 15],
      ["100e-2", 1],
      ["-0.0", 0],
    ],
    refuses: [1.5, "1.5", "1.0000000000000000001", "1e-400", "1e400", "9007199254740993", "0x10"],
  },
  asBigInt: {
    reads: [
      [1n, 1n],
      ["-1", -1n],
    ],
    refuses: [1, "1.0"],
  },
  asBoolean: {
    reads: [
      [true, true],
      ["No", false],
    ],
    refuses: [1, "maybe"],
  },
  asDate: {
    reads: [
      [new Date(5), new Date(5)],
      [5, new Date(5)],
      ["1970-01-01", new Date(0)],
    ],
    refuses: [1.5, 9e15, "5", new Date("")],
  },
  asString: {
    reads: [
      ["a", "a"],
      [1.5, "1.5"],
      [1n, "1"],
      [false, "false"],
    ],
    refuses: [Number.NaN, Symbol()],
  },
};

describe.each(Object.entries(TABLE))("%s", (name, { reads, refuses }) => {
  test.each(reads)("reads %s", (input, output) => {
    expect(Reflect.get(emu, name).runOrThrow(input)).toEqual(output);
  });

  test("invents nothing", () => {
    const empty = [null, undefined, [], {}, ...(name === "asString" ? [] : ["", " "])];
    expect([...empty, ...refuses].filter((input) => Reflect.get(emu, name).run(input).ok)).toEqual([]);
  });
});

test("lowerCased and upperCased also trim", () => {
  expect([emu.lowerCased.runOrThrow(" Ä\u200b"), emu.upperCased.runOrThrow("ß ")]).toEqual(["ä", "SS"]);
});
