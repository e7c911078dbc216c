import { structuredOutput, toJsonSchema } from "emu-decode/json-schema";
import fc from "fast-check";
import { expect, test } from "vitest";
import { build, recipes } from "../support/arbitrary.ts";
import { DISGUISED, disguisedEmu } from "../support/disguise.ts";

function requestOf(decoder) {
  try {
    return toJsonSchema(structuredOutput(decoder));
  } catch (error) {
    expect(error.message).toMatch(/cannot ask for/);
    return error.message;
  }
}

const schemasOf = (decoder) => ({
  input: toJsonSchema(decoder),
  output: toJsonSchema(decoder, { io: "output" }),
  parameters: toJsonSchema(decoder, { view: "parameters" }),
  parsed: toJsonSchema(decoder, { view: "parameters", io: "output" }),
  request: requestOf(decoder),
});

function forEachDisguised(names, compare) {
  const property = fc.property(recipes({ depth: 2 }), fc.noShrink(fc.integer()), (recipe, seed) => {
    compare(schemasOf(build(recipe, [], disguisedEmu(seed, names))), schemasOf(build(recipe)), recipe.source);
  });
  fc.assert(property, {
    seed: Number(process.env.EMU_SEED ?? 1),
    numRuns: Number(process.env.EMU_RUNS ?? 250),
    includeErrorInReport: true,
  });
}

test("a check that passes, a rewording or a lazy changes no schema", () => {
  forEachDisguised(["check", "checkAsync", "mapError", "lazy"], (disguised, bare) => expect(disguised).toEqual(bare));
});

function withoutDescription(schemas) {
  return JSON.parse(JSON.stringify(schemas), (key, value) => {
    const heldOnlyThat = key === "propertyNames" && Object.keys(value).join() === "type";
    return heldOnlyThat || (key === "description" && typeof value === "string") ? undefined : value;
  });
}

test("a description adds itself and nothing else", () => {
  let described = 0;
  forEachDisguised(["describe"], (disguised, bare, source) => {
    // A described copy of a recursive decoder is a second decoder, which is written out.
    fc.pre(!source.includes("recursive("));
    // A model is asked for an optional key that nothing reads only if that has a description.
    fc.pre(!source.includes("succeed("));
    // A described branch stays apart from the others, to keep its description.
    fc.pre(!JSON.stringify(disguised).includes('"anyOf"') || !/oneOf|\.or|null|default|catch|list/i.test(source));
    described += Number(JSON.stringify(disguised).includes(DISGUISED));
    expect(withoutDescription(disguised)).toEqual(withoutDescription(bare));
  });
  expect(described).toBeGreaterThan(50);
});
