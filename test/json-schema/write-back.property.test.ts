import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv07 from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import Ajv04 from "ajv-draft-04";
import addFormats from "ajv-formats";
import { fromJsonSchema, toJsonSchema } from "emu-decode/json-schema";
import { expect, test } from "vitest";
import { Dice } from "../support/arbitrary-values.ts";
import { anyDocument, anyValue, DIALECTS } from "./arbitrary-schemas.ts";
import { openApiDocument, TARGETS } from "./validators.ts";

// For a longer hunt: EMU_SEED=7 EMU_RUNS=2000 npx vitest run test/json-schema/write-back.property.test.ts --testTimeout 0
const RUNS = Number(process.env.EMU_RUNS ?? 40);
const FIRST_SEED = Number(process.env.EMU_SEED ?? 1) * 1_000_000;

/** The keywords that a target cannot always express. */
const LACKS = {
  "draft-2020-12": /^$/,
  "draft-07": /"(unevaluated\w+|m..Contains)":/,
  "openapi-3.0": /"(unevaluated\w+|m..Contains|patternProperties|propertyNames|prefixItems)":|"items":\[/,
};

/**
 * Ajv counts what a failed branch evaluated, and all items beside a `contains`. It also lets an empty array pass a
 * `contains` beside a tuple, or after one that another array passed.
 */
const BEYOND_AJV = /"(unevaluated\w+|contains)":/;

/** Each checks a schema against its meta-schema. Ajv reads `nullable`, and draft 4 has OpenAPI's flags on bounds. */
const JUDGES = [false, true].map((validateFormats) => {
  const options = { strict: false, allErrors: true, addUsedSchema: false, validateFormats, code: { optimize: false } };
  const [modern, older, openApi] = [Ajv2020, Ajv07, Ajv04].map((Ajv) => addFormats(new Ajv(options), ["date"]));
  return { "draft-2020-12": modern, "draft-07": older, "openapi-3.0": openApi };
});

/** Ajv's code throws for some unions beside `patternProperties`. */
function verdictOf(validate, value) {
  try {
    return validate(value);
  } catch {
    return undefined;
  }
}

test.each(Object.keys(DIALECTS))("%s: a schema that is read and written again keeps its verdicts", async (dialect) => {
  const openApi = new Validator();
  const judged = { true: 0, false: 0 };
  for (let run = 0; run < RUNS; run++) {
    const dice = new Dice(FIRST_SEED + Object.keys(DIALECTS).indexOf(dialect) * 100_000 + run);
    const [schema, options] = anyDocument(dice, dialect);
    const decoder = fromJsonSchema(schema, options);
    const values = Array.from({ length: 24 }, () => anyValue(dice));
    const inUse = JSON.stringify(toJsonSchema(decoder));
    expect((await openApi.validate(openApiDocument(decoder))).errors, inUse).toBeUndefined();

    for (const target of TARGETS) {
      const written = toJsonSchema(decoder, { target });
      const text = JSON.stringify(written);
      expect(text).not.toMatch(/Unused|"(components|\$?id|\$anchor)":/);
      for (const name of Object.keys(written.$defs ?? written.definitions ?? {})) expect(text).toContain(`/${name}"`);
      expect(toJsonSchema(decoder, { target, io: "output" })).toEqual(written);

      const byAjv = JUDGES[Number(options.formats)][target].compile(written);
      const readAgain = fromJsonSchema(written, { target, formats: options.formats });
      for (const value of values) {
        const verdict = decoder.accepts(value);
        if (!verdict && LACKS[target].test(inUse)) continue;
        const about = `${JSON.stringify(value)} in ${target}\nread: ${JSON.stringify([schema, options])}\nwritten: ${text}`;
        expect(readAgain.accepts(value), about).toBe(verdict);
        const theirs = BEYOND_AJV.test(text) ? undefined : verdictOf(byAjv, value);
        if (theirs === undefined) continue;
        expect(theirs, about).toBe(verdict);
        judged[verdict]++;
      }
    }
  }
  expect(Math.min(judged.true, judged.false)).toBeGreaterThan(RUNS * 5);
});
