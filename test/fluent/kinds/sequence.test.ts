import * as emu from "emu-decode";
import { describe, expect, test, vi } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../../support/results.ts";

describe("andThen", () => {
  test("picks from the output, and runs the pick on the original input", () => {
    const pick = vi.fn(() => emu.raw);
    expect(emu.strToInt.andThen(pick).runOrThrow("07")).toBe("07");
    expect(pick.mock.calls).toEqual([[7]]);
  });

  test("takes a decoder as well", () => {
    const decoder = emu.fromKey("v", emu.match(1)).andThen(emu.fromKey("name", emu.string));
    expect(decoder.runOrThrow({ v: 1, name: "a" })).toBe("a");
    expect(faultsOf(decoder, { v: 1 })).toEqual(["missing at name"]);
    expect(faultsOf(decoder, { v: 2 })).toEqual(["match at v"]);
  });
});

describe("pipe", () => {
  const numbers = emu.string.map((text) => text.split(",")).pipe(emu.array(emu.strToInt));

  test("runs on the output", () => {
    expect(numbers.runOrThrow("1,2")).toEqual([1, 2]);
  });

  test("reports the first decoder that fails", () => {
    expect(messagesOf(numbers, 1)).toEqual(["expected a string, got a number"]);
    expect(faultsOf(emu.object({ ids: numbers }), { ids: "1,x" })).toEqual(["format at ids.1"]);
  });
});

describe("orElse", () => {
  test("does not call back after a success", () => {
    const recover = vi.fn();
    expect(emu.strToInt.orElse(recover).runOrThrow("1")).toBe(1);
    expect(recover).not.toHaveBeenCalled();
  });

  test("gets the issues with paths from its own value, and retries on the same input", () => {
    const point = emu.object({ x: emu.number, y: emu.number });
    const recover = vi.fn(() => emu.fromKey("x", emu.string));
    expect(emu.array(point.orElse(recover)).runOrThrow([{ x: "a" }])).toEqual(["a"]);
    expect(recover.mock.calls).toEqual([[issuesOf(point, { x: "a" })]]);
  });

  test("reports only the second failure", () => {
    const decoder = emu.string.orElse(() => emu.number);
    expect(messagesOf(decoder, null)).toEqual(["expected a number, got null"]);
  });
});

describe("assign", () => {
  const start = emu.succeed({}).assign("width", emu.fromKey("w", emu.number));

  test("grows the output from the original input and from the output so far", () => {
    const box = start.assign("area", ({ width }) => emu.fromKey("h", emu.number).map((height) => width * height));
    expect(box.runOrThrow({ w: 2, h: 3 })).toStrictEqual({ width: 2, area: 6 });
    expect(faultsOf(box, { w: 2 })).toEqual(["missing at h"]);
  });

  test("changes neither the seed nor the input", () => {
    const seed = Object.freeze({ a: 1 });
    expect(emu.succeed(seed).assign("b", emu.raw).runOrThrow(2)).toEqual({ a: 1, b: 2 });
    expect(emu.raw.assign("a", emu.succeed(2)).runOrThrow(seed)).toEqual({ a: 2 });
  });

  test("leaves out a key whose value is undefined, even one that was there", () => {
    expect(start.assign("note", emu.succeed(undefined)).runOrThrow({ w: 1 })).toStrictEqual({ width: 1 });
    expect(start.assign("width", emu.succeed(undefined)).runOrThrow({ w: 1 })).toStrictEqual({});
  });

  test("makes __proto__ an own key", () => {
    const output = emu.succeed({}).assign("__proto__", emu.raw).assign("b", emu.succeed(1)).runOrThrow({ admin: 1 });
    expect(Object.keys(output)).toEqual(["__proto__", "b"]);
    expect(output.admin).toBeUndefined();
  });

  test("collects the issues of all decoders, and skips the callbacks", () => {
    const pick = vi.fn();
    const decoder = start.assign("picked", pick).assign("fine", emu.raw).assign("depth", emu.fromKey("d", emu.number));
    expect(faultsOf(decoder, {})).toEqual(["missing at w", "missing at d"]);
    expect(faultsOf(decoder, { d: 1 })).toEqual(["missing at w"]);
    expect(faultsOf(decoder, null)).toEqual(["type"]);
    expect(pick).not.toHaveBeenCalled();
  });

  test("keeps the earlier issue when a later union recovers", () => {
    expect(faultsOf(start.assign("any", emu.nil.or(emu.raw)), {})).toEqual(["missing at w"]);
  });
});

test("orElse takes a decoder, and reports its issues alone", () => {
  const size = emu.integer.orElse(emu.strToInt);
  expect([1, "2"].map((input) => size.runOrThrow(input))).toEqual([1, 2]);
  expect(size.run(true)).toEqual(emu.strToInt.run(true));
});

test("assign after a decoder that passed no object is an issue", () => {
  expect(emu.present.assign("a", emu.raw).run("s").issues).toMatchObject([{ code: "type", expected: "object" }]);
});
