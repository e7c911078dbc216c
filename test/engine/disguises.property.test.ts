import fc from "fast-check";
import { expect, test } from "vitest";
import { build, cases } from "../support/arbitrary.ts";
import { disguisedEmu } from "../support/disguise.ts";

test("a check that passes, a description, a rewording or a lazy changes no verdict and no output", async () => {
  const property = fc.asyncProperty(
    cases({ depth: 2, json: true }),
    fc.noShrink(fc.integer()),
    async ({ recipe, inputs }, seed) => {
      const [bare, disguised] = [build(recipe), build(recipe, [], disguisedEmu(seed))];
      for (const input of inputs) {
        const [{ ok, value }, result] = [bare.run(input), await disguised.runAsync(input)];
        expect({ ok: result.ok, value: result.value }).toEqual({ ok, value });
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 400, includeErrorInReport: true });
});
