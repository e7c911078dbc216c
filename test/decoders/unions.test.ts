import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { faultsOf, messagesOf } from "../support/results.ts";

test("oneOf takes the first success", () => {
  const decoder = emu.oneOf(emu.strToInt, emu.string, emu.number.to("number"));
  expect(["1", "a", 1].map((input) => decoder.runOrThrow(input))).toEqual([1, "a", "number"]);
  expect(messagesOf(decoder, null)).toEqual(["expected a string or a number, got null"]);
});

test("oneOf of one decoder reports as that decoder does", () => {
  const point = emu.object({ x: emu.number });
  for (const input of [{ x: 1 }, {}, null]) expect(emu.oneOf(point).run(input)).toEqual(point.run(input));
});

test("oneOf accepts a missing key if any branch does", () => {
  expect(emu.fromKey("a", emu.oneOf(emu.string, emu.number.default(1))).runOrThrow({})).toBe(1);
  expect(faultsOf(emu.fromKey("a", emu.oneOf(emu.string, emu.number)), {})).toEqual(["missing at a"]);
});
