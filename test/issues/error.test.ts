import * as emu from "emu-decode";
import { expect, test, vi } from "vitest";
import { issuesOf } from "../support/results.ts";
import { thrownBy } from "../support/thrown.ts";

test("runOrThrow throws a DecodeError with one line for each issue", () => {
  const decoder = emu.object({ a: emu.object({ b: emu.array(emu.object({})) }), c: emu.string });
  const input = { a: { b: [{}, {}, "x"] } };
  const error = thrownBy(decoder, input);
  expect(error).toBeInstanceOf(emu.DecodeError);
  expect(error).toBeInstanceOf(Error);
  expect(error.name).toBe("DecodeError");
  expect(error.issues).toEqual(issuesOf(decoder, input));
  expect(error.message).toBe('Error at .a.b[2]: expected an object, got a string\nError at .c: "c" is required');
});

test("a fault of the whole input is at the root", () => {
  expect(thrownBy(emu.string, 1).message).toBe("Error at the root: expected a string, got a number");
});

test("runOrThrow takes options", () => {
  expect(() => emu.string.runOrThrow(1, { messages: () => "Text, please" })).toThrow("Text, please");
});

test.each([
  ["camelCase_9$", ".camelCase_9$"],
  ["$ref", ".$ref"],
  ["content-type", '["content-type"]'],
  ["a.b", '["a.b"]'],
  ["0", '["0"]'],
  ["", '[""]'],
  ['say "hi"', '["say \\"hi\\""]'],
  ["größe", '["größe"]'],
])("the key %j is written as %s", (key, written) => {
  expect(thrownBy(emu.fromKey(key, emu.fail("no")), { [key]: 1 }).message).toBe(`Error at ${written}: no`);
});

test("a path of more than 24 steps loses its middle", () => {
  const steps = (count: number) => Array.from({ length: count }, (_, index) => index);
  const line = (path: number[]) => new emu.DecodeError([{ code: "custom", message: "no", path }]).message;
  expect(line(steps(24))).toBe(`Error at [${steps(24).join("][")}]: no`);
  expect(line(steps(25))).toBe(`Error at [${steps(12).join("][")}]…[${steps(25).slice(13).join("][")}]: no`);
});

test("instanceof accepts the error of another copy of the package", async () => {
  vi.resetModules();
  const copy = await import("emu-decode");
  expect(copy.DecodeError).not.toBe(emu.DecodeError);
  expect(new copy.DecodeError([]) instanceof emu.DecodeError).toBe(true);
});

test("instanceof refuses other values, and tells a subclass from its parent", () => {
  class OrderError extends emu.DecodeError {}
  const lookalike = Object.assign(new Error("x"), { name: "DecodeError", issues: [] });
  expect([lookalike, null, undefined, "DecodeError"].filter((value) => value instanceof emu.DecodeError)).toEqual([]);
  expect(new OrderError([]) instanceof emu.DecodeError).toBe(true);
  expect(new OrderError([]) instanceof OrderError).toBe(true);
  expect(new emu.DecodeError([]) instanceof OrderError).toBe(false);
});
