// Loads one schema, and prints the outcome with the number of times that the schema's objects were looked at.
import { fromJsonSchema } from "../../dist/json-schema.js";

let looks = 0;

/** Counts the questions for its `$id`, which every visit of a schema begins with. */
const counting = (schema) =>
  Object.defineProperty(schema, "$id", {
    get() {
      looks++;
      return undefined;
    },
  });

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const byName = (count, make) => Object.fromEntries(many(count, (index) => [`n${index}`, make(index)]));
const nested = (count, wrap, innermost) => many(count, () => 0).reduce(wrap, innermost);
const to = (index) => counting({ $ref: `#/$defs/n${index}` });
const NUMBER = counting({ type: "number" });

/** Each of `count` resources sets the anchor in its own way, and then refers to `body`. */
const inScopes = (count, body) => ({
  anyOf: many(count, (index) => ({ $id: `way${index}`, $ref: "body", $defs: { a: { $dynamicAnchor: "a" } } })),
  $defs: { body: { $id: "body", $dynamicAnchor: "a", items: { $dynamicRef: "#a" }, ...body } },
});

function sharingProperties() {
  const properties = byName(10_000, () => NUMBER);
  return many(10_000, () => ({ properties }));
}

const CASES = {
  "a circle of 10,000 documents": () => [
    { $ref: "n0" },
    { documents: byName(10_000, (index) => counting({ type: "array", items: { $ref: `n${(index + 1) % 10_000}` } })) },
  ],
  "a chain of 20,000 references": () => [{ $ref: "#/$defs/n0", $defs: byName(20_000, (n) => to((n + 1) % 20_000)) }],
  "30,000 properties": () => [{ properties: byName(30_000, () => counting({ type: "string" })) }],
  "20,000 anchors": () => [
    {
      properties: byName(20_000, (index) => ({ $ref: `#a${index}` })),
      $defs: byName(20_000, (index) => counting({ $anchor: `a${index}` })),
    },
  ],
  "100,000 levels": () => [nested(100_000, (items) => counting({ items }), NUMBER)],
  "100,000 levels that are only indexed": () => [
    { $ref: "#a", $defs: { a: nested(100_000, (items) => counting({ items }), { $anchor: "a" }) } },
  ],
  "an address that grows at each of 50,000 levels": () => [
    { $ref: "#a", $defs: { a: nested(50_000, (items) => ({ $id: "a/", items }), {}) } },
  ],
  "references that double 60 times": () => [
    { ...to(0), $defs: { ...byName(60, (index) => ({ allOf: [to(index + 1), to(index + 1)] })), n60: NUMBER } },
  ],
  "objects that double 60 times": () => [nested(60, (inner) => counting({ allOf: [inner, inner] }), NUMBER)],
  "a constant that doubles 60 times": () => [{ const: nested(60, (inner) => [inner, inner], 1) }],
  "one long enum in 10,000 schemas": () => {
    const values = many(10_000, (index) => index);
    return [{ properties: byName(10_000, () => counting({ enum: values })) }];
  },
  "one table of properties in 10,000 schemas": () => [{ anyOf: sharingProperties() }],
  "one table of properties in 10,000 schemas that are only indexed": () => [
    { $ref: "#a", $defs: { a: { anyOf: sharingProperties() } } },
  ],
  "dynamic scopes that double 30 times": () => {
    const step = (level, side) => ({
      $id: `${side}${level}`,
      $dynamicAnchor: `a${level}`,
      items: { $dynamicRef: `#a${level}` },
      anyOf: level < 30 ? [{ $ref: `left${level + 1}` }, { $ref: `right${level + 1}` }] : [true],
    });
    return [{ $ref: "left0", $defs: byName(62, (index) => step(index >> 1, index % 2 ? "left" : "right")) }];
  },
  "5,000 properties in 90 dynamic scopes": () => [
    inScopes(90, { properties: byName(5000, () => counting({ type: "string" })) }),
  ],
  "50,000 dynamic anchors in 45 scopes": () => [
    { ...inScopes(45, {}), definitions: byName(50_000, (index) => counting({ $dynamicAnchor: `b${index}` })) },
  ],
};

const [schema, options] = CASES[process.argv[2]]();
let outcome;
try {
  const result = fromJsonSchema(schema, options).run(1);
  outcome = result.ok ? "ok" : result.issues[0].code;
} catch (error) {
  outcome = `${error.name}: ${error.message}`;
}
console.log(JSON.stringify({ outcome, looks }));
