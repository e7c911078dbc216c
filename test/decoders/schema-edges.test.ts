import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { validatorOf } from "../json-schema/validators.ts";

const schemaOf = (decoder: emu.Decoder<unknown>, side: "input" | "output") =>
  decoder["~standard"].jsonSchema[side]({ target: "draft-2020-12" });

test("a record's output names its keys only if they come out as they went in", () => {
  const key = emu.match("a", "b");
  const [kept, changed] = [key, key.to("c")].map((name) => emu.record(name, emu.raw));
  expect(schemaOf(kept, "output").propertyNames).toMatchObject({ enum: ["a", "b"] });
  expect(schemaOf(changed, "input").propertyNames).toMatchObject({ enum: ["a", "b"] });
  expect(schemaOf(changed, "output")).not.toHaveProperty("propertyNames");
});

test("a key with a default is required in the output unless it can still be undefined", () => {
  const decoder = emu.object({ filled: emu.string.optional().default("a"), empty: emu.string.default(undefined) });
  expect(schemaOf(decoder, "output").required).toEqual(["filled"]);
});

test("assign replaces the schema of a key that was there", () => {
  const decoder = emu.object({ a: emu.string }).assign("a", emu.fromKey("b", emu.boolean.optional()));
  const { properties, required = [] } = schemaOf(decoder, "output");
  expect([properties, required]).toEqual([{ a: { type: "boolean" } }, []]);
});

test("atIndex does not spell out a million positions", () => {
  const schema = schemaOf(emu.atIndex(1_000_000, emu.string), "input");
  expect([schema.minItems, "prefixItems" in schema]).toEqual([1_000_001, false]);
});

const accepts = (decoder: emu.Decoder<unknown>, side: "input" | "output") =>
  validatorOf(decoder, side, "draft-2020-12");

test.each([
  ["a constant", emu.match("a", "b"), "c"],
  ["a minimum", emu.number.check(emu.min(1)), 0],
  ["a maximum", emu.number.check(emu.max(1)), 2],
  ["a pattern", emu.regexp(/^a/), ""],
  ["its items", emu.array(emu.string), [1]],
  ["every branch", emu.string.or(emu.boolean), null],
])("the output schema admits a default that breaks %s", (_name, decoder, fallback) => {
  expect(accepts(decoder, "output")(fallback)).toBe(false);
  expect(accepts(decoder.default(fallback), "output")(fallback)).toBe(true);
});

test("a length check reaches the input of an array whose items change, and a pipe does not", () => {
  const numbers = emu.array(emu.strToInt);
  expect([["1"], ["1", "2"]].map((input) => accepts(numbers.check(emu.minLength(2)), "input")(input))).toEqual([
    false,
    true,
  ]);
  expect(accepts(numbers.pipe(emu.array(emu.number)), "input")(["1"])).toBe(true);
});

test("a check does not reach the input of a union with one branch that changes it", () => {
  const decoder = emu.string
    .map((text) => `${text}!`)
    .or(emu.string)
    .check(emu.minLength(2));
  expect(accepts(decoder, "input")("a")).toBe(true);
});
