import { fromJsonSchema } from "emu-decode/json-schema";
import { expect, test } from "vitest";
import { faultsOf, messagesOf } from "../support/results.ts";

const closed = (properties, required = []) => ({ type: "object", properties, required, additionalProperties: false });
const [number, string] = [{ type: "number" }, { type: "string" }];

test.each([
  [[closed({ path: string }), closed({ port: number })], { port: "x" }, ["type at port"]],
  [[closed({ path: string }), closed({ port: { const: 80 } })], { port: 81 }, ["match at port"]],
  [
    [closed({ a: string }), closed({ b: closed({ c: number, d: number }) })],
    { b: { c: "", d: "" } },
    ["type at b.c", "type at b.d"],
  ],
  [[closed({}), { allOf: [{ properties: { port: number } }] }, string], { port: "x" }, ["type at port"]],
  // The branch that knows the key is ruled out by its tag.
  [
    [closed({ by: { const: "a" } }), closed({ by: { const: "b" }, n: number })],
    { by: "a", n: "x" },
    ["unknown_key at n"],
  ],
])("a union blames the value, and not the key, if a branch knows the key (%#)", (branches, input, faults) => {
  for (const keyword of ["anyOf", "oneOf"])
    for (const order of [branches, branches.toReversed()])
      expect(faultsOf(fromJsonSchema({ [keyword]: order }), input)).toEqual(faults);
});

test.each([
  [{ not: { required: ["a", "b"] } }, '"a" and "b" are not allowed together'],
  [{ not: { $ref: "#/$defs/a" }, $defs: { a: { required: ["a"] } } }, '"a" is not allowed'],
  [{ not: { anyOf: [{ required: ["a"] }, { required: ["b"] }, { required: ["z"] }] } }, '"a" and "b" are not allowed'],
  [{ not: { properties: { a: { const: 1 } }, required: ["a"] } }, '"a" must not have this value'],
  [{ not: { type: "object" } }, "is not allowed"],
  [
    { oneOf: [{ required: ["a", "c"] }, { required: ["z"] }, { required: ["b", "c"] }] },
    'must fit only one of the alternatives, but fits several with "a" and "b"',
  ],
  [
    { oneOf: [{ properties: { a: number } }, { properties: { b: number } }] },
    'must fit only one of the alternatives, but fits several with "a" and "b"',
  ],
  [{ oneOf: [true, { type: "object" }] }, "must fit only one of the alternatives"],
])("not and oneOf name the keys: %j", (schema, message) => {
  expect(messagesOf(fromJsonSchema(schema), { a: 1, b: 2, c: 3 })).toEqual([message]);
});

test("the keys are in the details too", () => {
  const [issue] = fromJsonSchema({ not: { required: ["a", "b"] } }).run({ a: 1, b: 2 }).issues;
  expect(issue).toMatchObject({ code: "custom", name: "not", details: { keys: ["a", "b"] } });
});
