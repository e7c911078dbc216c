import * as emu from "emu-decode";
import { expect, test, vi } from "vitest";
import { issuesOf } from "../support/results.ts";

test("true keeps the input, which is the callback's only argument", () => {
  const input = {};
  const accept = vi.fn(() => true);
  expect(emu.custom(accept).runOrThrow(input)).toBe(input);
  expect(accept.mock.calls).toEqual([[input]]);
});

test.each([[1], [false], [undefined], ["a message"], [emu.err("no")]])("ok(%j) is the output", (value) => {
  expect(emu.custom(() => emu.ok(value)).runOrThrow("input")).toBe(value);
});

test.each([["no"], [emu.err("no")]])("%j fails with that message", (answer) => {
  const decoder = emu.array(emu.custom(() => answer));
  expect(issuesOf(decoder, [1])).toStrictEqual([{ code: "custom", message: "no", path: [0] }]);
});

test.each([[false], [undefined], [null], [1], [{ message: "no", value: 1 }]])("%j is never a pass", (answer) => {
  const decoder = emu.custom(() => answer);
  expect(issuesOf(decoder, 1)).toStrictEqual([{ code: "custom", message: "is not valid", path: [], generic: true }]);
});

test("ok and err are plain objects", () => {
  expect([emu.ok(1), emu.err("no")]).toStrictEqual([
    { ok: true, value: 1 },
    { ok: false, message: "no" },
  ]);
});
