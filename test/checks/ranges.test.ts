import * as emu from "emu-decode";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { issuesOf } from "../support/results.ts";

const passes = (check, value) => emu.raw.check(check).run(value).ok;
const schemaOf = (check) => emu.number.check(check)["~standard"].jsonSchema.input({ target: "openapi-3.0" });

describe("bounds", () => {
  test.each([
    ["min", emu.min, [false, true, true]],
    ["max", emu.max, [true, true, false]],
    ["gt", emu.gt, [false, false, true]],
    ["lt", emu.lt, [true, false, false]],
  ])("%s below, at and above the limit", (_, bound, verdicts) => {
    const huge = 2n ** 64n;
    const around = (limit, ...values) => values.map((value) => passes(bound(limit), value));
    expect(around(5, 4.9, 5, 5.1)).toEqual(verdicts);
    expect(around(5, 4n, 5n, 6n)).toEqual(verdicts);
    expect(around(huge, huge - 1n, huge, huge + 1n)).toEqual(verdicts);
    expect(around(new Date(5), new Date(4), new Date(5), new Date(6))).toEqual(verdicts);
    expect(around(5, "4", "5", "6", new Date(5))).not.toContain(true);
    expect(around(new Date(5), 4, 5, 6, new Date(Number.NaN))).not.toContain(true);
  });

  const iso = "2025-01-01T00:00:00.000Z";
  test.each([
    [emu.min(18), "must be at least 18", { code: "too_small", min: 18, unit: "value", inclusive: true }],
    [emu.gt(-0), "must be greater than 0", { code: "too_small", min: 0, unit: "value", inclusive: false }],
    [emu.max(5n), "must be at most 5", { code: "too_big", max: "5", unit: "value", inclusive: true }],
    [emu.lt(new Date(iso)), `must be before ${iso}`, { code: "too_big", max: iso, unit: "date", inclusive: false }],
  ])("issue %#", (check, message, facts) => {
    expect(issuesOf(emu.raw.check(check), null)).toEqual([{ message, path: [], ...facts }]);
  });

  test("a date limit is read once", () => {
    const limit = new Date(5);
    const check = emu.min(limit);
    limit.setTime(100);
    expect(passes(check, new Date(6))).toBe(true);
  });

  test.each([Number.NaN, Infinity, "5", undefined, new Date(Number.NaN)])("%o is no limit", (limit) => {
    expect(() => emu.min(limit as never)).toThrow(/the limit of min/);
  });

  test("a schema holds only a limit that JSON can", () => {
    expect(schemaOf(emu.min(5n))).toEqual({ type: "number", minimum: 5 });
    expect(schemaOf(emu.min(2n ** 64n))).toEqual({ type: "number" });
  });
});

describe("multipleOf", () => {
  test.each([
    [0.07, 4.06, true],
    [1e-7, 4.5e-7, false],
    [0.1, 0.3, true],
    [0.1, 0.1 + 0.2, false],
    [0.01, -19.99, true],
    [0.01, 19.999, false],
    [5, 0, true],
    [5, -12, false],
    [1, 1e21, true],
    [5e-324, 1e308, true],
    [1e308, 5e-324, false],
    [3n, 3n ** 50n, true],
    [3n, 3n ** 50n + 1n, false],
    [0.5, 3n, true],
    [2n, 4.5, false],
    [1, Infinity, false],
  ])("%s, %s", (divisor, value, verdict) => {
    expect(passes(emu.multipleOf(divisor), value)).toBe(verdict);
  });

  test("agrees with whole numbers at every scale", () => {
    const property = fc.property(fc.integer(), fc.integer({ min: 1, max: 12 }), fc.nat(30), (value, step, scale) => {
      expect(passes(emu.multipleOf(Number(`${step}e-${scale}`)), Number(`${value}e-${scale}`))).toBe(
        value % step === 0,
      );
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });

  test("names the divisor", () => {
    expect(issuesOf(emu.bigint.check(emu.multipleOf(3n)), 4n)).toEqual([
      { code: "format", format: "multipleOf", divisor: "3", message: "must be a multiple of 3", path: [] },
    ]);
  });

  test.each([0, -1, 0n, Number.NaN, Infinity, "2"])("%o is no divisor", (divisor) => {
    expect(() => emu.multipleOf(divisor as never)).toThrow(/the divisor of multipleOf/);
  });
});
