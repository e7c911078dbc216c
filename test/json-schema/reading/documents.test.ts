import { fromJsonSchema } from "emu-decode/json-schema";
import { describe, expect, test } from "vitest";

const NUMBER = { type: "number" };
const DRAFT_4 = "http://json-schema.org/draft-04/schema#";
const verdicts = (decoder, ...values) => values.map((value) => decoder.accepts(value));

describe("documents", () => {
  test.each([
    ["by its key", { $ref: "https://example.org/n" }, { "https://example.org/n": NUMBER }],
    ["by a key with an empty fragment", { $ref: "https://example.org/n" }, { "https://example.org/n#": NUMBER }],
    ["by a URN", { $ref: "urn:x:n#/$defs/n" }, { "urn:x:n": { $defs: { n: NUMBER } } }],
    ["by a file's name", { $ref: "./n.json" }, { "n.json": NUMBER }],
    ["in the folder above", { $ref: "../n.json" }, { "n.json": false, "../n.json": NUMBER }],
    [
      "from another folder",
      { $ref: "a/b.json" },
      { "a/b.json": { $ref: "n.json" }, "a/n.json": NUMBER, "n.json": false },
    ],
    ["beside the $id", { $id: "https://example.org/a/b", $ref: "n" }, { "https://example.org/a/n": NUMBER }],
    ["by a name beside the $id", { $id: "https://example.org/a/b", $ref: "n" }, { n: NUMBER }],
    [
      "beside an id that a $ref would hide",
      { $schema: DRAFT_4, id: "https://example.org/a", $ref: "n" },
      { "https://example.org/n": NUMBER },
    ],
    ["by its $id", { $ref: "urn:x:n" }, { file: { $id: "urn:x:n", ...NUMBER } }],
    [
      "by an $id inside it, past a broken one",
      { $ref: "urn:x:n" },
      { broken: { $schema: "urn:x:unknown" }, file: { $defs: { n: { $id: "urn:x:n", ...NUMBER } } } },
    ],
    ["by an anchor", { $ref: "file#n" }, { file: { $defs: { n: { $anchor: "n", ...NUMBER } } } }],
    ["inside the schema first", { $ref: "n", $defs: { n: { $id: "n", ...NUMBER } } }, { n: false }],
    ["by a pointer without its first slash", { $ref: "#$defs/n", $defs: { n: NUMBER } }, {}],
    ["from the top of a bundle", { allOf: [{ $id: "part", $ref: "#/$defs/n" }], $defs: { n: NUMBER } }, {}],
    [
      "under the nearest $id",
      { allOf: [{ $id: "part", $ref: "#/$defs/n", $defs: { n: NUMBER } }], $defs: { n: false } },
      {},
    ],
  ])("a schema is found %s", (_name, schema, documents) => {
    expect(verdicts(fromJsonSchema(schema, { documents }), 1, "1")).toEqual([true, false]);
  });

  test("a schema that is among them has its key as its address", () => {
    const documents = { "a/main.json": { $ref: "n.json" }, "a/n.json": NUMBER };
    expect(verdicts(fromJsonSchema(documents["a/main.json"], { documents }), 1, "1")).toEqual([true, false]);
  });

  test("each has its own draft, or else that of the schema", () => {
    const above = { minimum: 1, exclusiveMinimum: true };
    for (const [$schema, other] of [
      [undefined, { $schema: DRAFT_4, ...above }],
      [DRAFT_4, above],
    ])
      expect(verdicts(fromJsonSchema({ $schema, $ref: "b" }, { documents: { b: other } }), 2, 1)).toEqual([
        true,
        false,
      ]);
  });

  test("one object in two documents refers to each one's definitions", () => {
    const items = { $ref: "#/$defs/item" };
    const documents = { a: { items, $defs: { item: NUMBER } }, b: { items, $defs: { item: { type: "string" } } } };
    const pair = fromJsonSchema({ prefixItems: [{ $ref: "a" }, { $ref: "b" }] }, { documents });
    expect(verdicts(pair, [[1], ["1"]], [[1], [1]])).toEqual([true, false]);
  });

  test("they may refer to each other in a circle", () => {
    const documents = { a: { type: "array", items: { $ref: "b" } }, b: { maxItems: 1, $ref: "a" } };
    expect(verdicts(fromJsonSchema(documents.a, { documents }), [[[]], []], [[[], []]])).toEqual([true, false]);
    const endless = fromJsonSchema({ $ref: "a" }, { documents: { a: { $ref: "b" }, b: { $ref: "a" } } });
    expect(endless.run(1).issues[0].code).toBe("too_deep");
  });

  test.each([
    [{ $id: "https://example.org/a/b", $ref: "../c#/d" }, '"https://example.org/c" is not in the option documents'],
    [{ $ref: "../c.json" }, '"../c.json" is not in the option documents'],
    [{ $ref: "constructor" }, '"constructor" is not in the option documents'],
    [{ $ref: "a.json#/nowhere" }, '"#/nowhere" is not in the document "a.json"'],
    [{ $ref: "a.json#/$defs/bad" }, "minimum at a.json#/$defs/bad"],
    [{ $ref: "api.json" }, "a whole OpenAPI document"],
  ])("%j is a TypeError that says where", (schema, message) => {
    const documents = { "a.json": { $defs: { bad: { minimum: "1" } } }, "api.json": { openapi: "3.1.0" } };
    expect(() => fromJsonSchema(schema, { documents })).toThrow(TypeError);
    expect(() => fromJsonSchema(schema, { documents })).toThrow(message);
  });
});

describe("at", () => {
  const at = "#/components/schemas/Age";
  const api = (openapi, schemas, more = {}) => ({ openapi, info: {}, paths: {}, components: { schemas }, ...more });
  const Age = { type: "number", nullable: true };

  test("the version sets the dialect, whatever the target", () => {
    const takesNull = (version) => fromJsonSchema(api(version, { Age }), { at, target: "draft-07" }).accepts(null);
    expect(["3.0.3", 3, "3.1.0", 3.1].map(takesNull)).toEqual([true, true, false, false]);
    expect(() => takesNull("4.0.0")).toThrow('the version "4.0.0" is unknown');
  });

  test("a document that is referred to has its version's dialect too", () => {
    const documents = { "api.json": api("3.0.0", { Age }) };
    expect(verdicts(fromJsonSchema({ $ref: `api.json${at}` }, { documents }), null, "1")).toEqual([true, false]);
  });

  const above = { minimum: 1, exclusiveMinimum: true };

  test.each([
    [api("3.1.0", { Age: above }, { jsonSchemaDialect: DRAFT_4 }), at],
    [api("3.1.0", { Age: { $ref: "#/components/schemas/Old" }, Old: { $schema: DRAFT_4, ...above } }), at],
    [api("3.1.0", { Age: { $ref: "#two" }, Two: { $anchor: "two", minimum: 2 } }), at],
    [api("3.1.0", { Age: { $ref: "urn:x:two" }, Two: { $id: "urn:x:two", minimum: 2 } }), at],
    [api("3.0.0", { Age: above, Broken: { type: "text" } }), at.slice(1)],
    [
      api("3.0.0", { Age: above }, { paths: { "/a/{b}": { parameters: [{ schema: { $ref: at } }] } } }),
      "#/paths/~1a~1{b}/parameters/0/schema",
    ],
    [{ swagger: "2.0", definitions: { Age: above } }, "#/definitions/Age"],
    [{ tools: [{ input: { $schema: DRAFT_4, ...above } }] }, "#/tools/0/input"],
    [{ type: "string", $defs: { a: { $anchor: "a", minimum: 2 } } }, "#a"],
  ])("finds the schema in %j", (document, at) => {
    expect(verdicts(fromJsonSchema(document, { at }), 2, 1)).toEqual([true, false]);
  });

  test.each([undefined, "#", "#/components/schemas", "#/paths", "#/components/schemas/age", "Age"])(
    "%s is no schema of an OpenAPI document",
    (at) => {
      expect(() => fromJsonSchema(api("3.0.0", { Age }), { at })).toThrow(TypeError);
      expect(() => fromJsonSchema(api("3.0.0", { Age }), { at })).toThrow("the option at");
    },
  );

  test("a document with a $ref beside its components is a schema", () => {
    const decoder = fromJsonSchema(api("3.0.0", { Age }, { $ref: at }), { target: "openapi-3.0" });
    expect(verdicts(decoder, null, "1")).toEqual([true, false]);
  });

  test.each(["3.0.3", "3.1.0"])("in %s, a component that is not used is not looked at", (version) => {
    const looked = new Set();
    const schemas = new Proxy(
      { Age: { $ref: "#/components/schemas/Used" }, Used: NUMBER, Unused: NUMBER },
      { get: (target, name) => looked.add(name) && target[name] },
    );
    fromJsonSchema(api(version, schemas), { at });
    expect([looked.has("Used"), looked.has("Unused")]).toEqual([true, false]);
  });
});
