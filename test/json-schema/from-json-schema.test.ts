import Ajv07 from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import * as emu from "emu-decode";
import { fromJsonSchema, toJsonSchema } from "emu-decode/json-schema";
import { expect, test } from "vitest";
import { Dice } from "../support/arbitrary-values.ts";
import { faultsOf } from "../support/results.ts";

const KEYS = ["a", "b", "ab"];

function anyValue(dice, depth = 2) {
  const sort = dice.below(depth > 0 ? 3 : 1);
  if (sort === 0) return dice.pick([null, true, false, 0, 1, 2, 2.5, "", "a", "ab", "😀"]);
  const members = dice.some(() => anyValue(dice, depth - 1));
  return sort === 1 ? members : Object.fromEntries(members.map((member) => [dice.pick(KEYS), member]));
}

function anySchema(dice, isNew, depth = 2) {
  if (depth < 0 || dice.below(12) === 0) return dice.below(4) > 0;
  const same = () => anySchema(dice, isNew, depth - 1);
  const part = () => (dice.below(8) === 0 ? { $ref: "#" } : anySchema(dice, isNew, depth - 1));
  const count = () => dice.below(3);
  const named = (make) => Object.fromEntries(dice.some(() => [dice.pick(KEYS), make()]));
  const types = ["null", "boolean", "integer", "number", "string", "array", "object"];
  const makers = [
    () => ({ type: dice.below(2) ? dice.pick(types) : types.filter((_, index) => index === 0 || dice.below(2)) }),
    () => ({ const: anyValue(dice, 1) }),
    () => ({ enum: [1, "a", null, [], { a: 1 }].filter((_, index) => index === 0 || dice.below(2)) }),
    () => ({ [dice.pick(["min", "max"]) + dice.pick(["imum", "Length", "Items", "Properties"])]: count() }),
    () => ({ [dice.pick(["exclusiveMinimum", "exclusiveMaximum", "multipleOf"])]: dice.pick([0.5, 1, 2]) }),
    () => dice.pick([{ pattern: "^.$" }, { uniqueItems: true }, { required: [dice.pick(KEYS)] }]),
    () => ({ [dice.pick(["properties", "patternProperties"])]: named(part) }),
    () => ({ [dice.pick(["additionalProperties", "items", "propertyNames"])]: part() }),
    () => ({ [dice.pick(["allOf", "anyOf", "oneOf"])]: [same(), same()] }),
    () => ({ not: same() }),
    () => Object.fromEntries(["if", "then", "else"].map((keyword) => [keyword, same()])),
    () => (isNew ? { prefixItems: [part()] } : { items: [part()], additionalItems: part() }),
    () =>
      isNew ? { dependentRequired: named(() => ["b"]), dependentSchemas: named(same) } : { dependencies: named(same) },
  ];
  return Object.assign({}, ...Array.from({ length: 1 + count() }, () => dice.pick(makers)()));
}

/** Ajv's code throws for some unions beside `patternProperties`. */
function verdictOf(validate, value) {
  try {
    return validate(value);
  } catch {
    return undefined;
  }
}

test.each([
  ["draft-2020-12", Ajv2020],
  ["draft-07", Ajv07],
])("%s: the verdict is Ajv's, and the output is the input", (target, Ajv) => {
  const ajv = new Ajv({ strict: false, allErrors: true, code: { optimize: false } });
  let passed = 0;
  for (let seed = 1; seed <= Number(process.env.EMU_RUNS ?? 400); seed++) {
    const dice = new Dice(seed);
    const schema = anySchema(dice, target !== "draft-07");
    const [theirs, ours] = [ajv.compile(schema), fromJsonSchema(schema, { target })];
    for (const value of Array.from({ length: 12 }, () => anyValue(dice))) {
      const [result, verdict] = [ours.run(value), verdictOf(theirs, value)];
      if (verdict === undefined) continue;
      expect(result.ok && result.value === value, JSON.stringify([schema, value])).toBe(verdict);
      passed += Number(result.ok);
    }
  }
  expect(passed).toBeGreaterThan(1000);
});

const closed = (more) => ({ ...more, unevaluatedProperties: false, unevaluatedItems: false });
const list = { $id: "list", items: { $dynamicRef: "#item" }, $defs: { item: { $dynamicAnchor: "item" } } };

test.each([
  [
    closed({ anyOf: [{ properties: { a: { type: "string" } } }, { properties: { b: true } }] }),
    { a: "", b: 1 },
    { a: 1 },
  ],
  [closed({ $ref: "#/$defs/a~1b", $defs: { "a/b": { patternProperties: { "^x": true } } } }), { x1: 1 }, { y: 1 }],
  [closed({ not: { not: { properties: { a: true } } } }), {}, { a: 1 }],
  [closed({ prefixItems: [true], contains: { type: "null" } }), [1, null], [1, null, 2]],
  [{ contains: { const: 1 }, minContains: 0, maxContains: 1 }, [], [1, 1]],
  [{ contains: { const: 1 } }, [2, 1], [2]],
  [{ $ref: "#n", $defs: { a: { $anchor: "n", type: "null" } } }, null, 1],
  [{ $id: "https://example.org/a/b", $ref: "../c", $defs: { c: { $id: "/c", type: "null" } } }, null, 1],
  [{ $ref: "list", $defs: { list, mine: { $dynamicAnchor: "item", type: "string" } } }, ["a"], [1]],
  [
    {
      $schema: "http://json-schema.org/draft-07/schema#",
      $ref: "#/definitions/a",
      minimum: 5,
      definitions: { a: { maximum: 2 } },
    },
    1,
    3,
  ],
  [
    {
      $schema: "http://json-schema.org/draft-07/schema#",
      allOf: [{ $ref: "#n" }],
      definitions: { a: { $id: "#n", type: "null" } },
    },
    null,
    1,
  ],
  [{ type: "string", format: "email", pattern: "^a\\-" }, "a-", "b"],
  [{ required: ["toString"] }, { toString: 1 }, {}],
  [{ enum: [[], 0] }, -0, false],
])("passes the one and refuses the other: %j", (schema, good, bad) => {
  expect([good, bad].map((value) => fromJsonSchema(schema).run(value).ok)).toEqual([true, false]);
});

test("OpenAPI 3.0 has nullable, and flags for open bounds", () => {
  const positive = fromJsonSchema(
    { type: "number", nullable: true, minimum: 0, exclusiveMinimum: true },
    { target: "openapi-3.0" },
  );
  expect([null, 1, 0].map((value) => positive.accepts(value))).toEqual([true, true, false]);
});

test("issues are emu's own, with paths, and the schema can be written again", () => {
  const schema = {
    type: "object",
    properties: { a: { type: "array", items: { type: "integer", minimum: 1 } } },
    required: ["b"],
    additionalProperties: false,
  };
  expect(faultsOf(fromJsonSchema(schema), { a: [0, "x"], c: 1 })).toEqual([
    "too_small at a.0",
    "type at a.1",
    "missing at b",
    "unknown_key at c",
  ]);
  expect(toJsonSchema(emu.array(fromJsonSchema(schema))).items).toEqual(schema);
});

test.each([
  [{ $ref: "https://example.org/schema" }, "$ref at #: "],
  [{ $defs: { a: { $ref: "#/nowhere" } }, items: { $ref: "#/$defs/a" } }, "$ref at #/$defs/a"],
  [{ $schema: "http://json-schema.org/draft-03/schema#" }, "$schema"],
  [{ $recursiveRef: "#" }, "$recursiveRef"],
  [{ properties: { a: { pattern: "(" } } }, "pattern at #/properties/a"],
  [{ properties: { a: "string" } }, "must be an object or a boolean"],
  ...Object.entries({
    type: "text",
    items: [],
    required: true,
    minimum: "1",
    exclusiveMinimum: true,
    minLength: -1,
    multipleOf: 0,
    enum: 1,
    anyOf: [],
    allOf: {},
    uniqueItems: 1,
    properties: [],
  }).map(([keyword, value]) => [{ [keyword]: value }, `honour ${keyword}`]),
  [Array.from({ length: 50_000 }).reduce((not) => ({ not }), {}), "nested too deeply"],
])("what it cannot honour is a TypeError at once: %#", (schema, message) => {
  expect(() => fromJsonSchema(schema)).toThrow(TypeError);
  expect(() => fromJsonSchema(schema)).toThrow(message);
});

test("the limits hold, under not too", () => {
  const deep = Array.from({ length: 10_000 }).reduce((inner) => [inner], []);
  const holdsItself = { type: "array" };
  holdsItself.items = holdsItself;
  for (const schema of [
    { $ref: "#" },
    holdsItself,
    { not: { $ref: "#/$defs/a" }, $defs: { a: { contains: { $ref: "#/$defs/a" } } } },
  ])
    expect(fromJsonSchema(schema).run(deep).issues[0].code).toBe("too_deep");
  expect(fromJsonSchema({ items: true }).run(new Array(2 ** 32 - 1)).ok).toBe(false);
  expect(fromJsonSchema({ items: false }).run(new Array(1000).fill(1)).issues).toHaveLength(101);
});

test("references that double at every level are followed once", () => {
  const twice = (level) => ({ allOf: [{ $ref: `#/$defs/${level + 1}` }, { $ref: `#/$defs/${level + 1}` }] });
  const $defs = { ...Array.from({ length: 60 }, (_, level) => twice(level)), 60: { type: "string" } };
  expect(["a", 1].map((value) => fromJsonSchema({ $ref: "#/$defs/0", $defs }).accepts(value))).toEqual([true, false]);
});

test("a union reports the branch that the tag names", () => {
  const branch = (type, required) => ({ properties: { type: { const: type } }, required });
  const event = fromJsonSchema({ oneOf: [branch("a", []), branch("b", ["x", "y"])] });
  expect(faultsOf(event, { type: "b" })).toEqual(["missing at x", "missing at y"]);
});
