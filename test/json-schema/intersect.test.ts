import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { schemaOf, validatorOf } from "./validators.ts";

const all = (...decoders: emu.Decoder<unknown>[]) => emu.mapN(...decoders, () => 0);
const string = { type: "string" };
const key = (name: string) => emu.fromKey(name, emu.string);

test("an n-to-m decoder reads one object", () => {
  const direction = emu.oneOf(...["N", "E", "S", "W"].map((name, index) => emu.match(name).to(index)));
  expect(schemaOf(all(emu.fromKey("direction", direction), emu.fromKey("speed", emu.strToFloat)))).toEqual({
    type: "object",
    properties: { direction: { type: "string", enum: ["N", "E", "S", "W"] }, speed: string },
    required: ["direction", "speed"],
  });
});

test("paths with one start merge at every level, also through a name and lazy", () => {
  const named = emu.object({ c: emu.string }).describe({ id: "Named" });
  const decoder = all(
    emu.at("x", "a", emu.string),
    emu.fromKey(
      "x",
      emu.lazy(() => named),
    ),
  );
  expect(schemaOf(decoder)).toEqual({
    type: "object",
    properties: { x: { type: "object", properties: { a: string, c: string }, required: ["a", "c"] } },
    required: ["x"],
  });
});

test("shared keys go into each branch of a union", () => {
  expect(schemaOf(all(key("id"), key("a").or(key("b"))))).toEqual({
    type: "object",
    additionalProperties: {},
    anyOf: ["a", "b"].map((name) => schemaOf(all(key("id"), key(name)))),
  });
});

test.for<[string, emu.Decoder<unknown>, emu.Decoder<unknown>]>([
  ["number and integer", all(emu.number, emu.integer), emu.integer],
  ["constants", all(emu.match(1, 2, 3), emu.match(2, 3, 4)), emu.match(2, 3)],
  ["constants with none in common", all(emu.match(1), emu.match(2)), emu.fail("")],
  ["two types", all(emu.string, emu.number), emu.fail("")],
  ["tuples of two lengths", all(emu.tuple(emu.nil), emu.tuple(emu.nil, emu.nil)), emu.fail("")],
  ["positions", all(emu.tuple(emu.raw, emu.nil), emu.atIndex(0, emu.string)), emu.tuple(emu.string, emu.nil)],
  ["a closed object and another key", all(emu.strictObject({}), key("a")), emu.strictObject({ a: emu.fail("") })],
])("%s merge", ([, decoder, equivalent]) => {
  expect(schemaOf(decoder)).toEqual(schemaOf(equivalent));
});

test("many unions do not multiply, and still mean the same", () => {
  const names = Array.from({ length: 30 }, (_, index) => `k${index}`);
  const decoder = all(...names.map((name) => key(name).or(key(`old-${name}`))));
  expect(JSON.stringify(schemaOf(decoder)).length).toBeLessThan(50_000);
  const accepts = validatorOf(decoder, "input", "draft-07");
  const input = Object.fromEntries(names.map((name, index) => [index % 2 ? name : `old-${name}`, ""]));
  expect([input, { ...input, k1: 0 }, { ...input, k29: 0 }].map((value) => accepts(value))).toEqual([
    true,
    false,
    false,
  ]);
});

test("keys named like built-ins and keywords stay keys", () => {
  const names = ["__proto__", "constructor", "", "$ref", "properties", "enum"];
  const { properties, required } = schemaOf(all(...names.map(key)));
  expect(Object.entries(properties)).toEqual(names.map((name) => [name, string]));
  expect(required).toEqual(names);
});
