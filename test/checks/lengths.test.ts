import * as emu from "emu-decode";
import fc from "fast-check";
import { expect, test } from "vitest";
import { issuesOf } from "../support/results.ts";

test("an emoji is one character", () => {
  expect(emu.string.check(emu.maxLength(1)).run("🦤").ok).toBe(true);
  expect(emu.string.check(emu.minLength(2)).run("🦤").ok).toBe(false);
});

test("strings count code points, and arrays items", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "🦤", "\ud83e", "\udda4", "\u0301"), maxLength: 8 });
  const property = fc.property(fc.oneof(text, fc.array(fc.nat())), fc.nat(8), (value, limit) => {
    const { length } = [...value];
    expect(emu.raw.check(emu.minLength(limit)).run(value).ok).toBe(length >= limit);
    expect(emu.raw.check(emu.maxLength(limit)).run(value).ok).toBe(length <= limit);
    expect(emu.raw.check(emu.nonEmpty()).run(value).ok).toBe(length > 0);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test.each([
  ["must have at least 2 characters", emu.minLength(2), "a", { code: "too_small", min: 2, unit: "characters" }],
  ["must have at least 1 item", emu.minLength(1), [], { code: "too_small", min: 1, unit: "items" }],
  ["must have at most 1 character", emu.maxLength(1), "ab", { code: "too_big", max: 1, unit: "characters" }],
  ["must have at most 0 items", emu.maxLength(0), [1], { code: "too_big", max: 0, unit: "items" }],
  ["must not be empty", emu.nonEmpty(), "", { code: "too_small", min: 1, unit: "characters" }],
])("%s", (message, check, value, facts) => {
  expect(issuesOf(emu.raw.check(check), value)).toEqual([{ message, path: [], inclusive: true, ...facts }]);
});

test("an infinite maximum passes all, and stays out of the schema", () => {
  const text = emu.string.check(emu.maxLength(Infinity));
  expect(text.run("abc").ok).toBe(true);
  expect(text["~standard"].jsonSchema.input({ target: "openapi-3.0" })).toEqual({ type: "string" });
});

test.each([-1, 1.5, Number.NaN, "3"])("%o is no length", (count) => {
  expect(() => emu.minLength(count as never)).toThrow(/the length of minLength/);
  expect(() => emu.maxLength(count as never)).toThrow(/the length of maxLength/);
});
