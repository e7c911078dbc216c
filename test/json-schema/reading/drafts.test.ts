import { fromJsonSchema } from "emu-decode/json-schema";
import { expect, test } from "vitest";

const URIS = {
  "draft-04": "http://json-schema.org/draft-04/schema#",
  "draft-06": "http://json-schema.org/draft-06/schema#",
  "draft-07": "http://json-schema.org/draft-07/schema#",
  "draft-2019-09": "https://json-schema.org/draft/2019-09/schema",
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
  "openapi-3.1": "https://spec.openapis.org/oas/3.1/dialect/base",
};
const NAMES = Object.keys(URIS);
const since = (name) => NAMES.slice(NAMES.indexOf(name));

test.each([
  [{ const: 1 }, 2, since("draft-06")],
  [{ contains: { type: "string" } }, [1], since("draft-06")],
  [{ propertyNames: { maxLength: 1 } }, { ab: 1 }, since("draft-06")],
  [{ if: { type: "string" }, else: { minimum: 1 } }, 0, since("draft-07")],
  [{ dependentRequired: { a: ["b"] } }, { a: 1 }, since("draft-2019-09")],
  [{ unevaluatedProperties: false }, { a: 1 }, since("draft-2019-09")],
  [{ $ref: "#/definitions/a", definitions: { a: {} }, minimum: 1 }, 0, since("draft-2019-09")],
  [{ prefixItems: [{ type: "string" }] }, [1], since("draft-2020-12")],
  [{ dependencies: { a: ["b"] } }, { a: 1 }, NAMES],
])("%j refuses %j in the drafts that define it", (schema, value, drafts) => {
  expect(NAMES.filter((target) => !fromJsonSchema(schema, { target }).accepts(value))).toEqual(drafts);
  expect(NAMES.filter((name) => !fromJsonSchema({ ...schema, $schema: URIS[name] }).accepts(value))).toEqual(drafts);
});

const tree = { $id: "tree", $recursiveAnchor: true, properties: { kids: { items: { $recursiveRef: "#" } } } };
const named = { $id: "https://example.org/named", $ref: "tree", required: ["name"] };

test.each([
  ["draft-04", { minimum: 1, exclusiveMinimum: true, maximum: 2, exclusiveMaximum: false }, 2, 1],
  ["draft-04", { items: [{ type: "string" }], additionalItems: false }, ["a"], ["a", "b"]],
  ["draft-04", { items: { $ref: "#n" }, definitions: { a: { id: "#n", type: "number" } } }, [1], ["1"]],
  ["draft-04", { items: { $ref: "n.json" }, definitions: { a: { id: "n.json", type: "number" } } }, [1], ["1"]],
  ["draft-04", { properties: { id: { type: "number" }, $schema: { type: "string" } } }, { id: 1 }, { id: "1" }],
  ["draft-06", { exclusiveMinimum: 1 }, 2, 1],
  ["draft-2019-09", { items: [true], unevaluatedItems: false }, [1], [1, 2]],
  ["draft-2019-09", { contains: { const: 1 }, unevaluatedItems: { minimum: 2 }, items: [true] }, [1, 2], [1, 1]],
  [
    "draft-2019-09",
    { ...named, $recursiveAnchor: true, $defs: { tree } },
    { name: 1, kids: [{ name: 2 }] },
    { name: 1, kids: [{}] },
  ],
  ["draft-2019-09", { ...named, $defs: { tree } }, { name: 1, kids: [{}] }, {}],
])("%s: %j", (target, schema, good, bad) => {
  expect([good, bad].map((value) => fromJsonSchema(schema, { target }).accepts(value))).toEqual([true, false]);
});

test.each([
  "https://json-schema.org/draft-07/schema",
  "http://json-schema.org/schema#",
  "http://json-schema-org/draft-07/schema#",
])("%s is draft 7", ($schema) => {
  expect(fromJsonSchema({ $schema, items: [false] }).accepts([1])).toBe(false);
});

const vocabularies = (...names) =>
  Object.fromEntries(names.map((name) => [`https://json-schema.org/draft/2020-12/vocab/${name}`, true]));
const under = (meta, schema) =>
  fromJsonSchema(
    { $schema: "https://example.org/meta", ...schema },
    { documents: { "https://example.org/meta": meta } },
  );

test("a meta-schema chooses the keywords by its vocabularies", () => {
  const schema = { properties: { a: false, b: { minimum: 1 }, c: { format: "date" } } };
  const verdicts = (...names) =>
    [{ a: 1 }, { b: 0 }, { c: "" }].map((value) =>
      under({ $vocabulary: vocabularies(...names) }, schema).accepts(value),
    );
  expect(verdicts("core", "applicator")).toEqual([false, true, true]);
  expect(verdicts("core", "validation")).toEqual([true, true, true]);
  expect(verdicts("core", "applicator", "validation", "format-assertion")).toEqual([false, false, false]);
});

test("an unknown vocabulary is refused only if it is required", () => {
  const meta = (isRequired) => ({ $vocabulary: { ...vocabularies("validation"), "urn:mine": isRequired } });
  expect(under(meta(false), { minimum: 1 }).accepts(0)).toBe(false);
  expect(() => under(meta(true), {})).toThrow('unknown vocabulary "urn:mine"');
});

test("a meta-schema without vocabularies has the draft of its own $schema", () => {
  expect(under({ $schema: URIS["draft-04"] }, { minimum: 1, exclusiveMinimum: true }).accepts(1)).toBe(false);
  expect(() => under({ $schema: "https://example.org/meta" }, {})).toThrow("$schema at #");
});

test("it works point-free", () => {
  expect([{ minimum: 1 }, true, false].map(fromJsonSchema).map((one) => one.accepts(0))).toEqual([false, true, false]);
});

test.each([
  [{ target: "draft-03" }, "unknown JSON Schema target draft-03"],
  [{ target: "constructor" }, "unknown JSON Schema target"],
  [{ documents: [] }, "the option documents must be"],
  [{ documents: new Map() }, "the option documents must be"],
  [{ at: 1 }, "the option at must be"],
  [{ formats: "yes" }, "the option formats must be"],
])("the options %j are a TypeError", (options, message) => {
  expect(() => fromJsonSchema({}, options)).toThrow(message);
});
