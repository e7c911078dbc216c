import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { openApiErrors, SIDES, schemaOf } from "./validators.ts";

const string = { type: "string" };
const number = { type: "number" };
const pair = emu.tuple(emu.string, emu.number);
const two = { type: "array", minItems: 2, maxItems: 2 };
const named = emu.string.describe({ id: "Name" });
const reference = { $ref: "#/definitions/Name" };

test.for([
  ["draft-2020-12", { $schema: "https://json-schema.org/draft/2020-12/schema" }],
  ["draft-07", { $schema: "http://json-schema.org/draft-07/schema#" }],
  ["openapi-3.0", {}],
] as const)("%s names itself as its readers expect", ([target, header]) => {
  const { input, output } = emu.strToFloat["~standard"].jsonSchema;
  expect([input({ target }), output({ target })]).toStrictEqual(
    [string, number].map((type) => ({ ...header, ...type })),
  );
});

test.for([{ target: "draft-04" }, { target: "constructor" }, {}, undefined])("%o is a TypeError", (options) => {
  for (const side of SIDES) {
    expect(() => emu.string["~standard"].jsonSchema[side](options)).toThrow(TypeError);
    expect(() => emu.string["~standard"].jsonSchema[side](options)).toThrow(
      "use draft-2020-12, draft-07 or openapi-3.0",
    );
  }
});

describe("draft-07", () => {
  test("lists a tuple under items", () => {
    expect(schemaOf(pair, "input", "draft-07")).toEqual({ ...two, items: [string, number] });
  });

  test("puts nothing beside a reference", () => {
    expect(schemaOf(emu.array(named.default("x")), "input", "draft-07")).toEqual({
      type: "array",
      items: { default: "x", allOf: [reference] },
      definitions: { Name: string },
    });
  });
});

describe("openapi-3.0", () => {
  const onlyNull = { ...string, nullable: true, enum: [null] };

  test.for<[string, emu.Decoder<unknown>, object]>([
    ["a constant", emu.match("a"), { ...string, enum: ["a"] }],
    ["null", emu.nil, onlyNull],
    ["a nullable", emu.string.nullable().describe("text"), { ...string, nullable: true, description: "text" }],
    ["nullable constants", emu.match(null, "a"), { ...string, nullable: true, enum: ["a", null] }],
    ["a nullable union", emu.string.or(emu.number).nullable(), { anyOf: [string, number, onlyNull] }],
    ["a nullable reference", named.nullable(), { anyOf: [reference, onlyNull], definitions: { Name: string } }],
    ["a tuple", pair, { ...two, items: { anyOf: [string, number] } }],
    ["a position", emu.atIndex(0, emu.string), { type: "array", minItems: 1, items: {} }],
    ["a record", emu.record(emu.match("a"), emu.string), { type: "object", additionalProperties: string }],
    ["JSON text", emu.json(emu.nil), string],
    ["examples", emu.string.describe({ examples: ["a", "b"] }), { ...string, example: "a" }],
    [
      "exclusive bounds",
      emu.number.check(emu.gt(1), emu.min(1), emu.lt(5)),
      { ...number, minimum: 1, exclusiveMinimum: true, maximum: 5, exclusiveMaximum: true },
    ],
    ["a tighter inclusive bound", emu.number.check(emu.gt(1), emu.min(2)), { ...number, minimum: 2 }],
  ])("writes %s", async ([, decoder, schema]) => {
    expect(schemaOf(decoder, "input", "openapi-3.0")).toEqual(schema);
    expect(await openApiErrors(decoder)).toBeUndefined();
  });
});
