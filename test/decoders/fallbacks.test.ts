import * as emu from "emu-decode";
import { describe, expect, test, vi } from "vitest";
import { faultsOf } from "../support/results.ts";
import { chain, meter, nested, recursive } from "../support/work.ts";

const { number, object, string, strToInt } = emu;

describe("catch", () => {
  test("stands in for a bad value and for a missing key, and a function gets the issues", () => {
    const codes = object({ a: strToInt.catch((issues) => issues.map(({ code }) => code)), b: emu.raw.catch(0) });
    expect([{}, { a: "x", b: undefined }, { a: "1", b: 1 }].map((input) => codes.runOrThrow(input))).toEqual([
      { a: ["missing"], b: 0 },
      { a: ["format"], b: undefined },
      { a: 1, b: 1 },
    ]);
  });

  test("copies its value", () => {
    const tags = emu.array(string).catch([]);
    expect(tags.runOrThrow(1)).not.toBe(tags.runOrThrow(1));
  });

  test("leaves an async issue, and drops the checks of what it replaced", async () => {
    const name = string.checkAsync(async () => "is taken");
    expect((await name.catch("").runAsync("a")).ok).toBe(false);
    expect(object({ name, n: number }).catch(null).runOrThrow({ name: "a" })).toBe(null);
  });

  test.each(["page=x", "page=", "q=1", "page=1&page=2", "page=1&page[a]=2"])("works in the form %s", (query) => {
    expect(emu.params(object({ page: strToInt.catch(1) })).runOrThrow(query)).toEqual({ page: 1 });
  });
});

describe("skipInvalid", () => {
  test("leaves bad members out, and tells a function where they were", () => {
    const skipInvalid = vi.fn();
    expect(emu.array(strToInt, { skipInvalid }).runOrThrow(["1", "x", "3"])).toEqual([1, 3]);
    expect(emu.record(emu.regexp(/^a/), strToInt, { skipInvalid }).runOrThrow({ a: "1", ab: "x", b: "2" })).toEqual({
      a: 1,
    });
    expect(emu.params(emu.fromKey("n", emu.list(strToInt, { skipInvalid }))).runOrThrow("n=&n=x&n=3")).toEqual([3]);
    expect(emu.list(strToInt, { skipInvalid }).runOrThrow("x")).toEqual([]);
    expect(skipInvalid.mock.calls.map(([[{ path }]]) => path)).toEqual([[1], ["ab"], ["b"], [1], []]);
  });

  test("is not held to the cap on issues, and does not walk a sparse array", () => {
    const numbers = emu.array(number, { skipInvalid: true });
    expect(numbers.runOrThrow([...new Array(1000).fill(""), 1])).toEqual([1]);
    expect(faultsOf(numbers, new Array(2 ** 32 - 1))).toEqual(["missing at 65536"]);
  });
});

describe.each([
  ["catch", (self) => object({ next: self }).catch(null), chain],
  ["array", (self) => emu.array(self, { skipInvalid: true }), (levels) => nested(levels, 0, (inner) => [inner])],
  ["list", (self) => emu.list(object({ next: self }), { skipInvalid: true }), chain],
  ["record", (self) => emu.record(string, self, { skipInvalid: true }), chain],
])("a forgiving %s", (_name, define, deep) => {
  test("lets no input past the depth limit", () => {
    expect(recursive(define).run(deep(600)).issues.at(-1).code).toBe("too_deep");
  });

  test("does linear work where each level is read twice", () => {
    const { tick } = meter(2000);
    const twice = recursive((self) => tick.andThen(define(self).andThen(emu.fail("no")).or(define(self))));
    expect(twice.run(deep(100)).issues?.at(-1).code).not.toBe("too_deep");
  });
});

test("exactOptional takes a missing key and refuses undefined", () => {
  const patch = object({ a: emu.exactOptional(strToInt) });
  expect([patch.runOrThrow({}), patch.runOrThrow({ a: "1" }), emu.params(patch).runOrThrow("a=")]).toStrictEqual([
    {},
    { a: 1 },
    {},
  ]);
  expect(faultsOf(patch, { a: undefined })).toEqual(["type at a"]);
});

test("defaultInput decodes its input, in a form too", () => {
  const shape = object({
    retry: emu.defaultInput(object({ n: strToInt.default(3), at: string.nullish() }), {}),
    size: emu.defaultInput(strToInt, "20"),
  });
  expect(shape.runOrThrow({})).toEqual({ retry: { n: 3 }, size: 20 });
  expect(emu.params(shape).runOrThrow("size=&retry[at]=")).toEqual({ retry: { n: 3, at: null }, size: 20 });
});

test("a tuple may end in optional elements and a rest", () => {
  const row = emu.tuple(string, emu.exactOptional(strToInt), emu.rest(emu.flag));
  expect([["a"], ["a", "1"], ["a", "1", "on", "off"]].map((input) => row.runOrThrow(input))).toEqual([
    ["a"],
    ["a", 1],
    ["a", 1, true, false],
  ]);
  expect([[], ["a", undefined], ["a", "1", "on", "x"]].flatMap((input) => faultsOf(row, input))).toEqual([
    "too_small",
    "type at 1",
    "format at 3",
  ]);
  expect(faultsOf(emu.tuple(emu.exactOptional(string)), ["a", "b"])).toEqual(["too_big"]);
  expect(() => emu.tuple(emu.exactOptional(string), string)).toThrow(/must come after/);
  const form = emu.params(emu.fromKey("r", row));
  expect(["r[]=a&r[]=", "r[]=a&r[]=1&r[]=on"].map((query) => form.runOrThrow(query))).toEqual([["a"], ["a", 1, true]]);
  expect(faultsOf(form, "r[0]=a&r[1]=1&r[99999999999]=on")).toEqual(["missing at r.2"]);
});

test("setOf builds a new set from an array or a set", () => {
  const [ids, input] = [emu.setOf(number), new Set([1, 2])];
  expect([ids.runOrThrow([1, 2, 1]), ids.runOrThrow(input)]).toEqual([input, input]);
  expect(ids.runOrThrow(input)).not.toBe(input);
  expect([new Set([1, "2"]), "1"].flatMap((bad) => faultsOf(ids, bad))).toEqual(["type at 1", "union"]);
});
