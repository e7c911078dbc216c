import * as emu from "emu-decode";
import { describe, expect, test, vi } from "vitest";
import { faultsOf, issuesOf } from "../support/results.ts";
import { meter, nested } from "../support/work.ts";

const SIZE = 1000;
const numbers = Array.from({ length: SIZE }, (_, index) => index);
const keys = numbers.map((index) => `k${index}`);
const keyed = (value: unknown) => Object.fromEntries(keys.map((key) => [key, value]));
const texts = emu.array(emu.string);

const CONTAINERS = {
  array: [(bad) => emu.array(bad), numbers],
  "nested arrays": [(bad) => emu.array(emu.array(bad)), numbers.map((n) => [n])],
  tuple: [(bad) => emu.tuple(...numbers.map(() => bad)), numbers],
  object: [(bad) => emu.object(keyed(bad)), keyed(1)],
  "record values": [(bad) => emu.record(emu.string, bad), keyed(1)],
  "record keys": [(bad) => emu.record(bad, emu.raw), keyed(1)],
  mapOf: [(bad) => emu.mapOf(emu.raw, bad), new Map(numbers.entries())],
  list: [(bad) => emu.list(bad), { ...numbers }],
  mapN: [(bad) => emu.mapN(...keys.slice(0, 200).map((key) => emu.fromKey(key, bad)), String), keyed(1)],
  assign: [
    (bad) => keys.slice(0, 200).reduce((soFar, key) => soFar.assign(key, emu.fromKey(key, bad)), emu.succeed({})),
    keyed(1),
  ],
  "a union": [(bad) => emu.oneOf(emu.nil, emu.array(bad), emu.string), numbers],
  "a reworded array": [(bad) => emu.array(bad).mapError("no"), numbers],
  json: [(bad) => emu.json(emu.array(bad)), JSON.stringify(numbers)],
};

describe.each(Object.entries(CONTAINERS))("the cap in %s", (_name, [build, input]) => {
  test.each([
    [100, undefined],
    [3, { maxIssues: 3 }],
    [0, { maxIssues: 0 }],
  ])("stops the reading one issue past %i", (max, options) => {
    const counter = meter(SIZE);
    const issues = issuesOf(build(counter.tick.pipe(emu.nil)), input, options);
    expect(issues.map(({ code }) => code)).toEqual([...Array(max).fill("type"), "too_many_issues"]);
    expect(counter.count).toBe(max + 1);
  });
});

test("the last issue says where the cap is", () => {
  expect(issuesOf(texts, numbers).at(-1)).toStrictEqual({
    code: "too_many_issues",
    message: "has more than 100 issues",
    path: [],
    max: 100,
  });
});

test("exactly as many issues as the cap are not too many", () => {
  expect(faultsOf(texts, numbers.slice(0, 100)).at(-1)).toBe("type at 99");
  expect(faultsOf(texts, numbers.slice(0, 101)).slice(-2)).toEqual(["type at 99", "too_many_issues"]);
});

test("the cap can be lifted", () => {
  const many = Array(50_000).fill(0);
  expect(issuesOf(texts, many, { maxIssues: Number.POSITIVE_INFINITY })).toHaveLength(many.length);
});

test("the cap holds for unknown keys, which share it with the known ones", () => {
  const strict = emu.strictObject({ a: emu.string });
  expect(issuesOf(strict, keyed(1))).toHaveLength(101);
  expect(faultsOf(strict, keyed(1), { maxIssues: 2 })).toEqual([
    "missing at a",
    "unknown_key at k0",
    "too_many_issues",
  ]);
});

test("the cap holds for the checks of one value and for rules", () => {
  const refusals = ["a", "b", "c"].map((message) => () => message);
  const ruled = refusals.reduce((decoder, refuse) => decoder.rule(["a"], refuse), emu.object({ a: emu.raw }));
  expect(faultsOf(emu.raw.check(...refusals), 1, { maxIssues: 1 })).toEqual(["custom", "too_many_issues"]);
  expect(faultsOf(ruled, { a: 1 }, { maxIssues: 1 })).toEqual(["custom at a", "too_many_issues"]);
});

test("a record does not read the key after the value that filled the cap", () => {
  const decoder = emu.record(meter(1).tick, emu.nil);
  expect(faultsOf(decoder, { a: 1, b: 1 }, { maxIssues: 0 })).toEqual(["too_many_issues"]);
});

test("no issue is worded past the one that shows the cap to be full", () => {
  const reword = vi.fn(() => "no");
  issuesOf(emu.array(texts).mapError(reword), [numbers.slice(0, 99), numbers]);
  expect(reword).toHaveBeenCalledTimes(101);
});

test("a record does not read the value of the key that filled the cap", () => {
  const decoder = emu.record(emu.nil, meter(0).tick);
  expect(faultsOf(decoder, { a: 1 }, { maxIssues: 0 })).toEqual(["too_many_issues"]);
});

test("work is bounded when every level of a wide input is bad", () => {
  const counter = meter(1000);
  const decoder = nested(4, counter.tick.pipe(emu.nil), emu.array);
  expect(
    issuesOf(
      decoder,
      nested(4, 1, (row) => Array(50).fill(row)),
    ),
  ).toHaveLength(101);
  expect(counter.count).toBe(150);
});

describe.each([0, 1, 100])("a cap of %i changes no verdict", (maxIssues) => {
  test("when a branch that filled it loses", () => {
    for (const decoder of [texts.or(emu.array(emu.number)), texts.orElse(() => emu.array(emu.number))]) {
      expect(emu.array(decoder).run([numbers, numbers], { maxIssues })).toEqual({
        ok: true,
        value: [numbers, numbers],
      });
    }
  });

  test("when the only fault is the last element", () => {
    expect(emu.array(emu.number).run([...numbers, "x"], { maxIssues }).ok).toBe(false);
  });
});

test("orElse is shown no more than the cap", () => {
  const shown = texts.orElse((issues) => emu.succeed(issues.map(({ code }) => code)));
  expect(shown.runOrThrow(numbers, { maxIssues: 1 })).toEqual(["type", "too_many_issues"]);
});
