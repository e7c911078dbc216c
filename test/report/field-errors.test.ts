import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { issuesOf } from "../support/results.ts";

const errorsOf = (decoder, input) => emu.fieldErrors(issuesOf(decoder, input));

test("groups messages by field name, in order", () => {
  const order = emu.object({
    email: emu.string.check(emu.minLength(3), emu.email()),
    items: emu.list(emu.object({ qty: emu.strToInt })),
  });
  expect(Object.entries(errorsOf(emu.params(order), "email=a&items[7][qty]="))).toEqual([
    ["email", ["must have at least 3 characters", "expected an email address"]],
    ["items[7].qty", ['"qty" is required']],
  ]);
});

test("the root is the empty name", () => {
  expect(Object.keys(errorsOf(emu.string, 1))).toEqual([""]);
  expect(Object.keys(errorsOf(emu.array(emu.array(emu.string)), [[1]]))).toEqual(["[0][0]"]);
});

test("names that objects inherit are ordinary", () => {
  const errors = errorsOf(emu.strictObject({}), JSON.parse('{"__proto__":1,"constructor":1}'));
  expect(Object.keys(errors)).toEqual(["__proto__", "constructor"]);
  expect(Object.values(errors)).toEqual([[expect.any(String)], [expect.any(String)]]);
  for (const name of Object.getOwnPropertyNames(Object.prototype)) expect(name in emu.fieldErrors([])).toBe(false);
});

test("takes the issues of any Standard Schema", () => {
  const issues = [
    { message: "one" },
    { message: "two", path: [{ key: "a" }, { key: 0 }] },
    { message: "three", path: [Symbol("b")] },
  ];
  expect({ ...emu.fieldErrors(issues) }).toEqual({ "": ["one"], "a[0]": ["two"], "Symbol(b)": ["three"] });
});
