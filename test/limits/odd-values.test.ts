import { runInNewContext } from "node:vm";
import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";
import { meter } from "../support/work.ts";

describe("a sparse array of four billion holes", () => {
  const holes = new Array(2 ** 32 - 1);

  test("fills the cap at once if a hole is bad", () => {
    expect(issuesOf(emu.array(meter(101).tick.pipe(emu.string)), holes)).toHaveLength(101);
  });

  test.each([
    ["array", emu.array],
    ["list", emu.list],
  ])("is refused by %s from index 65,536 on, even if a hole is fine", (_name, arrayOf) => {
    const faults = faultsOf(arrayOf(meter(65_536).tick.to(0)), holes);
    expect([faults[0], faults.length]).toEqual(["missing at 65536", 101]);
  });

  test("is not walked by the decoders that need only a part", () => {
    expect(faultsOf(emu.tuple(emu.raw), holes)).toEqual(["too_big"]);
    expect(faultsOf(emu.match([undefined]), holes)).toEqual(["match"]);
    expect(emu.atIndex(-1, emu.number.default(1)).runOrThrow(holes)).toBe(1);
    expect(emu.explain(issuesOf(emu.string, holes), holes).length).toBeLessThan(200);
  });
});

test("a real undefined is no hole, however far out", () => {
  expect(emu.array(emu.string.optional()).run(Array(70_000).fill(undefined)).ok).toBe(true);
});

describe("a value from another realm", () => {
  const foreign = (source: string) => runInNewContext(`(${source})`);

  test("decodes as one from this realm does", () => {
    const decoder = emu.strictObject({
      tags: emu.array(emu.string),
      pair: emu.tuple(emu.number, emu.strToInt),
      when: emu.date.check(emu.min(new Date(0))).map(Number),
      counts: emu.record(emu.string, emu.number),
      index: emu.mapOf(emu.number, emu.string),
      origin: emu.match({ at: [0] }).to("origin"),
      shape: emu.oneOf(emu.object({ t: emu.match(1) }), emu.object({ t: emu.match(2) })),
    });
    const input = foreign(`{
      tags: ["a"], pair: [1, "2"], when: new Date(5), counts: { a: 1 }, index: new Map([[1, "a"]]),
      origin: { at: [0] }, shape: new (class { get t() { return 2 } })(),
    }`);
    expect(decoder.runOrThrow(input)).toEqual({
      tags: ["a"],
      pair: [1, 2],
      when: 5,
      counts: { a: 1 },
      index: new Map([[1, "a"]]),
      origin: "origin",
      shape: { t: 2 },
    });
  });

  test("has no keys from its own Object.prototype", () => {
    const decoder = emu.object({ toString: emu.raw, constructor: emu.raw });
    for (const input of [foreign("{}"), foreign("new (class {})()")]) {
      expect(faultsOf(decoder, input)).toEqual(["missing at toString", "missing at constructor"]);
    }
  });

  test.each([
    ["[]", "an array"],
    ["new Map()", "a Map"],
    ["Promise.resolve()", "a Promise"],
    ["new Date(0)", "a date"],
  ])("is refused by name: %s", (source, name) => {
    expect(messagesOf(emu.object({}), foreign(source))).toEqual([`expected an object, got ${name}`]);
  });

  test("serves as a default, a pattern and a check's promise", () => {
    const fallback = foreign("{ tags: [] }");
    expect(emu.raw.default(fallback).runOrThrow(undefined).tags).not.toBe(fallback.tags);
    expect(["A", "b"].map((text) => emu.regexp(foreign("/a/i")).run(text).ok)).toEqual([true, false]);
    expect(() => emu.raw.check(foreign("async () => true")).run(1)).toThrow("returned a promise");
  });
});

test.each([Map, Set, Date, RegExp, Promise, URLSearchParams, FormData, Headers, File].map((type) => [type.name, type]))(
  "an object that only inherits from %s.prototype gives a result",
  (_name, type) => {
    const decoders = [
      emu.mapOf(emu.raw, emu.nil),
      emu.params(emu.object({ a: emu.nil })),
      emu.date,
      emu.array(emu.raw),
    ];
    for (const decoder of decoders) expect(decoder.run(Object.create(type.prototype))).toHaveProperty("ok");
  },
);

test("no text can be turned into the mark of a failure", () => {
  const name = "emu-decode.failed";
  for (const decoder of [emu.symbol, emu.string.map(Symbol.for), emu.string.map(Symbol.for).pipe(emu.present)]) {
    expect(emu.array(decoder).run([name])).toHaveProperty("ok");
    expect(decoder.run(name)).toHaveProperty("ok");
  }
});

test.each([
  ["raw", emu.raw],
  ["present", emu.present],
  ["custom", emu.custom(() => true)],
])("%s gives a result for each well-known symbol", (_name, decoder) => {
  const symbols = Object.getOwnPropertyNames(Symbol).map((name) => Symbol[name]);
  for (const input of symbols) expect(decoder.run(input)).toHaveProperty("ok");
});

test("an exception from the input's own getter or proxy propagates", () => {
  const decoder = emu.object({ a: emu.raw }).or(emu.raw);
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const guarded = {
    get a() {
      throw new Error("no access");
    },
  };
  expect(() => decoder.run(guarded)).toThrow("no access");
  expect(() => decoder.run(proxy)).toThrow("revoked");
});
