import { fromJsonSchema, structuredOutput, toJsonSchema } from "emu-decode/json-schema";
import { describe, expect, test } from "vitest";
import { Dice } from "../support/arbitrary-values.ts";
import { answerTo } from "./model-answers.ts";
import { objectionsOf, PROVIDERS } from "./provider-rules.ts";

const S = { type: "string" };
const N = { type: "number" };
const has = (key, schema: object = S) => ({ properties: { [key]: schema }, required: [key] });
const object = (key, schema: object = S) => ({ type: "object", ...has(key, schema) });
const ref = (name) => ({ $ref: `#/$defs/${name}` });
const ask = (schema, provider?) => structuredOutput(fromJsonSchema(schema), { provider });
const A_OR_B = { type: "object", properties: { a: S, b: S }, oneOf: [{ required: ["a"] }, { required: ["b"] }] };

/** The keys, or the type, of what 60 answers decode to. Each must pass. */
function outcomesOf(source, provider): string[] {
  const structured = ask(source, provider);
  const schema = toJsonSchema(structured);
  expect(objectionsOf(provider ?? "openai", schema)).toEqual([]);
  const dice = new Dice(1);
  const values = Array.from({ length: 60 }, () => structured.runOrThrow(answerTo(schema, schema.$defs, dice)));
  const outcomes = values.map((value) =>
    typeof value === "object" ? Object.keys(value).sort().join("") : typeof value,
  );
  return [...new Set(outcomes)].sort();
}

describe.each([undefined, ...PROVIDERS])("for %s", (provider) => {
  test.each([
    ["properties beside a oneOf", { ...object("k"), oneOf: [has("a"), has("b")] }, ["ak", "bk"]],
    ["properties beside an anyOf", { ...object("k"), anyOf: [object("a"), object("b")] }, ["ak", "bk"]],
    ["the same with no type", { ...has("k"), oneOf: [has("a"), has("b")] }, ["ak", "bk"]],
    ["a type beside a oneOf", { type: "object", oneOf: [has("a"), has("b")] }, ["a", "b"]],
    ["two unions", { oneOf: [has("a"), has("b")], anyOf: [has("c"), has("d")] }, ["ac", "ad", "bc", "bd"]],
    ["an allOf", { allOf: [object("a"), has("b", N)] }, ["ab"]],
    ["an allOf beside properties", { ...object("a"), allOf: [{ allOf: [has("b")] }] }, ["ab"]],
    ["an allOf that requires a key", { allOf: [{ properties: { a: S } }, { required: ["a"] }] }, ["a"]],
    ["an allOf of references", { allOf: [ref("A"), ref("B")], $defs: { A: object("a"), B: has("b") } }, ["ab"]],
    ["an allOf that narrows a key", { allOf: [object("a"), has("a", { enum: ["x", 1] })] }, ["a"]],
    ["an allOf that is closed", { allOf: [object("a"), has("b")], unevaluatedProperties: false }, ["ab"]],
    ["an allOf under a key", object("k", { type: "array", items: { allOf: [has("a"), has("b")] } }), ["k"]],
    ["a closed part", { allOf: [{ ...object("a"), additionalProperties: false }, { properties: { b: S } }] }, ["a"]],
    ["a branch that cannot pass", { ...object("k"), oneOf: [has("a"), { ...has("b"), ...has("k", N) }] }, ["ak"]],
    ["a branch that always fits another", { oneOf: [object("a"), { allOf: [has("a"), has("b")] }] }, ["a"]],
    ["a key that a pattern describes", { required: ["xa"], patternProperties: { "^x": N } }, ["xa"]],
    ["a record with a required key", { type: "object", required: ["a"], additionalProperties: N }, ["a"]],
    ["keys that exclude each other", { properties: { a: S, b: S }, not: { required: ["a", "b"] } }, ["", "a"]],
    [
      "required keys with no schema",
      { ...object("k"), oneOf: [{ required: ["a"] }, { required: ["b"] }] },
      ["ak", "bk"],
    ],
    [
      "a closed tuple in a branch",
      { oneOf: [S, { type: "array", prefixItems: [S], minItems: 1, items: false }] },
      ["0", "string"],
    ],
    ["a key that nothing passes", { ...object("a"), properties: { a: S, b: { ...S, enum: [1] } } }, ["a"]],
    ["a union that stands many times", { allOf: Array(12).fill({ oneOf: [has("a"), has("b")] }) }, ["a", "b"]],
    ["a constant that is ruled out", { enum: ["x", 1], not: { enum: ["x"] } }, ["number"]],
    ["constants that are apart", { enum: ["x"], not: { enum: [1] } }, ["string"]],
    ["a choice of types", { type: ["string", "number"], allOf: [{ not: N }] }, ["string"]],
  ])("every answer passes: %s", (_name, schema, outcomes) => {
    expect(outcomesOf(schema, provider)).toEqual(outcomes);
  });

  test.each([
    [{ ...object("k"), additionalProperties: false, oneOf: [has("a"), has("b")] }, "the root: no JSON passes it"],
    [{ allOf: [object("a"), object("a", N)] }, "the root: no JSON passes it"],
    [{ oneOf: [{ properties: { a: S } }, { properties: { b: S } }] }, "the root: no JSON passes it"],
    [{ allOf: Array.from({ length: 40 }, (_, n) => ({ oneOf: [has(`a${n}`), has(`b${n}`)] })) }, "over 1024 shapes"],
    [
      { allOf: [..."ab"].map((key) => ({ anyOf: Array.from({ length: 33 }, (_, n) => has(key + n)) })) },
      "over 1024 shapes",
    ],
  ])("what no answer could pass is a TypeError: %#", (schema, message) => {
    expect(() => ask(schema, provider)).toThrow(TypeError);
    expect(() => ask(schema, provider)).toThrow(message);
  });
});

test.each(PROVIDERS)("%s is offered each choice among an object's own keys", (provider) => {
  expect(outcomesOf(A_OR_B, provider)).toEqual(["a", "b"]);
});

test("with no provider, such an object stays one, and tells of the choice", () => {
  expect(ask(A_OR_B).runOrThrow({ a: "x", b: null })).toEqual({ a: "x" });
  expect(toJsonSchema(ask(A_OR_B)).description).toBe('oneOf: [{"required":["a"]},{"required":["b"]}]');
});

test("a key that only a condition describes can be answered", () => {
  // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
  const structured = ask({ ...object("k"), if: has("k", { const: "x" }), then: has("a", N) });
  expect(structured.runOrThrow({ k: "x", a: 1 })).toEqual({ k: "x", a: 1 });
  expect(toJsonSchema(structured)).toMatchObject({ required: ["k", "a"], description: expect.stringMatching(/^if: /) });
});

test("a union at the root stays under value, even with one branch", () => {
  expect(ask({ oneOf: [object("a")] }).runOrThrow({ value: { a: "x" } })).toEqual({ a: "x" });
});

test("definitions that double at every level are a TypeError", () => {
  const level = (n) => ({ anyOf: [..."ab"].map((key) => ({ allOf: [ref(n + 1), has(key + n)] })) });
  const $defs = { ...Array.from({ length: 14 }, (_, n) => level(n)), 14: object("z") };
  expect(() => ask({ ...ref(0), $defs })).toThrow("its parts are too many to merge");
});

test("named branches stay references", () => {
  const pet = { type: "object", oneOf: [ref("Cat"), ref("Dog")] };
  const $defs = { Cat: object("purrs"), Dog: { allOf: [object("barks"), has("age", N)] } };
  const schema = toJsonSchema(ask({ type: "object", properties: { a: pet, b: pet, c: ref("Dog") }, $defs }));
  expect(JSON.stringify(schema).match(/"(purrs|barks)":/g)).toHaveLength(2);
});

test("a schema may be merged with the definition that it is in", () => {
  const next = { allOf: [ref("Link"), has("n", N)] };
  const schema = { ...ref("Link"), $defs: { Link: { type: "object", properties: { next } } } };
  const answer = { next: { n: 1, next: { n: 2, next: null } } };
  expect(ask(schema).runOrThrow(answer)).toEqual({ next: { n: 1, next: { n: 2 } } });
});

test("null is a value where a branch or an enum has it", () => {
  const properties = { a: { oneOf: [S, { type: "null" }] }, b: { enum: ["x", null] }, c: { oneOf: [S, N] } };
  expect(ask({ type: "object", properties }).runOrThrow({ a: null, b: null, c: null })).toEqual({ a: null, b: null });
});
