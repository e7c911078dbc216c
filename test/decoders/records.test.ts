import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";

describe.each([
  ["record", emu.record, (output) => Object.entries(output)],
  ["mapOf", emu.mapOf, (output) => [...output]],
])("%s", (_name, entriesOf, listed) => {
  const upper = emu.regexp(/^[a-z]+$/).map((key) => key.toUpperCase());

  test("decodes each key and each value, in order", () => {
    expect(listed(entriesOf(upper, emu.strToInt).runOrThrow({ b: "1", a: "2" })).join(" ")).toBe("B,1 A,2");
  });

  test("reports bad keys and bad values under the input's key", () => {
    expect(faultsOf(entriesOf(upper, emu.number), { A: 1, b: "", c: 1, D: "" })).toEqual([
      "format at A",
      "type at b",
      "format at D",
      "type at D",
    ]);
  });

  test("says the same thing about a key and its value once", () => {
    expect(faultsOf(entriesOf(emu.fail("no"), emu.fail("no")), { a: 1 })).toEqual(["custom at a"]);
  });

  test("reads own enumerable string keys only", () => {
    const input = Object.create({ inherited: 1 }, { hidden: { value: 1 }, own: { value: 1, enumerable: true } });
    input[Symbol("s")] = 1;
    expect(listed(entriesOf(emu.string, emu.number).runOrThrow(input))).toEqual([["own", 1]]);
  });

  test("refuses the second of two keys that decode alike", () => {
    expect(entriesOf(emu.trimmed, emu.number).run({ a: 1, " a": 2 }).issues).toMatchObject([
      { code: "unknown_key", hint: "duplicate", path: [" a"] },
    ]);
  });

  test("says that the key is at fault", () => {
    expect(entriesOf(emu.string.check(emu.minLength(2)), emu.string).run({ a: "long" }).issues).toMatchObject([
      { code: "too_small", hint: "key", path: ["a"], message: "the key is not valid: must have at least 2 characters" },
    ]);
  });

  test("reads a numeral as the number that the key's decoder wants", () => {
    const byId = entriesOf(emu.integer.check(emu.min(1)), emu.string);
    expect([{ 1: "a" }, { 0: "a" }, { "01": "a" }, { 1.5: "a" }].map((input) => byId.run(input).ok)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test("refuses an array and a Set", () => {
    const decoder = entriesOf(emu.string, emu.number);
    expect(messagesOf(decoder, [5])).toEqual(["expected an object, got an array"]);
    expect(messagesOf(decoder, new Set([5]))).toEqual(["expected an object, got a Set"]);
    expect(faultsOf(decoder, new URLSearchParams())).toEqual(["type"]);
  });
});

describe("record", () => {
  test("builds a fresh object", () => {
    const input = { a: 1 };
    expect(emu.record(emu.string, emu.number).runOrThrow(input)).not.toBe(input);
  });

  test("keeps __proto__ as an ordinary own key", () => {
    const output = emu.record(emu.string, emu.raw).runOrThrow(JSON.parse('{"__proto__":{"n":1}}'));
    expect(Object.getOwnPropertyDescriptor(output, "__proto__")).toEqual({
      value: { n: 1 },
      writable: true,
      enumerable: true,
      configurable: true,
    });
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
    expect("n" in {}).toBe(false);
  });

  test("changes no prototype for a key that only becomes __proto__", () => {
    const output = emu.record(emu.trimmed, emu.raw).runOrThrow({ " __proto__": { n: 1 } });
    expect(Object.keys(output)).toEqual(["__proto__"]);
  });

  test("takes numbers and symbols as decoded keys", () => {
    expect(emu.record(emu.strToInt, emu.raw).runOrThrow({ "007": 1 })).toStrictEqual({ 7: 1 });
    expect(emu.record(emu.symbol, emu.raw).runOrThrow({ a: 1 })).toStrictEqual({ [Symbol.for("a")]: 1 });
  });

  test("needs none of the keys that a match allows", () => {
    expect(emu.record(emu.match("a", "b"), emu.number).runOrThrow({ a: 1 })).toEqual({ a: 1 });
  });
});

describe("mapOf", () => {
  test("decodes a Map into a new Map", () => {
    const input = new Map([[new Date(0), "1"]]);
    expect(emu.mapOf(emu.date, emu.strToInt).runOrThrow(input)).toStrictEqual(new Map([[new Date(0), 1]]));
    expect([...input.values()]).toEqual(["1"]);
  });

  test("takes an empty Map", () => {
    expect(emu.mapOf(emu.raw, emu.raw).runOrThrow(new Map())).toStrictEqual(new Map());
  });

  test("puts the position in the path for a key that JSON cannot carry", () => {
    const input = new Map(["a", 7, {}, 1n, Number.NaN].map((key) => [key, null]));
    expect(issuesOf(emu.mapOf(emu.raw, emu.string), input).flatMap(({ path }) => path)).toEqual(["a", 7, 2, 3, 4]);
  });
});
