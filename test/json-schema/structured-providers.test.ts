import * as emu from "emu-decode";
import { structuredOutput, toJsonSchema } from "emu-decode/json-schema";
import { describe, expect, expectTypeOf, test } from "vitest";
import { faultsOf } from "../support/results.ts";
import { objectionsOf, PROVIDERS } from "./provider-rules.ts";

const { string: S, object, match } = emu;
const schemaFor = (decoder, provider?) => toJsonSchema(structuredOutput(decoder, { provider }));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const withKeys = (count, make) => object(Object.fromEntries(times(count, (index) => [`k${index}`, make(index)])));
const words = (count, length = 1) => match(...times(count, (index) => `${index}`.padStart(length, "w")));
const nested = (levels) => (levels === 0 ? S : object({ a: nested(levels - 1) }));
const recursive = (define) => {
  const decoder = define(emu.lazy(() => decoder));
  return decoder;
};

const levels = (count, name) =>
  times(count, (index) => index).reduce(
    (last, index) =>
      name(
        withKeys(3, () => last),
        `Level${index}`,
      ),
    S,
  );

const UUID = S.check(emu.uuid());
const PAIR = emu.array(S).check(emu.minLength(2), emu.maxLength(3));
const STEP = emu.number.check(emu.gt(0), emu.max(9), emu.multipleOf(3));

test.each([
  ["openai", UUID, { type: "string", format: "uuid", maxLength: 36 }],
  ["anthropic", UUID, { type: "string", format: "uuid", description: "maxLength: 36" }],
  ["google", UUID, { type: "string", description: 'format: "uuid", maxLength: 36' }],
  ["anthropic", PAIR, { type: "array", items: { type: "string" }, description: "minItems: 2, maxItems: 3" }],
  ["anthropic", emu.array(S).check(emu.minLength(1)), { type: "array", items: { type: "string" }, minItems: 1 }],
  ["google", PAIR, { type: "array", items: { type: "string" }, minItems: 2, maxItems: 3 }],
  ["anthropic", STEP, { type: "number", description: "exclusiveMinimum: 0, maximum: 9, multipleOf: 3" }],
  ["google", STEP, { type: "number", maximum: 9, description: "exclusiveMinimum: 0, multipleOf: 3" }],
  ["anthropic", emu.regexp(/^a{1,99}$/), { type: "string", pattern: "^a{1,99}$" }],
  ["anthropic", emu.regexp(/^a{1,100}$/), { type: "string", description: 'pattern: "^a{1,100}$"' }],
  ["anthropic", emu.regexp(/\p{L}/u), { type: "string", description: 'pattern: "\\\\p{L}"' }],
  ["google", emu.regexp(/^a/), { type: "string", description: 'pattern: "^a"' }],
  ["anthropic", match("a"), { type: "string", const: "a" }],
  ["google", match("a"), { type: "string", enum: ["a"] }],
  ["google", match([1]), { type: "string", enum: ["[1]"] }],
  ["google", match(true), { type: "boolean", description: "enum: [true]" }],
  ["google", match(true, false), { type: "boolean" }],
  [
    "google",
    match("a", 1, null),
    { anyOf: [{ type: "string", enum: ["a"] }, { type: "number", enum: [1] }, { type: "null" }] },
  ],
])("%s gets its own keywords, and a note for the rest: %#", (provider, k, schema) => {
  expect(schemaFor(object({ k }), provider).properties.k).toEqual(schema);
});

test.each(PROVIDERS)("a limit that is a note for %s still applies to the answer", (provider) => {
  const structured = structuredOutput(object({ n: STEP, ok: match(true) }), { provider });
  expect(faultsOf(structured, { n: 0, ok: true })).toEqual(["too_small at n"]);
  expect(faultsOf(structured, { n: 3, ok: false })).toEqual(["match at ok"]);
});

test.each([
  ["anthropic", (count) => withKeys(count, () => S.optional()), 16, "16 unions, and the schema has 17"],
  ["anthropic", (count) => withKeys(count, () => S.or(emu.number).describe("Any").optional()), 16, "16 unions"],
  ["openai", (count) => withKeys(count, () => S), 5000, "5000 object properties, and the schema has 5001"],
  ["openai", nested, 10, "10 levels of nesting, and the schema has 11"],
  ["openai", (count) => object({ a: words(500), b: words(count) }), 500, "1000 enum values, and the schema has 1001"],
  ["openai", (count) => object({ a: match("x".repeat(count)) }), 119_999, "120000 characters in names and constants"],
  ["openai", (count) => object({ a: words(count, 61) }), 250, "15000 characters in an enum of over 250 values"],
])("%s takes a schema at its limit, and one past it is a TypeError: %#", (provider, make, most, limit) => {
  expect(objectionsOf(provider, schemaFor(make(most), provider))).toEqual([]);
  expect(() => schemaFor(make(most + 1), provider)).toThrow(TypeError);
  expect(() => schemaFor(make(most + 1), provider)).toThrow(`its limit is ${limit}`);
  expect(objectionsOf(provider, schemaFor(make(most + 1)))).toHaveLength(1);
});

describe("recursion", () => {
  const chain = recursive((next) => object({ name: S, next: next.optional() }));

  test("is a TypeError for Anthropic", () => {
    expect(() => schemaFor(chain, "anthropic")).toThrow("cannot ask Anthropic: it takes no recursion");
  });

  test("stays optional for Google", () => {
    const structured = structuredOutput(chain, { provider: "google" });
    const { properties, required } = toJsonSchema(structured).$defs.Recursive;
    expect([properties.next, required]).toEqual([{ $ref: "#/$defs/Recursive" }, ["name"]]);
    for (const next of [{ name: "b" }, { name: "b", next: null }])
      expect(structured.runOrThrow({ name: "a", next })).toStrictEqual({ name: "a", next: { name: "b" } });
  });

  test.each([
    recursive((next) => object({ next: next.nullable() })),
    recursive((child) => object({ children: emu.array(child) })),
    object({ top: recursive((item) => emu.array(item)).optional() }),
  ])("through required keys is a TypeError for Google: %#", (decoder) => {
    expect(() => schemaFor(decoder, "google")).toThrow(
      "it takes no recursion through required keys; make the key optional",
    );
    expect(objectionsOf("openai", schemaFor(decoder, "openai"))).toEqual([]);
  });

  test("needs only one optional key in its circle", () => {
    const team = recursive((self) => object({ lead: object({ teams: emu.array(self).default([]) }) }));
    expect(objectionsOf("google", schemaFor(team, "google"))).toEqual([]);
  });
});

describe.each([undefined, ...PROVIDERS])("a named decoder, for %s", (provider) => {
  test("is written once, however many keys have it", () => {
    const country = words(249).describe({ id: "Country" });
    const schema = schemaFor(
      withKeys(5, (index) => (index % 2 ? country.optional() : country)),
      provider,
    );
    expect(JSON.stringify(schema).match(/"248"/g)).toHaveLength(1);
    expect(schema.$defs.Country.enum).toHaveLength(249);
  });

  test("is written once as the key of records and maps", () => {
    const country = words(249).describe({ id: "Country" });
    const structured = structuredOutput(object({ a: emu.record(country, S), b: emu.mapOf(country, S) }), { provider });
    expect(JSON.stringify(toJsonSchema(structured)).match(/"248"/g)).toHaveLength(1);
    expect(structured.runOrThrow({ a: [{ key: "7", value: "x" }], b: [] })).toEqual({ a: { 7: "x" }, b: new Map() });
  });

  test("is written once inside other named ones", () => {
    const schema = schemaFor(
      levels(9, (decoder, id) => decoder.describe({ id })),
      provider,
    );
    expect(Object.keys(schema.$defs)).toHaveLength(8);
    expect(JSON.stringify(schema).length).toBeLessThan(2000);
  });

  const user = object({ name: S }).describe({ id: "User", description: "A person" });
  const owner = emu.lazy(() => user).describe("The owner");

  test("leaves what is said about one use to the schema around it", () => {
    const schema = schemaFor(object({ owner, others: emu.array(owner), text: emu.json(owner) }), provider);
    expect(objectionsOf(provider ?? "openai", schema)).toEqual([]);
    expect([schema.description, schema.properties.others.description, schema.$defs.User.description]).toEqual([
      ".owner: The owner\n.text: The owner",
      "[]: The owner",
      "A person",
    ]);
  });

  test("is written in place if it has one use", () => {
    const { properties, $defs } = schemaFor(object({ owner }), provider);
    expect([properties.owner.type, properties.owner.description, $defs]).toEqual(["object", "The owner", undefined]);
  });
});

test("objects that multiply with no names are refused before they are written out", () => {
  const billions = levels(30, (decoder) => decoder);
  expect(() => schemaFor(billions, "openai")).toThrow(
    "5000 object properties, and the schema has more; a decoder with an id",
  );
});

test("it works point-free, and keeps the Output", () => {
  const all = [object({ n: emu.strToInt }), object({ n: emu.strToInt })].map(structuredOutput);
  expectTypeOf(all).toEqualTypeOf<emu.Decoder<{ n: number }, unknown>[]>();
  expect(all.map((decoder) => decoder.runOrThrow({ n: "1" }))).toEqual([{ n: 1 }, { n: 1 }]);
});

test.each([
  [{ provider: "gemini" }, 'the option provider must be "openai", "anthropic" or "google"'],
  [{ provider: "constructor" }, "the option provider must be"],
  ["openai", "the options of structuredOutput must be an object"],
])("the options %j are a TypeError", (options, message) => {
  expect(() => structuredOutput(S, options)).toThrow(message);
});
