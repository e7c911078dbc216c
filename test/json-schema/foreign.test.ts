import { Ajv } from "ajv";
import * as emu from "emu-decode";
import { toJsonSchema } from "emu-decode/json-schema";
import { expect, test } from "vitest";
import { z } from "zod";

const foreign = (schema) =>
  emu.from({ "~standard": { validate: (value) => ({ value }), jsonSchema: { input: () => schema } } });

test.each([
  [{ type: "object", dependentRequired: { a: ["b"] } }, { a: 1, b: 1 }, { a: 1 }],
  [{ type: "object", dependentSchemas: { a: { required: ["b"] } } }, { b: 1 }, { a: 1 }],
  [{ type: "object", allOf: [{ properties: { a: {} } }], unevaluatedProperties: false }, { a: 1 }, 1],
  [{ type: "array", contains: { type: "string" }, minContains: 0 }, [1], 1],
  [{ type: "object", not: { unevaluatedProperties: false } }, { a: 1 }, 1],
  [{ type: "array", oneOf: [{ contains: {}, maxContains: 1 }, { minItems: 2 }] }, [1, 2], []],
  [{ type: ["string", "null"], enum: ["a"] }, "a", null],
  [{ type: ["string", "null"], not: { type: "null" } }, "a", null],
  [{ $ref: "#n", $defs: { a: { $anchor: "n", type: "string" } } }, "a", 1],
  [{ type: "object", properties: { a: { $ref: "#/$defs/no" } }, $defs: { no: false } }, {}, { a: 1 }],
])("as draft 7, %j is valid and keeps its verdicts", (schema, good, bad) => {
  const validate = new Ajv({ strictSchema: true, strictTypes: false }).compile(
    toJsonSchema(foreign(schema), { target: "draft-07" }),
  );
  expect([validate(good), validate(bad)]).toEqual([true, false]);
});

test("libraryOptions reach the other library", () => {
  const { input } = emu.from(z.object({ name: z.string(), at: z.date() }))["~standard"].jsonSchema;
  expect(input({ target: "draft-07", libraryOptions: { unrepresentable: "any" } }).properties).toEqual({
    name: { type: "string" },
    at: {},
  });
});
