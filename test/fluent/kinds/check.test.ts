import * as emu from "emu-decode";
import { describe, expect, test, vi } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../../support/results.ts";

test("check keeps the output, and shows a callback the output and the input", () => {
  const accept = vi.fn(() => true);
  expect(emu.strToInt.check(accept, emu.min(1)).runOrThrow("07")).toBe(7);
  expect(accept.mock.calls).toEqual([[7, "07"]]);
  expect(emu.string.check().runOrThrow("a")).toBe("a");
});

describe("a callback's answer", () => {
  test("is the message if it is a string", () => {
    const odd = emu.number.check(() => "must be odd");
    expect(issuesOf(odd, 2)).toStrictEqual([{ code: "custom", message: "must be odd", path: [] }]);
  });

  test.each([[false], [""], [undefined], [null], [1], [{}]])("%j fails with a general message", (answer) => {
    const decoder = emu.raw.check(() => answer);
    expect(issuesOf(decoder, 1)).toStrictEqual([{ code: "custom", message: "is not valid", path: [], generic: true }]);
  });
});

test("all checks of one call report, in order", () => {
  const decoder = emu.number.check(emu.min(5), () => true, emu.multipleOf(2), Number.isNaN);
  expect(faultsOf(decoder, 3)).toEqual(["too_small", "format", "custom"]);
});

test("a later call waits for the earlier one to pass", () => {
  const decoder = emu.number.check(emu.min(5, "small")).check(() => "later");
  expect(messagesOf(decoder, 3)).toEqual(["small"]);
  expect(messagesOf(decoder, 5)).toEqual(["later"]);
});

test("a check holds inside every container", () => {
  const never = emu.string.check(() => false);
  expect(faultsOf(emu.array(never), ["a"])).toEqual(["custom at 0"]);
  expect(faultsOf(emu.object({ a: never.optional() }), { a: "a" })).toEqual(["custom at a"]);
  expect(faultsOf(emu.record(emu.string, never.or(emu.nil)), { a: "a" })).toEqual(["custom at a"]);
});
