import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { DRAFTS, openApiErrors, SIDES, schemaOf, validatorOf } from "./validators.ts";

const string = { type: "string" };
const number = { type: "number" };
const boolean = { type: "boolean" };
const nil = { type: "null" };
const integer = { type: "integer", minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
const nothing = { not: {} };
const arrayOf = (items: object) => ({ type: "array", items });
const objectOf = (properties: object, required = Object.keys(properties)) => ({
  type: "object",
  properties,
  ...(required.length > 0 && { required }),
});

const text = (...checks: emu.Check<string>[]) => emu.string.check(...checks);
const keyA = emu.fromKey("a", emu.string);
const keyB = emu.fromKey("b", emu.number);
const a = objectOf({ a: string });
const ab = objectOf({ a: string, b: number });
const open = { additionalProperties: {} };
const same = <T>(value: T) => value;

/** The output schema is left out where it equals the input schema. */
type Example = [name: string, decoder: emu.Decoder<unknown>, input: object, output?: object];

const LEAVES: Example[] = [
  ["string", emu.string, string],
  ["number", emu.number, number],
  ["integer", emu.integer, integer],
  ["boolean", emu.boolean, boolean],
  ["nil", emu.nil, nil],
  ["raw", emu.raw, {}],
  ["present", emu.present, { not: nil }],
  ["bigint", emu.bigint.describe("big").check(emu.min(1n)), { ...nothing, description: "big" }, { description: "big" }],
  ["date", emu.date, nothing, {}],
  ["instanceOf", emu.instanceOf(Array), {}],
  ["file", emu.file.check(emu.maxSize(1)), { ...string, format: "binary" }, {}],
  ["one constant", emu.match("a"), { ...string, const: "a" }],
  ["repeated constants", emu.match(0, 1, -0, 1), { ...number, enum: [0, 1] }],
  ["mixed constants", emu.match([1], null), { anyOf: [{ type: "array", const: [1] }, nil] }],
  ["constants that are not JSON", emu.match(Number.NaN, 1n, [undefined], true), { ...boolean, const: true }, {}],
  ["succeed", emu.succeed(1), {}, { ...number, const: 1 }],
  ["fail", emu.fail("no"), nothing],
  ["custom", emu.custom(() => true), {}],
  ["strToInt", emu.strToInt, string, integer],
  ["strToFloat", emu.strToFloat, string, number],
  ["strToBigInt", emu.strToBigInt, string, {}],
  ["strToBool", emu.strToBool, { ...string, enum: ["true", "1", "false", "0"] }, boolean],
  ["strToDate", emu.strToDate, string, {}],
  ["strToDateIn", emu.strToDateIn("UTC"), string, {}],
  ["flag", emu.flag, string, boolean],
  ["checkbox", emu.checkbox, { anyOf: [string, boolean, arrayOf({})] }, boolean],
  ["trimmed", emu.trimmed, string],
  ["blank", emu.blank, { ...string, pattern: "^\\s*$" }, nothing],
  ["symbol", emu.symbol, string, {}],
];

const CHECKS: Example[] = [
  ["bounds", emu.integer.check(emu.min(1), emu.min(0), emu.lt(9n)), { ...integer, minimum: 1, exclusiveMaximum: 9 }],
  ["multipleOf", emu.number.check(emu.multipleOf(0.5)), { ...number, multipleOf: 0.5 }],
  ["a text's length", text(emu.nonEmpty(), emu.maxLength(3)), { ...string, minLength: 1, maxLength: 3 }],
  ["an array's length", emu.array(emu.nil).check(emu.maxLength(3)), { ...arrayOf(nil), maxItems: 3 }],
  [
    "two patterns",
    text(emu.pattern(/a/), emu.pattern("b")),
    { ...string, pattern: "b", allOf: [{ ...string, pattern: "a" }] },
  ],
  ["a pattern with flags", emu.regexp(/a/i), string],
  [
    "email",
    text(emu.email()),
    {
      ...string,
      anyOf: [
        { ...string, format: "email" },
        { ...string, pattern: "[^ -~]" },
      ],
    },
  ],
  ["url", text(emu.url()), { ...string, pattern: expect.stringContaining("://") }],
  ["uuid", text(emu.uuid()), { ...string, format: "uuid", maxLength: 36 }],
  ["ipv4", text(emu.ipv4()), { ...string, format: "ipv4" }],
  ["ipv6", text(emu.ipv6()), { ...string, format: "ipv6" }],
  ["isoDate", text(emu.isoDate()), { ...string, format: "date" }],
  ["isoDateTime", text(emu.isoDateTime()), { ...string, format: "date-time" }],
  ["callbacks", emu.string.check(() => false).checkAsync(async () => false), string],
  ["a check after a coercion", emu.strToFloat.check(emu.min(1)), string, { ...number, minimum: 1 }],
  [
    "checks after fromKey",
    keyA.check(emu.nonEmpty()).check(emu.maxLength(2)),
    objectOf({ a: { ...string, minLength: 1, maxLength: 2 } }),
    { ...string, minLength: 1, maxLength: 2 },
  ],
];

const METHODS: Example[] = [
  ["map", emu.string.map(same).check(emu.nonEmpty()), string, {}],
  ["tryMap", emu.string.tryMap(same), string, {}],
  ["to", emu.string.to(true), string, { ...boolean, const: true }],
  ["mapError, with and brand", emu.string.mapError("no").with({ maxIssues: 1 }).brand(), string],
  ["nullish", emu.string.nullish(), { anyOf: [string, nil] }],
  ["or", emu.string.or(emu.strToFloat).or(emu.fail("no")), string, { anyOf: [string, number] }],
  ["orElse", emu.string.orElse(() => emu.nil), {}],
  ["pipe", emu.raw.pipe(keyA), a, string],
  ["pipe after a coercion", emu.strToFloat.pipe(emu.integer), string, integer],
  ["andThen", keyA.andThen(keyB), ab, number],
  ["andThen with a callback", keyA.andThen(() => keyB), { ...a, ...open }, {}],
  ["assign", emu.object({ a: emu.string }).assign("c", keyB), ab, objectOf({ a: string, c: number })],
  [
    "assign with a callback",
    emu.combine({ a: keyA }).assign("c", () => keyB),
    { ...a, ...open },
    objectOf({ a: string, c: {} }, ["a"]),
  ],
  [
    "a default",
    emu.number.check(emu.min(1), emu.max(3)).default(2),
    { ...number, minimum: 1, maximum: 3, default: 2 },
    { ...number, minimum: 1, maximum: 3 },
  ],
  [
    "a default among constants",
    emu.match(1, "a").default(1),
    { ...schemaOf(emu.match(1, "a")), default: 1 },
    schemaOf(emu.match(1, "a")),
  ],
  ["an empty default", emu.array(emu.nil).default([]), { ...arrayOf(nil), default: [] }, arrayOf(nil)],
  ["a default after a coercion", emu.strToInt.default(1), string, integer],
  ["a default from a function", emu.string.default(() => "a"), string, {}],
];

const index = { ...string, pattern: "^\\d{1,15}$" };

const CONTAINERS: Example[] = [
  ["object", emu.object({ a: emu.string, b: emu.number.optional() }), { ...ab, required: ["a"] }],
  ["strictObject", emu.strictObject({ a: emu.string }), { ...a, additionalProperties: false }],
  ["looseObject", emu.looseObject({ a: emu.string }), { ...a, ...open }],
  ["partial", emu.partial(emu.object({ a: emu.string })), objectOf({ a: string }, [])],
  ["pick and rule", emu.pick(emu.object({ a: emu.string, b: emu.nil }), "a").rule(["a"], () => false), a],
  ["fromKey", keyA, a, string],
  ["fromKeyOrNil", emu.fromKeyOrNil("a", emu.string), objectOf({ a: string }, []), { anyOf: [string, nil] }],
  ["at", emu.at("x", "a", emu.string), objectOf({ x: a }), string],
  ["atIndex", emu.atIndex(1, emu.nil), { type: "array", prefixItems: [{}, nil], minItems: 2 }, nil],
  ["atIndex from the end", emu.atIndex(-2, emu.nil), { type: "array", minItems: 2 }, nil],
  ["mapN", emu.mapN(keyA, keyB, () => 0), ab, {}],
  ["combine", emu.combine({ x: keyA, y: keyB }), ab, objectOf({ x: string, y: number })],
  ["array", emu.array(emu.strToFloat), arrayOf(string), arrayOf(number)],
  ["tuple", emu.tuple(emu.nil, emu.string), { type: "array", prefixItems: [nil, string], minItems: 2, maxItems: 2 }],
  ["an empty tuple", emu.tuple(), { type: "array", minItems: 0, maxItems: 0 }],
  ["record", emu.record(emu.string, emu.nil), { type: "object", additionalProperties: nil }],
  [
    "mapOf",
    emu.mapOf(emu.regexp(index.pattern), emu.nil),
    { type: "object", propertyNames: index, additionalProperties: nil },
    {},
  ],
  ["lazy", emu.lazy(() => emu.string), string],
  ["json", emu.json(emu.number), { ...string, contentMediaType: "application/json" }, number],
  ["params", emu.params(keyA), a, string],
  ["formData", emu.formData(keyA), a, string],
  [
    "list",
    emu.list(emu.nil),
    { anyOf: [arrayOf(nil), nil, { type: "object", propertyNames: index, additionalProperties: nil }] },
    arrayOf(nil),
  ],
];

describe.for([...LEAVES, ...CHECKS, ...METHODS, ...CONTAINERS])("%s", ([name, decoder, input, output = input]) => {
  test("has these schemas", () => {
    expect(schemaOf(decoder, "input")).toEqual(input);
    expect(schemaOf(decoder, "output")).toEqual(output);
  });

  test("is valid in every target", async () => {
    for (const side of SIDES) {
      for (const draft of DRAFTS) expect(() => validatorOf(decoder, side, draft, name === "atIndex")).not.toThrow();
    }
    expect(await openApiErrors(decoder)).toBeUndefined();
  });
});

test("a key of the output is required exactly when it is sure to be there", () => {
  const sure = {
    defaulted: emu.strToInt.default(1),
    computed: emu.string.optional().default(() => "a"),
    mapped: emu.string.map(same),
    listed: emu.list(emu.string),
  };
  const unsure = {
    optional: emu.string.optional().describe({ id: "Named" }),
    mappedLater: emu.string.optional().map(same),
    piped: emu.string.optional().pipe(emu.raw),
    blank: emu.blank.or(emu.strToInt),
  };
  expect(schemaOf(emu.object({ ...sure, ...unsure }), "output").required).toEqual(Object.keys(sure));
  const combined = emu.combine({ keyA, leftOutAtTimes: keyA.map((value) => value || undefined) });
  expect(schemaOf(combined, "output").required).toEqual(["keyA"]);
});
