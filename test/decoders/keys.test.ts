import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";

describe("fromKey", () => {
  test("decodes one key and ignores the rest", () => {
    expect(emu.fromKey("a.b", emu.strToInt).runOrThrow({ "a.b": "1", a: { b: "2" } })).toBe(1);
    expect(faultsOf(emu.fromKey("a", emu.strToInt), { a: "x" })).toEqual(["format at a"]);
  });

  test("needs its key, even for raw", () => {
    expect(issuesOf(emu.fromKey("bar", emu.raw), {})).toStrictEqual([
      { code: "missing", message: '"bar" is required', path: ["bar"], key: "bar" },
    ]);
  });

  test("lets an optional decoder answer for a missing key", () => {
    expect(emu.fromKey("page", emu.strToInt.default(1)).runOrThrow({})).toBe(1);
    expect(emu.fromKey("page", emu.strToInt.optional()).runOrThrow({})).toBeUndefined();
  });
});

describe("fromKeyOrNil", () => {
  const age = emu.fromKeyOrNil("age", emu.strToInt);

  test("gives null for a missing key", () => {
    expect([{}, { age: undefined }, { age: "1" }].map((input) => age.runOrThrow(input))).toEqual([null, null, 1]);
  });

  test("still fails on a bad value, and on what is no object", () => {
    const inputs = [{ age: "x" }, { age: null }, null];
    expect(inputs.flatMap((input) => faultsOf(age, input))).toEqual(["format at age", "type at age", "type"]);
  });
});

describe("atIndex", () => {
  test.each([
    [0, 10],
    [2, 30],
    [-1, 30],
    [-3, 10],
  ])("reads index %i", (index, value) => {
    expect(emu.atIndex(index, emu.strToInt).runOrThrow(["10", "20", "30"])).toBe(value);
  });

  test("reports the position that it read", () => {
    expect(issuesOf(emu.atIndex(-1, emu.string), ["a", 1])[0].path).toEqual([1]);
    expect(issuesOf(emu.atIndex(-0, emu.string), [1])[0].path).toEqual([0]);
  });

  test.each([2, -3])("finds index %i missing", (index) => {
    expect(issuesOf(emu.atIndex(index, emu.raw), [1, 2])).toStrictEqual([
      { code: "missing", message: `item ${index} is required`, path: [index], key: index },
    ]);
    expect(emu.atIndex(index, emu.number.default(0)).runOrThrow([1, 2])).toBe(0);
  });

  test("takes only arrays", () => {
    expect(messagesOf(emu.atIndex(0, emu.raw), "abc")).toEqual(["expected an array, got a string"]);
    expect(faultsOf(emu.atIndex(0, emu.raw), { 0: 1, length: 1 })).toEqual(["type"]);
  });
});

describe("at", () => {
  const name = emu.at("users", -1, "name", emu.string);

  test("follows keys and indexes", () => {
    expect(name.runOrThrow({ users: [{}, { name: "a" }] })).toBe("a");
    expect(emu.at(emu.strToInt).runOrThrow("1")).toBe(1);
  });

  test("reports where the path ends", () => {
    const inputs = [{}, { users: {} }, { users: [] }, { users: [{}] }, { users: [{ name: 1 }] }];
    expect(inputs.flatMap((input) => faultsOf(name, input))).toEqual([
      "missing at users",
      "type at users",
      "missing at users.-1",
      "missing at users.0.name",
      "type at users.0.name",
    ]);
  });

  test("lets only the last step be absent for an optional decoder", () => {
    const city = emu.at("address", "city", emu.string.default("none"));
    expect(city.runOrThrow({ address: {} })).toBe("none");
    expect(faultsOf(city, {})).toEqual(["missing at address"]);
  });
});
