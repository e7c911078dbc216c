import * as emu from "emu-decode";
import { fromJsonSchema, structuredOutput, toJsonSchema } from "emu-decode/json-schema";
import { expect, test } from "vitest";
import { openApiErrors, schemaOf, TARGETS } from "./validators.ts";

const string = { type: "string" };
const written = (schema, options = {}, target = "draft-2020-12") =>
  schemaOf(fromJsonSchema(schema, options), "input", target);
const component = (name) => ({ $ref: `#/components/schemas/${name}` });
const definition = (name) => ({ $ref: `#/$defs/${name}` });

test("a component is translated as the schema that refers to it is, and the others are left out", () => {
  const Price = { type: "number", nullable: true, minimum: 0, exclusiveMinimum: true };
  const components = { schemas: { Price, Unused: string } };
  const prices = { type: "array", items: component("Price"), components };
  expect(written(prices, { target: "openapi-3.0" }, "openapi-3.0")).toEqual({
    type: "array",
    items: { $ref: "#/definitions/Price" },
    definitions: { Price },
  });
  expect(written(prices, { target: "openapi-3.0" })).toEqual({
    type: "array",
    items: definition("Price"),
    $defs: { Price: { anyOf: [{ type: "number", exclusiveMinimum: 0 }, { type: "null" }] } },
  });
});

test.each([
  [{ ...component("Name"), components: { schemas: { Name: string } } }, "openapi-3.0"],
  [{ $ref: "#/definitions/p/items/0", definitions: { p: { items: [string] } } }, "draft-07"],
  [
    { $ref: "#/definitions/p/additionalItems", definitions: { p: { items: [{}], additionalItems: string } } },
    "draft-07",
  ],
  [{ $ref: "#/x-shelf/a", "x-shelf": { a: string, unused: {} } }, "draft-2020-12"],
  [{ openapi: "3.1.0", info: {}, paths: {}, ...component("A"), components: { schemas: { A: string } } }, "openapi-3.1"],
  [{ $ref: "#/shelf/a", shelf: { a: string } }, "draft-07"],
  [{ $ref: "b", $id: "https://example.org/a", $defs: { b: { $id: "b", ...string } } }, "draft-2020-12"],
  [{ ...string, ...definition("a"), $defs: { a: string } }, "draft-2020-12"],
])("a root that is a reference is the schema that it refers to: %j", (schema, target) => {
  expect(written(schema, { target })).toEqual(string);
});

test("definitions keep their names, across documents too", () => {
  const documents = {
    "https://example.org/types/Address.json": { properties: { zip: definition("Code") }, $defs: { Code: string } },
  };
  const schema = {
    prefixItems: [{ $ref: "https://example.org/types/Address.json" }, definition("Code"), definition("Code/not")],
    $defs: { Code: { not: string } },
  };
  expect(Object.keys(written(schema, { documents }).$defs).sort()).toEqual(["Address", "Code", "Code.not", "Code2"]);
});

test("the schema that at selects has its name where it refers to itself", () => {
  const Tree = { type: "array", items: component("Tree") };
  const api = { openapi: "3.1.0", components: { schemas: { Tree } } };
  const tree = { type: "array", items: definition("Tree") };
  expect(written(api, { at: "#/components/schemas/Tree" })).toEqual({ ...tree, $defs: { Tree: tree } });
});

test("a dynamic reference becomes a plain one for each way to it", () => {
  const list = { $id: "list", items: { $dynamicRef: "#item" }, $defs: { item: { $dynamicAnchor: "item" } } };
  const of = (type) => ({ $id: type, $ref: "list", $defs: { item: { $dynamicAnchor: "item", type } } });
  const read = fromJsonSchema({ properties: { a: of("string"), b: of("number") }, $defs: { list } });
  for (const target of TARGETS) {
    const again = fromJsonSchema(toJsonSchema(read, { target }), { target });
    expect([{ a: ["x"], b: [1] }, { a: [1] }, { b: ["x"] }].map((one) => again.accepts(one))).toEqual([
      true,
      false,
      false,
    ]);
  }
});

test("a recursive reference of 2019-09 leads to the outermost anchor", () => {
  const tree = { $id: "tree", $recursiveAnchor: true, items: { $recursiveRef: "#" } };
  const schema = {
    $id: "https://example.org/short",
    $recursiveAnchor: true,
    $ref: "tree",
    maxItems: 1,
    $defs: { tree },
  };
  const again = fromJsonSchema(written(schema, { target: "draft-2019-09" }));
  expect([[[1]], [[1, 2]]].map((value) => again.accepts(value))).toEqual([true, false]);
});

test("in 2019-09, contains evaluates no items", () => {
  const schema = { contains: string, unevaluatedItems: false };
  const takes = (target) => fromJsonSchema(written(schema, { target })).accepts(["a"]);
  expect(["draft-2019-09", "draft-2020-12"].map(takes)).toEqual([false, true]);
});

test("a discriminator leads to the definitions", async () => {
  const pet = (kind) => ({ type: "object", properties: { kind: { enum: [kind] } } });
  const mapping = { cat: "#/components/schemas/Cat", dog: "Dog", fish: "Fish" };
  const read = fromJsonSchema({
    oneOf: [component("Cat"), component("Dog")],
    discriminator: { propertyName: "kind", mapping },
    components: { schemas: { Cat: pet("cat"), Dog: pet("dog"), Fish: pet("fish") } },
  });
  expect(schemaOf(read, "input", "openapi-3.0").discriminator.mapping).toEqual({
    cat: "#/definitions/Cat",
    dog: "#/definitions/Dog",
  });
  expect(await openApiErrors(read)).toBeUndefined();
});

test("annotations and data stay, and what a meta-schema refuses goes", () => {
  const kept = { format: "email", default: { $ref: "#/a" }, "x-order": { a: 1 }, markdownDescription: "*A*" };
  const odd = { title: 1, xml: "a", examples: "a", allOf: [], nullable: true, id: "a", else: { $ref: "#/nowhere" } };
  expect(written({ ...kept, ...odd, required: ["a", "a"] })).toEqual({ ...kept, required: ["a"] });
  expect(written({ example: "a" }, { target: "openapi-3.0" })).toEqual({ examples: ["a"] });
});

test.each([
  [{ allOf: [{ properties: { a: string } }], unevaluatedProperties: false }, { a: "" }, { b: "" }],
  [{ ...definition("a"), unevaluatedProperties: string, $defs: { a: { properties: { a: {} } } } }, { a: 1 }, { b: 1 }],
  [{ oneOf: [{ required: ["a"] }, {}], properties: { b: {} }, unevaluatedProperties: false }, { b: 1 }, { c: 1 }],
  [{ allOf: [{ prefixItems: [{}] }], unevaluatedItems: false }, [1], [1, 2]],
  [{ contains: string, minContains: 1 }, [1, ""], [1]],
  [{ not: { properties: { contains: string, unevaluatedItems: string } } }, { contains: 1 }, { contains: "" }],
  [{ items: { patternProperties: { a: string } }, not: definition("a"), $defs: { a: string } }, [], ""],
])("every target keeps these verdicts of %j", (schema, good, bad) => {
  for (const target of TARGETS) {
    const again = fromJsonSchema(written(schema, {}, target), { target });
    expect([again.accepts(good), again.accepts(bad)], target).toEqual([true, false]);
  }
});

test("nullable is not put beside what refuses null", () => {
  for (const decoder of [
    fromJsonSchema({ type: "object", oneOf: [{ required: ["a"] }, { required: ["b"] }] }),
    emu.string.check(emu.pattern(/a/), emu.pattern(/b/)),
  ]) {
    const schema = schemaOf(decoder.nullable(), "input", "openapi-3.0");
    expect(fromJsonSchema(schema, { target: "openapi-3.0" }).accepts(null)).toBe(true);
  }
});

test("a merge keeps each condition with its consequence", () => {
  const needs = (key, other) =>
    fromJsonSchema(JSON.parse(`{ "type": "object", "if": { "maxProperties": ${key} }, "${other}": false }`));
  const both = emu.allOf(needs(0, "then"), needs(1, "else"));
  const again = fromJsonSchema(toJsonSchema(both));
  expect([{}, { a: 1 }, { a: 1, b: 1 }].map((value) => again.accepts(value))).toEqual([false, true, false]);
});

test("a merge keeps each contains with its count", () => {
  const twoStrings = fromJsonSchema({ type: "array", contains: string, minContains: 2 });
  const oneNull = fromJsonSchema({ type: "array", contains: { type: "null" } });
  const again = fromJsonSchema(toJsonSchema(emu.allOf(twoStrings, oneNull)));
  expect([again.accepts(["a", "b", null]), again.accepts(["a", null, null])]).toEqual([true, false]);
});

test("a model is asked for the keys of an object with a condition", () => {
  const condition = JSON.parse('{ "if": { "required": ["a"] }, "then": { "required": ["b"] } }');
  const read = fromJsonSchema({ type: "object", properties: { a: string, b: string }, ...condition });
  expect(structuredOutput(read).runOrThrow({ a: "x", b: "y" })).toEqual({ a: "x", b: "y" });
});

const chain = (length, link) => ({
  ...definition(0),
  $defs: { ...Array.from({ length }, (_, at) => link(definition(at + 1))), [length]: { type: "object" } },
});
const nested = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, string);

test.each([
  ["references that double in allOf", chain(60, (next) => ({ allOf: [next, next] }))],
  ["references that double in anyOf", chain(60, (next) => ({ anyOf: [next, next] }))],
  ["a long chain of references", chain(1500, (next) => ({ type: "object", properties: { a: next } }))],
  ["objects that double", nested(60, (inner) => ({ type: "object", properties: { a: inner, b: inner } }))],
  ["several types at every level", nested(60, (inner) => ({ type: ["object", "array", "string"], items: inner }))],
  [
    "conditions in conditions",
    nested(40, (inner) => JSON.parse(`{"if":${JSON.stringify(inner)},"then":{},"else":false}`)),
  ],
])("%s are written in proportion", (_name, schema) => {
  for (const target of TARGETS) {
    const again = toJsonSchema(emu.object({ key: fromJsonSchema(schema) }), { target, io: "output" });
    expect(JSON.stringify(again).length).toBeLessThan(400_000);
    expect(fromJsonSchema(again, { target }).accepts({ key: 1 })).toBe(false);
  }
});

test("a schema that holds itself is written with a reference", () => {
  const tree = { type: "array" };
  tree.items = tree;
  const again = { type: "array", items: definition("Recursive") };
  expect(written(tree)).toEqual({ ...again, $defs: { Recursive: again } });
});
