import * as emu from "emu-decode";
import { beforeEach, describe, expect, test } from "vitest";
import { faultsOf } from "../support/results.ts";
import { chooseEngine, watchGeneratedCode } from "./engines.ts";

const times = <T>(count: number, make: (index: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));
const keyed = <T>(count: number, make: (index: number) => T) =>
  Object.fromEntries(times(count, (index) => [`k${index}`, make(index)]));

describe.for([
  ["interpreted", undefined],
  ["compiled", 0],
] as const)("%s", ([, engine]) => {
  beforeEach(() => chooseEngine(engine));

  test.for([200, 5000])("an object of %i keys", (count) => {
    const wide = emu.strictObject(keyed(count, (index) => (index % 2 ? emu.strToInt : emu.strToInt.optional())));
    const input = keyed(count, String);
    expect(Object.entries(wide.runOrThrow(input))).toEqual(Object.entries(keyed(count, Number)));
    expect(faultsOf(wide, { ...input, k199: 1, extra: 1 })).toEqual(["type at k199", "unknown_key at extra"]);
    expect(faultsOf(wide, {})).toHaveLength(count === 200 ? 100 : 101);
  });

  test("a tuple, a combine and a mapN of 5,000 parts", () => {
    const numbers = times(5000, Number);
    const readers = times(5000, (index) => emu.fromKey(`k${index}`, emu.strToInt));
    const input = keyed(5000, String);
    expect(emu.tuple(...numbers.map(() => emu.strToInt)).runOrThrow(numbers.map(String))).toEqual(numbers);
    expect(emu.combine(keyed(5000, (index) => readers[index])).runOrThrow(input)).toEqual(keyed(5000, Number));
    expect(emu.mapN(...readers, (...values) => values).runOrThrow(input)).toEqual(numbers);
  });

  test("a union of 1,000 tagged branches tries only the one that the tag names", () => {
    const tried: number[] = [];
    const branch = (index: number) =>
      emu.object({ value: emu.number.check(() => tried.push(index) > 0), type: emu.match(`t${index}`) });
    const union = emu.oneOf(...times(1000, branch));
    expect(union.runOrThrow({ type: "t999", value: 1 })).toEqual({ value: 1, type: "t999" });
    expect(tried).toEqual([999]);
    expect(faultsOf(union, { type: "t500" })).toEqual(["missing at value"]);
    expect(faultsOf(union, { type: "other", value: 1 })).toEqual(["union at type"]);
  });

  test("a union of 1,000 constants, joined by or", () => {
    const union = times<emu.Decoder<number>>(1000, (index) => emu.match(`c${index}`).to(index)).reduce((a, b) =>
      a.or(b),
    );
    expect(["c0", "c999"].map((name) => union.runOrThrow(name))).toEqual([0, 999]);
    expect(faultsOf(union, "c1000")).toHaveLength(1);
  });

  test("a union of 1,000 branches with no tag", () => {
    const union = emu.oneOf(...times(1000, (index) => emu.fromKey(`k${index}`, emu.nil.to(index))));
    expect(union.runOrThrow({ k999: null, k998: null })).toBe(998);
    expect(union.run({}).ok).toBe(false);
  });

  test("a few branches with many tags each", () => {
    const branch = (start: number) => emu.fromKey("type", emu.match(...times(30, (index) => start + index)).to(start));
    expect(emu.oneOf(branch(0), branch(30)).runOrThrow({ type: 59 })).toBe(30);
  });

  test("a chain of 1,000 methods", () => {
    let decoder: emu.Decoder<number> = emu.number;
    for (let step = 0; step < 1000; step++) decoder = decoder.map((value) => value + 1);
    expect(decoder.runOrThrow(0)).toBe(1000);
  });

  test("a decoder nested too deeply to compile, also behind lazy", () => {
    let deep: emu.Decoder<unknown> = emu.number;
    for (let level = 0; level < 50_000; level++) deep = emu.array(deep);
    expect(deep.runOrThrow([[]])).toEqual([[]]);
    expect(
      faultsOf(
        emu.lazy(() => deep),
        [1],
      ),
    ).toEqual(["type at 0"]);
  });

  test("an array with far holes", () => {
    const sparse = Object.assign([], { length: 65_537 });
    expect(faultsOf(emu.array(emu.number.optional()), sparse)).toEqual(["missing at 65536"]);
  });
});

test("generated code grows with the parts of a decoder, not with the routes to them", () => {
  chooseEngine(0);
  const generated = watchGeneratedCode();
  let decoder: emu.Decoder<unknown> = emu.number;
  for (let level = 0; level < 12; level++) decoder = decoder.nullable().or(decoder.optional());
  expect(decoder.runOrThrow(1)).toBe(1);
  expect(generated.join().length).toBeLessThan(200_000);
});
