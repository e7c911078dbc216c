import * as emu from "emu-decode";
import { describe, expect, test, vi } from "vitest";
import { faultsOf } from "../support/results.ts";

describe("mapN", () => {
  test.each([0, 1, 2, 20])("passes the outputs of %i decoders in order", (length) => {
    const indexes = Array.from({ length }, (_, index) => index);
    const decoder = emu.mapN(...indexes.map((index) => emu.atIndex(index, emu.strToInt)), (...values) => values);
    expect(decoder.runOrThrow(indexes.map(String))).toEqual(indexes);
  });

  test("collects all issues and does not call back", () => {
    const build = vi.fn();
    const decoder = emu.mapN(...["a", "b", "c"].map((key) => emu.fromKey(key, emu.string)), build);
    expect(faultsOf(decoder, { b: "", c: 1 })).toEqual(["missing at a", "type at c"]);
    expect(build).not.toHaveBeenCalled();
  });
});

describe("combine", () => {
  const order = emu.combine({
    id: emu.fromKey("orderID", emu.string),
    size: emu.combine({ width: emu.fromKey("w", emu.number) }),
    note: emu.fromKey("memo", emu.string.nullish()),
  });

  test("renames and regroups", () => {
    const input = { orderID: "a", w: 1, memo: null, id: "ignored" };
    expect(order.runOrThrow(input)).toStrictEqual({ id: "a", size: { width: 1 }, note: null });
  });

  test("leaves out a key whose value is undefined", () => {
    expect(order.runOrThrow({ orderID: "a", w: 1 })).toStrictEqual({ id: "a", size: { width: 1 } });
  });

  test("reports in the input's keys, and a wrong type once", () => {
    expect(faultsOf(order, {})).toEqual(["missing at orderID", "missing at w"]);
    expect(faultsOf(order, [])).toEqual(["type"]);
  });

  test("reads any sort of input", () => {
    expect(emu.combine({ text: emu.string, n: emu.strToInt }).runOrThrow("1")).toEqual({ text: "1", n: 1 });
  });

  test("makes __proto__ an own key", () => {
    const output = emu.combine({ a: emu.raw, ["__proto__"]: emu.raw }).runOrThrow({ admin: true });
    expect(Object.keys(output)).toEqual(["a", "__proto__"]);
    expect(output.admin).toBeUndefined();
  });
});
