import * as emu from "emu-decode";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { build, type Case, cases } from "../support/arbitrary.ts";
import { fieldsOf, objectOf, withMethod } from "../support/arbitrary-composites.ts";
import { exactLeaf, matchOf } from "../support/arbitrary-leaves.ts";
import { Dice, damaged } from "../support/arbitrary-values.ts";

type Decoder = emu.Decoder<unknown>;
const SETTINGS = { seed: 6, numRuns: 100 };

/** Explicit limits: a built-in cap carries through some ways of writing a decoder only, and the stack differs too. */
const resultOf = (decoder: Decoder, input: unknown) => decoder.run(input, { maxIssues: 100, maxDepth: 64 });

function verdictOf(decoder: Decoder, input: unknown) {
  const result = resultOf(decoder, input);
  return result.ok ? result : "failed";
}

/** Checks that two ways to combine three decoders agree, on inputs made for each of the three. */
function law(sides: (a: Decoder, b: Decoder, c: Decoder) => [Decoder, Decoder], observe = resultOf): void {
  const some = cases({ depth: 2 }, 4);
  const property = fc.property(some, some, some, (...three: Case[]) => {
    const [left, right] = sides(...three.map(({ recipe }) => build(recipe)));
    for (const input of three.flatMap(({ inputs }) => inputs)) {
      expect(observe(left, input)).toEqual(observe(right, input));
    }
  });
  fc.assert(property, SETTINGS);
}

const boxed = (value: unknown) => [value];
const named = (value: unknown) => ({ value });
/** A callback whose choice, and whose chosen decoder's output, both depend on its argument. */
const choosing = (decoder: Decoder) => (value: unknown) =>
  value === null ? emu.fail("null") : decoder.map((next) => [value, next]);

describe("map", () => {
  test("keeps identity", () => law((a) => [a.map((value) => value), a]));
  test("composes", () => law((a) => [a.map(boxed).map(named), a.map((value) => named(boxed(value)))]));
  test("is andThen with succeed", () => law((a) => [a.map(boxed), a.andThen((value) => emu.succeed(boxed(value)))]));
});

describe("andThen", () => {
  test("has succeed as its left identity", () => law((a) => [emu.succeed(1).andThen(choosing(a)), choosing(a)(1)]));
  test("has succeed as its right identity", () => law((a) => [a.andThen(emu.succeed), a]));
  test("is associative", () =>
    law((a, b, c) => [
      a.andThen(choosing(b)).andThen(choosing(c)),
      a.andThen((value) => choosing(b)(value).andThen(choosing(c))),
    ]));
  test("agrees with mapN on the verdict", () =>
    law((a, b) => [emu.mapN(a, b, Array.of), a.andThen((x) => b.map((y) => [x, y]))], verdictOf));
});

test("pipe is associative, with raw as its identity", () =>
  law((a, b, c) => [emu.raw.pipe(a).pipe(b).pipe(c), a.pipe(b.pipe(c.pipe(emu.raw)))]));

describe("or", () => {
  test("is associative, issues included", () => law((a, b, c) => [a.or(b).or(c), a.or(b.or(c))]));
  test("is oneOf", () => law((a, b, c) => [a.or(b).or(c), emu.oneOf(a, b, c)]));
  test("agrees with orElse on the verdict", () =>
    law((a, b, c) => [a.or(b).or(c), a.orElse(() => b).orElse(() => c)], verdictOf));
});

test("tag dispatch gives what trying each branch in order gives", () => {
  const constant = fc.constantFrom(
    ['"a"', "a"],
    ['"b"', "b"],
    ["-0", 0],
    ["NaN", Number.NaN],
    ["undefined", undefined],
  );
  const plainTag = fc.array(constant, { minLength: 1, maxLength: 2 }).map(matchOf);
  const widening = fc.constantFrom("optional()", 'default("a")', "or(emu.string)", "orElse(() => emu.raw)", "to(1)");
  const tag = fc.oneof(
    plainTag,
    plainTag,
    fc.tuple(plainTag, widening).map(([base, call]) => withMethod(base, call)),
  );
  const branch = fc
    .tuple(
      fc.option(tag),
      fieldsOf(exactLeaf),
      fc.constantFrom("brand()", "nullable()", "orElse(() => emu.object({}))", "brand()"),
    )
    .map(([match, fields, call]) => withMethod(objectOf(match ? [...fields, ["kind", match]] : fields), call));
  const winners = new Set<unknown>();
  const property = fc.property(fc.array(branch, { minLength: 2, maxLength: 5 }), fc.integer(), (recipes, seed) => {
    const branches = recipes.map((recipe, index) => build(recipe).map((value) => ({ index, value })));
    const union = emu.oneOf(...branches);
    const dice = new Dice(seed);
    for (const input of recipes.map(({ sample }) => sample(dice)).flatMap((fit) => [fit, damaged(fit, dice)])) {
      const first = branches.map((decoder) => decoder.run(input)).find(({ ok }) => ok);
      expect(verdictOf(union, input)).toEqual(first ?? "failed");
      winners.add(first?.value.index);
    }
  });
  fc.assert(property, { ...SETTINGS, numRuns: 400 });
  expect(winners).toEqual(new Set([0, 1, 2, 3, 4, undefined]));
});
