import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";

describe("array", () => {
  test("decodes each element and reports each bad one", () => {
    expect(emu.array(emu.strToInt).runOrThrow(["1", "2"])).toEqual([1, 2]);
    expect(faultsOf(emu.array(emu.strToInt), ["x", "2", 3])).toEqual(["format at 0", "type at 2"]);
  });

  test.each([["ab"], [{ 0: "a", length: 1 }], [new Set()], [new Uint8Array()], [null]])("refuses %o", (input) => {
    for (const decoder of [emu.array(emu.raw), emu.tuple(emu.raw)]) {
      expect(issuesOf(decoder, input)).toMatchObject([{ code: "type", expected: "array", path: [] }]);
    }
  });

  test("reads a hole as undefined", () => {
    expect(faultsOf(emu.array(emu.string), new Array(1))).toEqual(["type at 0"]);
    expect(emu.array(emu.number.default(0)).runOrThrow(new Array(2))).toStrictEqual([0, 0]);
  });

  test("copies a long array whole, wherever the first change is", () => {
    const numbers = Array.from({ length: 70_000 }, (_, index) => index);
    for (const changed of [0, 69_000]) {
      const output = emu.array(emu.number.or(emu.strToInt)).runOrThrow(numbers.with(changed, `${changed}`));
      expect(output.join()).toBe(numbers.join());
    }
  });
});

describe("tuple", () => {
  const pair = emu.tuple(emu.string, emu.strToInt);

  test("decodes each position with its own decoder", () => {
    expect(pair.runOrThrow(["1", "1"])).toEqual(["1", 1]);
    expect(faultsOf(pair, [1, "x"])).toEqual(["type at 0", "format at 1"]);
    expect(emu.tuple().runOrThrow([])).toEqual([]);
  });

  test("needs the exact length", () => {
    const facts = { message: "must have exactly 2 items", path: [], unit: "items", inclusive: true, exact: true };
    expect(issuesOf(pair, ["a"])).toStrictEqual([{ code: "too_small", min: 2, ...facts }]);
    expect(issuesOf(pair, ["a", "1", "b"])).toStrictEqual([{ code: "too_big", max: 2, ...facts }]);
    expect(messagesOf(emu.tuple(emu.string.optional()), [])).toEqual(["must have exactly 1 item"]);
  });
});

describe.each([
  ["array", (element) => emu.array(element)],
  ["tuple", (element) => emu.tuple(element, element, element)],
])("the output of %s", (_name, threeOf) => {
  test.each([
    ["plain values", emu.number, [1, 2, 3]],
    ["NaN", emu.raw, [Number.NaN, {}, undefined]],
    ["nested arrays", emu.array(emu.number), [[1], [], [2]]],
    ["a map that changes nothing", emu.trimmed, ["a", "b", "c"]],
  ])("is the input itself for %s", (_case, element, input) => {
    expect(threeOf(element).runOrThrow(input)).toBe(input);
  });

  test.each([0, 1, 2])("is a copy when element %i changes", (index) => {
    const input = Object.freeze([1, 2, 3].with(index, `${index + 1}`));
    expect(threeOf(emu.number.or(emu.strToInt)).runOrThrow(input)).toStrictEqual([1, 2, 3]);
    const gap = Object.freeze([1, 2, 3].with(index, undefined));
    expect(threeOf(emu.number.default(index + 1)).runOrThrow(gap)).toStrictEqual([1, 2, 3]);
  });

  test("is a copy when only a zero's sign changes, or when elements are objects", () => {
    expect(threeOf(emu.number.map(Math.abs)).runOrThrow([1, -0, 1])).toEqual([1, 0, 1]);
    const objects = [{}, {}, {}];
    expect(threeOf(emu.object({})).runOrThrow(objects)).not.toBe(objects);
  });

  test("is a plain array when it is a copy", () => {
    class Row extends Array {}
    expect(threeOf(emu.strToInt).runOrThrow(Row.of("1", "2", "3"))).toStrictEqual([1, 2, 3]);
  });
});
