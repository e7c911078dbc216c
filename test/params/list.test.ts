import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { issuesOf } from "../support/results.ts";

describe("outside params, list reads an array as array does", () => {
  test("it gives the input itself unless an item changes or a copy is asked for", () => {
    const input = ["1", "2"];
    expect(emu.list(emu.string).runOrThrow(input)).toBe(input);
    expect(emu.list(emu.string).runOrThrow(input, { copy: true })).not.toBe(input);
    expect(emu.list(emu.strToInt).runOrThrow(input)).toEqual([1, 2]);
  });

  test.each([false, true])("it refuses the far holes of a sparse array, with skipInvalid: %s", (skipInvalid) => {
    const [list, array] = [emu.list, emu.array].map((make) => make(emu.string.optional(), { skipInvalid }));
    const sparse = new Array(2 ** 31);
    expect(issuesOf(list, sparse)[0]).toMatchObject({ code: "missing", path: [65_536] });
    expect(issuesOf(list, sparse)).toEqual(issuesOf(array, sparse));
  });
});
