import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isJson } from "../../src/support/values.ts";
import { build, type Call, type Case, cases, type Palette, recipes } from "../support/arbitrary.ts";
import { asJson } from "../support/arbitrary-values.ts";
import { DRAFTS, openApiErrors, SIDES, schemaOf, TARGETS, validatorOf } from "./validators.ts";

// For a longer hunt: EMU_SEED=7 EMU_RUNS=5000 npx vitest run test/json-schema/property.test.ts --testTimeout 0
const settings = (offset: number) => ({
  seed: Number(process.env.EMU_SEED ?? 1) * 100 + offset,
  numRuns: Number(process.env.EMU_RUNS ?? 150),
  includeErrorInReport: true,
});

/** Ajv skips a property named `__proto__`, calls one named `toString`, and cannot require one with no name. */
function renamed(text: string, source: string): string {
  const safer = text.replace(/__proto__|toString/g, "other$&");
  return source.includes('""') ? safer.replace(/(?<!\\)""/g, '"empty"') : safer;
}

function forEachInput(palette: Palette, target: (typeof DRAFTS)[number], offset: number): void {
  const check = ({ recipe, inputs }: Case) => {
    const decoder = build({ source: renamed(recipe.source, recipe.source) });
    const [takes, gives] = SIDES.map((side) =>
      validatorOf(decoder, side, target, /atIndex|rest|exactOptional/.test(recipe.source)),
    );
    for (const text of inputs.map((input) => renamed(JSON.stringify(input), recipe.source))) {
      const input = JSON.parse(text);
      const result = decoder.run(input, { maxIssues: 1000 });
      if (result.ok || palette.exact) expect(takes(input), `input ${text}`).toBe(result.ok);
      if (result.ok && isJson(result.value)) expect(gives(asJson(result.value)), `output for ${text}`).toBe(true);
    }
  };
  fc.assert(fc.property(cases({ ...palette, json: true }, 16), check), settings(offset));
}

describe.for(DRAFTS)("Ajv in strict mode, for %s", (target) => {
  const offset = DRAFTS.indexOf(target) * 10;

  test.for([1, 3])("accepts whatever the decoder accepts or gives, at depth %i", (depth) => {
    forEachInput({ depth }, target, offset + depth);
  });

  test.for([1, 3])("agrees exactly where no callback or coercion is involved, at depth %i", (depth) => {
    forEachInput({ depth, exact: true }, target, offset + 5 + depth);
  });
});

test("the openapi-3.0 form is valid inside an OpenAPI 3.0 document", async () => {
  const property = fc.asyncProperty(recipes({ async: true }), async ({ source }) => {
    // The validator takes any key named `$ref` for a reference, even among properties and constants.
    expect(await openApiErrors(build({ source: source.replaceAll("$ref", "ref") }))).toBeUndefined();
  });
  await fc.assert(property, settings(20));
});

/** Changes every object and array in a tree, and fails if it meets one twice. */
function vandalize(tree: unknown): void {
  if (typeof tree !== "object" || tree === null) return;
  expect(tree).not.toHaveProperty("vandalized");
  Object.values(tree).forEach(vandalize);
  Object.assign(tree, { vandalized: true });
}

test("each call gives a fresh tree of plain JSON with its root inline, and calls no callback but lazy's", () => {
  const property = fc.property(recipes({ async: true }), fc.constantFrom(...TARGETS), ({ source }, target) => {
    const calls: Call[] = [];
    const decoder = build({ source: source.replaceAll("emu.lazy(spy(", "emu.lazy((") }, calls);
    for (const side of SIDES) {
      const schema = schemaOf(decoder, side, target);
      const copy = asJson(schema);
      expect(schema).toEqual(copy);
      expect(schema).not.toHaveProperty("$ref");
      vandalize(schema);
      expect(schemaOf(decoder, side, target)).toEqual(copy);
    }
    expect(calls).toEqual([]);
  });
  fc.assert(property, settings(21));
});
