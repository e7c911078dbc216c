import * as emu from "emu-decode";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { build, cases } from "../support/arbitrary.ts";
import { compose, objects } from "../support/arbitrary-composites.ts";
import { exactLeaf, looseLeaf } from "../support/arbitrary-leaves.ts";
import { asJson, Dice, merged } from "../support/arbitrary-values.ts";

const { allOf, array, fromKey, json, list, looseObject: loose, object, params, raw, string: S, strToInt: I } = emu;

/** Ways to move a value: each gives the decoder, and the input that holds the value. */
const MOVES = {
  json: [json, JSON.stringify],
  fromKey: [(decoder) => fromKey("k", decoder), (k) => ({ k })],
  at: [(decoder) => emu.at("k", -1, decoder), (value) => ({ k: [0, value] })],
  "json under a key, in a lazy": [
    (decoder) => emu.lazy(() => fromKey("k", json(decoder))).check(() => true),
    (value) => ({ k: JSON.stringify(value) }),
  ],
  "a union": [(decoder) => emu.nil.or(json(decoder)), JSON.stringify],
  "a pipe": [(decoder) => S.pipe(json(decoder)), JSON.stringify],
};

describe.each(Object.entries(MOVES))("under %s", (_name, [move, hold]) => {
  test.each([
    ["a loose object", loose({ q: S })],
    ["raw", object({ n: raw, q: S })],
    ["string", object({ n: S, q: S })],
    ["a record", emu.record(S, raw)],
    ["a union", emu.oneOf(loose({ q: emu.match("b"), n: emu.trimmed }), loose({ q: S }))],
    ["a callback", loose({}).map((all) => ({ ...all }))],
    ["a picked decoder", fromKey("q", S).andThen(() => loose({}))],
  ])("what was decoded wins over what %s passed on", (name, other) => {
    const input = hold({ n: "1", q: "a" });
    expect(allOf(move(object({ n: I })), move(other)).runOrThrow(input), name).toEqual({ n: 1, q: "a" });
    expect(allOf(move(other), move(object({ n: I }))).runOrThrow(input)).toEqual({ n: 1, q: "a" });
  });

  test("allOf gives what it gives for the value itself", () => {
    const leaf = fc.oneof(exactLeaf, looseLeaf);
    const rows = objects(leaf).map((row) => compose(`emu.array(${row.source})`, [row], (dice) => [row.sample(dice)]));
    const side = objects(fc.oneof(leaf, leaf, objects(leaf), rows));
    let passed = 0;
    const property = fc.property(side, side, fc.integer(), fc.boolean(), (first, second, seed, copy) => {
      const dice = new Dice(seed);
      const value = asJson(merged(first.sample(dice), second.sample(dice)));
      const [a, b] = [build(first), emu.looseObject(build(second))];
      const plain = allOf(a, b).run(value);
      if (!plain.ok) return;
      passed++;
      expect(allOf(move(a), move(b)).run(hold(value), { copy }), `${first.source} ${second.source}`).toEqual(plain);
    });
    fc.assert(property, { seed: 3, numRuns: 400, includeErrorInReport: true });
    expect(passed).toBeGreaterThan(100);
  });
});

test("rows of a form merge wherever their numbers start", () => {
  const both = allOf(object({ r: list(object({ n: I })) }), object({ r: list(loose({})) }));
  expect(params(both).runOrThrow("r[1][n]=1&r[1][q]=a&r[5][n]=2")).toEqual({ r: [{ n: 1, q: "a" }, { n: 2 }] });
  expect(allOf(params(object({ n: I })), params(loose({}))).runOrThrow("n=1&q=a")).toEqual({ n: 1, q: "a" });
});

test("the option copy changes no output", () => {
  const both = allOf(emu.setOf(array(S)), array(array(S)));
  expect(both.runOrThrow([["a"]], { copy: true })).toEqual(new Set([["a"]]));
  const property = fc.property(cases({ depth: 2 }), ({ recipe, inputs }) => {
    const boxed = allOf(
      raw.map((value) => new Set([value])),
      build(recipe),
    );
    for (const input of inputs) expect(boxed.run(input, { copy: true })).toEqual(boxed.run(input));
  });
  fc.assert(property, { seed: 4, numRuns: 300, includeErrorInReport: true });
});

test("of values from different places the later wins, unless nothing read it", () => {
  const overlay = (first, second) => allOf(fromKey("a", first), fromKey("b", second));
  const input = { a: { n: "1", deep: { x: 1 } }, b: { n: "2", deep: { y: 2 } } };
  expect(overlay(loose({}), loose({})).runOrThrow(input)).toEqual({ n: "2", deep: { x: 1, y: 2 } });
  expect(overlay(object({ n: I }), object({ n: S })).runOrThrow(input)).toEqual({ n: "2" });
  expect(overlay(object({ n: I }), loose({})).runOrThrow(input)).toEqual({ n: 1, deep: { y: 2 } });
  expect(allOf(object({ n: I.default(1) }), object({ n: S.default("x") })).runOrThrow({})).toEqual({ n: "x" });
});

test.each([
  ["passed on", loose({})],
  ["made by callbacks", raw.map((value) => value)],
])("values that are deeper than the stack merge when %s", (_name, decoder) => {
  const text = `{"a":${"[".repeat(20_000)}${"]".repeat(20_000)}}`;
  let depth = 0;
  for (let { a } = allOf(json(decoder), json(decoder)).runOrThrow(text); a; [a] = a) depth++;
  expect(depth).toBe(20_000);
});
