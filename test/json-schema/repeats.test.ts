// Work is counted as reads of the input.
import { fromJsonSchema, toJsonSchema } from "emu-decode/json-schema";
import { expect, test } from "vitest";

/** Nested objects that count how often their key is read. */
function counting(depth, last) {
  const count = { reads: 0 };
  const around = (inner) => ({
    get next() {
      count.reads++;
      return inner;
    },
  });
  return [Array.from({ length: depth }).reduce(around, last), count];
}

const next = { $ref: "#" };
const branch = (key) => ({ type: "object", properties: { next }, required: [key] });

test.each([
  ["two branches that both descend", { anyOf: [{ type: "null" }, branch("other"), branch("next")] }],
  ["oneOf", { oneOf: [{ type: "null" }, branch("other"), branch("next")] }],
  ["allOf", { type: ["object", "null"], allOf: [{ properties: { next } }, { properties: { next } }] }],
  [
    "unevaluatedProperties",
    {
      type: ["object", "null"],
      anyOf: [{ properties: { next } }, { properties: { next } }],
      unevaluatedProperties: false,
    },
  ],
])("with %s, the work does not double at each level", (_name, schema) => {
  for (const last of [null, 1]) {
    const [input, count] = counting(200, last);
    expect(fromJsonSchema(schema).run(input).ok).toBe(last === null);
    expect(count.reads).toBeLessThan(200 * 1000);
  }
});

test("a schema that holds one part in many places, with no $ref, is followed once", () => {
  const shared = Array.from({ length: 60 }).reduce((part) => ({ allOf: [part, part] }), { minLength: 2, maxItems: 0 });
  expect(["ab", "a", [], [1]].map((input) => fromJsonSchema(shared).run(input).ok)).toEqual([true, false, true, false]);
});

test("an input that holds one object in many places is validated once", () => {
  const input = Array.from({ length: 60 }).reduce((inner) => [inner, inner], []);
  expect(fromJsonSchema({ type: "array", items: next }).accepts(input)).toBe(true);
});

test.each(["anyOf", "allOf"])("references that double through %s are written once", (keyword) => {
  const twice = (level) => ({
    [keyword]: [{ $ref: `#/$defs/${level + 1}`, title: "A" }, { $ref: `#/$defs/${level + 1}` }],
  });
  const $defs = { ...Array.from({ length: 60 }, (_, level) => twice(level)), 60: { type: "object" } };
  expect(JSON.stringify(toJsonSchema(fromJsonSchema({ $ref: "#/$defs/0", $defs }))).length).toBeLessThan(20_000);
});
