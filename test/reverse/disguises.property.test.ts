// A check that passes, a description, a rewording or a lazy changes nothing that the way back or the attributes say.
import * as emu from "emu-decode";
import fc from "fast-check";
import { expect, test } from "vitest";
import { build, cases } from "../support/arbitrary.ts";
import { disguisedEmu } from "../support/disguise.ts";

const SETTINGS = { seed: Number(process.env.EMU_SEED ?? 1), numRuns: Number(process.env.EMU_RUNS ?? 400) };

async function outcomeOf(action) {
  try {
    return await action();
  } catch (error) {
    if (error instanceof emu.DecodeError || /has no way back/.test(error.message)) return "refused";
    throw error;
  }
}

test.each([
  ["reverse", (decoder, value) => emu.reverse(decoder).runOrThrowAsync(value)],
  ["toParams", (decoder, value) => `${emu.toParams(decoder, value)}`],
  // Where the names of a recursive decoder stop depends on which of its nodes is met again first.
  ["constraints", (decoder, _value, source) => source.includes("self") || { ...emu.constraints(decoder) }],
])("%s looks through them", async (_name, ask) => {
  let answered = 0;
  const property = fc.asyncProperty(
    cases({ depth: 2 }, 3),
    fc.noShrink(fc.integer()),
    async ({ recipe, inputs }, seed) => {
      const source = `emu.object({ a: ${recipe.source} })`;
      const [bare, disguised] = [build({ source }), build({ source }, [], disguisedEmu(seed))];
      for (const result of inputs.map((a) => bare.run({ a })).filter(({ ok }) => ok)) {
        const wanted = await outcomeOf(() => ask(bare, result.value, source));
        expect(await outcomeOf(() => ask(disguised, result.value, source))).toEqual(wanted);
        if (wanted !== "refused") answered++;
      }
    },
  );
  await fc.assert(property, { ...SETTINGS, includeErrorInReport: true });
  expect(answered).toBeGreaterThan(SETTINGS.numRuns / 4);
});
