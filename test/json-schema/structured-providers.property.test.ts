import * as emu from "emu-decode";
import { structuredOutput, toJsonSchema } from "emu-decode/json-schema";
import fc from "fast-check";
import { expect, test } from "vitest";
import { build, recipes } from "../support/arbitrary.ts";
import { Dice } from "../support/arbitrary-values.ts";
import { answerTo } from "./model-answers.ts";
import { excesses, objectionsOf, PROVIDERS } from "./provider-rules.ts";
import { validatorOf } from "./validators.ts";

const LIMIT =
  /^emu: structuredOutput cannot ask (OpenAI|Anthropic|Google): (its limit is \d+ \w+|it takes no recursion)/;

/** Ways to make a generated decoder large, or one that is used many times. */
const SETTINGS = {
  alone: (decoder) => decoder,
  named(decoder) {
    const named = decoder.describe({ id: "Named" });
    return emu.object({ a: named, b: emu.array(emu.lazy(() => named).describe("B")), c: named.optional() });
  },
  wide: (decoder) => emu.object(Object.fromEntries([..."abcdefghi"].map((key) => [key, decoder]))),
  deep: (decoder) => [..."abcdefghi"].reduce((inner, key) => emu.object({ [key]: inner }), decoder),
};

const isCheck = ({ code, name }) =>
  name === "unique" || /^(format|too_small|too_big|too_deep|not_multiple)$/.test(code);

test.each(PROVIDERS)("a schema for %s keeps to its rules, and its answers are read as with no provider", (provider) => {
  const seen = { decoded: 0, refused: 0, asInput: 0 };
  const cases = [
    recipes({ exact: true, json: true, depth: 2 }),
    fc.constantFrom(...Object.keys(SETTINGS)),
    fc.integer(),
  ];
  const property = fc.property(...cases, (recipe, setting, seed) => {
    // Ajv skips these keys, and what follows a pipe is a check in all but name.
    fc.pre(!/\.pipe\(|"__proto__"|\[""\]|\("",/.test(recipe.source));
    // So is a second decoder that reads the inside of a constant.
    fc.pre(!/match\(.*[[{]/s.test(recipe.source) || !/combine|mapN|allOf|andThen|assign/.test(recipe.source));
    const decoder = SETTINGS[setting](build(recipe));
    let general: emu.Decoder<unknown>;
    let structured: emu.Decoder<unknown>;
    try {
      general = structuredOutput(decoder);
    } catch (error) {
      expect(error.message).toMatch(/cannot ask for/);
      return void expect(() => structuredOutput(decoder, { provider })).toThrow(error);
    }
    try {
      structured = structuredOutput(decoder, { provider });
    } catch (error) {
      seen.refused++;
      expect([error.name, error.message]).toEqual(["TypeError", expect.stringMatching(LIMIT)]);
      if (/recursion/.test(error.message)) expect(excesses[provider](toJsonSchema(general))).toContain("recursion");
      return;
    }
    const schema = toJsonSchema(structured);
    expect(objectionsOf(provider, schema)).toEqual([]);

    const [fits, dice] = [validatorOf(structured, "input", "draft-2020-12"), new Dice(seed)];
    // For Google, a boolean constant is a note, and so is the pattern of a key that is a number.
    const hasNotedType = provider === "google" && /pattern: |enum: \[[^\]]*(true|false)/.test(JSON.stringify(schema));
    const isPlain = !/tuple|record|mapOf|[iI]ndex|json|match\(.*[[{]|\.or|oneOf|, \d/s.test(recipe.source);
    for (const answer of Array.from({ length: 4 }, () => answerTo(schema, schema.$defs, dice))) {
      if (!fits(answer)) continue;
      const result = structured.run(answer);
      seen.decoded += Number(result.ok);
      const text = JSON.stringify(answer);
      if (!hasNotedType) expect(result.issues?.filter((issue) => !isCheck(issue)) ?? [], text).toEqual([]);
      const expected = general.run(answer);
      expect([result.ok, result.value], text).toEqual([expected.ok, expected.value]);
      // With no `null` in it and nothing in another shape, an answer is the input itself.
      if (setting === "alone" || !isPlain || hasNotedType || text.includes("null")) continue;
      seen.asInput++;
      const original = decoder.run(answer);
      expect([result.ok, result.value], text).toEqual([original.ok, original.value]);
    }
  });
  fc.assert(property, {
    seed: Number(process.env.EMU_SEED ?? 1),
    numRuns: Number(process.env.EMU_RUNS ?? 150),
    includeErrorInReport: true,
  });
  expect(seen.decoded).toBeGreaterThan(150);
  expect(seen.asInput).toBeGreaterThan(20);
  expect(seen.refused).toBeGreaterThan(2);
});
