import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf } from "../support/results.ts";

const SAMPLES = {
  text: "1",
  empty: "",
  zero: 0,
  negativeZero: -0,
  largest: Number.MAX_SAFE_INTEGER,
  unsafe: 2 ** 53,
  fraction: 1.5,
  nan: Number.NaN,
  infinite: Number.NEGATIVE_INFINITY,
  yes: true,
  no: false,
  big: 1n,
  date: new Date(0),
  invalidDate: new Date(Number.NaN),
  fakeDate: Object.create(Date.prototype),
  boxed: Object("1"),
  nil: null,
  nothing: undefined,
  array: [],
  object: {},
};
const ALL = Object.keys(SAMPLES);

describe.each([
  ["string", emu.string, ["text", "empty"]],
  ["number", emu.number, ["zero", "negativeZero", "largest", "unsafe", "fraction"]],
  ["integer", emu.integer, ["zero", "negativeZero", "largest"]],
  ["boolean", emu.boolean, ["yes", "no"]],
  ["bigint", emu.bigint, ["big"]],
  ["date", emu.date, ["date"]],
  ["nil", emu.nil, ["nil"]],
  ["raw", emu.raw, ALL],
  ["present", emu.present, ALL.filter((name) => name !== "nil" && name !== "nothing")],
])("%s", (_name, decoder, accepted) => {
  // Containers test the commonest types themselves, so each place is a separate path through the code.
  test.each([
    ["alone", decoder, (value) => value],
    ["in an object", emu.object({ a: decoder }).map(({ a }) => a), (a) => ({ a })],
    ["in an array", emu.array(decoder).map(([item]) => item), (value) => [value]],
    ["under a key", emu.fromKey("a", decoder), (a) => ({ a })],
    ["in a union", decoder.or(emu.fail("no")), (value) => value],
  ])("gives back its own values and refuses all others, %s", (_place, placed, wrap) => {
    const passing = ALL.filter((sample) => placed.run(wrap(SAMPLES[sample])).ok);
    expect(passing).toEqual(accepted);
    for (const sample of passing) expect(placed.runOrThrow(wrap(SAMPLES[sample]))).toBe(SAMPLES[sample]);
  });
});

test("float is number", () => {
  expect(emu.float).toBe(emu.number);
});

test.each([
  ["expected a string, got a number", emu.string, 1, "string", "number"],
  ["expected a number, got NaN", emu.number, Number.NaN, "number", "NaN"],
  ["expected a number, got Infinity", emu.number, Number.NEGATIVE_INFINITY, "number", "Infinity"],
  ["expected an integer, got a string", emu.integer, "1", "integer", "string"],
  ["expected an integer, got a fraction", emu.integer, 1.5, "integer", "fraction"],
  ["expected an integer, got an unsafe integer", emu.integer, 2 ** 53, "integer", "unsafe integer"],
  ["expected a boolean, got undefined", emu.boolean, undefined, "boolean", "undefined"],
  ["expected a bigint, got an object", emu.bigint, {}, "bigint", "object"],
  ["expected a date, got an invalid date", emu.date, new Date(Number.NaN), "date", "invalid date"],
  ["expected null, got a boolean", emu.nil, false, "null", "boolean"],
  ["expected a value, got null", emu.present, null, "value", "null"],
  ["expected an Error, got an object", emu.instanceOf(Error), {}, "Error", "object"],
  ["expected an instance, got a number", emu.instanceOf(class {}), 1, "instance", "number"],
])("%s", (message, decoder, input, expected, got) => {
  expect(issuesOf(decoder, input)).toStrictEqual([{ code: "type", message, path: [], expected, got }]);
});

test("instanceOf gives back an instance of the class or of a subclass", () => {
  const error = new RangeError("x");
  expect(emu.instanceOf(Error).runOrThrow(error)).toBe(error);
  expect(faultsOf(emu.instanceOf(TypeError), error)).toEqual(["type"]);
});
