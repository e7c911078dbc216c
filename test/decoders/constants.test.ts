import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";

describe("match", () => {
  test("takes any of its constants, without coercion", () => {
    const constants = ["1", 0, true, null, undefined, 2n, Symbol.iterator, Number.NaN];
    const decoder = emu.match(...constants);
    for (const constant of constants) expect(decoder.runOrThrow(constant)).toBe(constant);
    for (const input of [1, "0", false, "", 2, ["1"]]) expect(faultsOf(decoder, input)).toEqual(["match"]);
  });

  test("compares arrays and plain objects by content", () => {
    const decoder = emu.match("origin", [0, Number.NaN], { a: 1, b: { c: [undefined] } });
    const bare = Object.assign(Object.create(null), { b: { c: [undefined] }, a: 1 });
    for (const input of ["origin", [-0, Number.NaN], bare]) expect(decoder.runOrThrow(input)).toBe(input);
  });

  test.each([
    [[1, 2], [1]],
    [[1], [1, 2]],
    [
      [1, 2],
      [1, 3],
    ],
    [["a"], "a"],
    [[1], { 0: 1, length: 1 }],
    [{}, []],
    [{}, null],
    [{}, new (class {})()],
    [{ a: 1 }, { a: 1, b: 2 }],
    [
      { a: 1, b: 2 },
      { a: 1, b: 3 },
    ],
    [{ a: undefined }, { b: undefined }],
    [new Date(0), new Date(0)],
    [new Date(0), {}],
  ])("%j does not match %j", (constant, input) => {
    expect(faultsOf(emu.match(constant), input)).toEqual(["match"]);
  });

  test.each([
    ['expected "a"', ["a"], ["a"]],
    ['expected "a", 1, true or null', ["a", 1, true, null], ["a", 1, true, null]],
    ["expected 1n", [1n], ["1n"]],
    ["expected NaN, undefined or 0", [Number.NaN, undefined, -0], ["NaN", "undefined", 0]],
    ["expected Symbol(s)", [Symbol("s")], ["Symbol(s)"]],
    ['expected [1,null] or {"a":"b"}', [[1, null], { a: "b" }], ["[1,null]", '{"a":"b"}']],
    ["expected a particular array", [[1, 1n]], ["a particular array"]],
    ["expected a particular function", [Math.abs], ["a particular function"]],
  ])("words its issue as JSON: %s", (message, constants, expected) => {
    expect(issuesOf(emu.match(...constants), 2n)).toStrictEqual([{ code: "match", message, path: [], expected }]);
  });

  test("names 20 constants in the message, and all in the issue", () => {
    const numbers = Array.from({ length: 25 }, (_, index) => index);
    expect(issuesOf(emu.match(...numbers), -1)).toMatchObject([
      { message: `expected ${numbers.slice(0, 20).join(", ")} or 5 more`, expected: numbers },
    ]);
    expect(messagesOf(emu.match(...numbers.slice(0, 20)), -1)[0]).toMatch(/18 or 19$/);
  });
});

test("succeed and fail ignore the input", () => {
  for (const input of [undefined, null, 1, {}]) {
    expect(emu.succeed(Math.abs).runOrThrow(input)).toBe(Math.abs);
    expect(issuesOf(emu.fail("no"), input)).toStrictEqual([{ code: "custom", message: "no", path: [] }]);
  }
});
