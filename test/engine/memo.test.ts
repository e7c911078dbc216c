import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf } from "../support/results.ts";
import { chain, recursive } from "../support/work.ts";

/** Loses a branch after a recursive step, which makes the run remember outcomes from then on. */
const backtracking = emu.lazy(() => emu.nil).or(emu.raw);

describe("one object in two places", () => {
  const copies = emu.array(emu.lazy(() => emu.object({})));
  const shared = {};

  test("gives two outputs as long as no work was seen to repeat", () => {
    const [first, second] = emu.nil.or(copies).runOrThrow([shared, shared]);
    expect(first).not.toBe(second);
  });

  test("is decoded once after that", () => {
    const [first, second] = backtracking.pipe(copies).runOrThrow([shared, shared]);
    expect(first).toBe(second);
  });
});

test("a large tree is not taken for repeated work", () => {
  const shared = {};
  const input = [...Array.from({ length: 2000 }, () => ({})), shared, shared];
  expect(new Set(emu.array(emu.lazy(() => emu.object({}))).runOrThrow(input)).size).toBe(input.length);
});

test.each([["a"], [null]])("equal primitives (%j) do not share an output", (value) => {
  const boxes = emu.array(emu.lazy(() => emu.raw.map(Array.of)));
  expect(new Set(backtracking.pipe(boxes).runOrThrow(Array(600).fill(value))).size).toBe(600);
});

test("bad JSON text is an issue each time that it comes up", () => {
  const decoder = backtracking.pipe(emu.array(emu.json(emu.number)));
  expect(faultsOf(decoder, ["{", "[]", "{", "1"])).toEqual(["format at 0", "type at 1", "format at 2"]);
});

describe("a remembered outcome", () => {
  test("is not given to another decoder of the same value", () => {
    const [one, two] = [1, 2].map((n) => emu.lazy(() => emu.object({}).to(n)));
    const decoder = emu.oneOf(one.pipe(emu.nil), emu.mapN(one, two, one, Array.of));
    expect(decoder.runOrThrow({})).toEqual([1, 2, 1]);
  });

  test("is not given for another pick of the same callback", () => {
    const keyed = emu.fromKey("key", emu.string).andThen((key) => emu.fromKey(key, emu.number));
    const decoder = emu.array(keyed.pipe(emu.nil).or(keyed));
    expect(decoder.runOrThrow(["a", "b"].map((key) => ({ key, a: 1, b: 2 })))).toEqual([1, 2]);
  });

  test("brings its own issues along", () => {
    const point = emu.lazy(() => emu.object({ x: emu.number }));
    const shared = {};
    const decoder = emu.tuple(point.or(emu.raw), point, emu.nil, point);
    expect(faultsOf(decoder, [shared, shared, 1, shared])).toEqual(["missing at 1.x", "type at 2", "missing at 3.x"]);
  });

  test("does not outlive its run", () => {
    const decoder = recursive((next) =>
      emu.oneOf(emu.nil, emu.object({ next, a: emu.number }), emu.object({ next, b: emu.number })),
    );
    const input = chain(3, null, { b: 1 });
    expect(decoder.run(input).ok).toBe(true);
    input.next.next.b = "changed";
    expect(decoder.run(input).ok).toBe(false);
  });
});

describe("an output that losing branches keep changing", () => {
  const post = emu.lazy(() => emu.object({ title: emu.string, tags: emu.array(emu.string) }));

  test.each([
    ["a key", (value) => Object.assign(value, { title: `${value.title}!` })],
    ["the set of keys", (value) => Object.assign(value, { extra: 1 })],
    ["an array inside it", (value) => value.tags.push("b")],
  ])("reaches the winner as it was decoded, after a change to %s", (_, change) => {
    const losers = Array.from({ length: 30 }, () => post.map(change).pipe(emu.nil));
    const output = emu.oneOf(...losers, post).runOrThrow({ title: "A", tags: ["a"] }, { copy: true });
    expect(output).toEqual({ title: "A", tags: ["a"] });
  });
});
