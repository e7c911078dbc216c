import { isDeepStrictEqual } from "node:util";
import type * as emu from "emu-decode";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases, type Palette } from "../support/arbitrary.ts";
import { type Entry, observe } from "./engines.ts";

// For a longer hunt: EMU_SEED=7 EMU_RUNS=20000 npx vitest run test/compile/differential.test.ts
const seed = Number(process.env.EMU_SEED ?? 1);
const numRuns = Number(process.env.EMU_RUNS ?? 400);

const options: fc.Arbitrary<emu.Options> = fc.record(
  {
    maxIssues: fc.constantFrom(0, 1, 2, 3),
    maxDepth: fc.constantFrom(0, 1, 2, 3),
    messages: fc.constant((issue: emu.Issue) => (issue.code === "type" ? undefined : `${issue.message}?`)),
  },
  { requiredKeys: [] },
);

type Way = (options: emu.Options) => Entry;

function withBuiltIn(given: emu.Options): Entry {
  const configured = new WeakMap<object, emu.Decoder<unknown>>();
  return (decoder, input) => {
    if (!configured.has(decoder)) configured.set(decoder, decoder.with(given));
    return configured.get(decoder)?.["~standard"].validate(input);
  };
}

const validate: Way = () => (decoder, input) => decoder["~standard"].validate(input);
const withLibraryOptions: Way = (given) => (decoder, input) =>
  decoder["~standard"].validate(input, { libraryOptions: { ...given } });

const WAYS: [name: string, palette: Palette, way: Way][] = [
  ["run", {}, () => (decoder, input) => decoder.run(input)],
  ["run, on small decoders", { depth: 1 }, () => (decoder, input) => decoder.run(input)],
  ["run with options", {}, (given) => (decoder, input) => decoder.run(input, given)],
  ["validate", { depth: 2 }, validate],
  ["validate with libraryOptions", { depth: 2 }, withLibraryOptions],
  ["validate with built-in options", { depth: 2 }, withBuiltIn],
  ["validate with async checks", { async: true }, validate],
  ["runAsync with options", { async: true, depth: 2 }, (given) => (decoder, input) => decoder.runAsync(input, given)],
];

describe("the engines agree on values, key order, sharing, issues and callbacks", () => {
  test.for(WAYS.map((way, index) => [...way, index] as const))("%s", async ([, palette, way, index]) => {
    const warmUp = fc.integer({ min: 1, max: 5 });
    const property = fc.asyncProperty(cases(palette), options, warmUp, async ({ recipe, inputs }, given, runs) => {
      const interpreted = await observe(undefined, recipe.source, inputs, way(given));
      for (const engine of [0, runs]) {
        const compiled = await observe(engine, recipe.source, inputs, way(given));
        // `expect` is slow, so it is asked only to show a difference.
        if (!isDeepStrictEqual(compiled, interpreted)) expect(compiled).toStrictEqual(interpreted);
      }
    });
    await fc.assert(property, { seed: seed * WAYS.length + index, numRuns, includeErrorInReport: true });
  });
});
