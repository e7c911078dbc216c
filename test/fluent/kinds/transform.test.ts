import * as emu from "emu-decode";
import { describe, expect, test, vi } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../../support/results.ts";

describe("map", () => {
  test("calls back once, with the output alone", () => {
    const double = vi.fn((n: number) => n * 2);
    expect(emu.strToInt.map(double).runOrThrow("4")).toBe(8);
    expect(double.mock.calls).toEqual([[4]]);
  });

  test("takes any result as the output", () => {
    for (const value of [undefined, false, emu.err("no"), Promise.resolve()]) {
      expect(emu.raw.map(() => value).runOrThrow(1)).toBe(value);
    }
  });
});

test.each(["map", "tryMap", "andThen", "check"])("%s never calls back on a failed value", (method) => {
  const callback = vi.fn();
  expect(emu.string[method](callback).run(1)).toEqual(emu.string.run(1));
  expect(callback).not.toHaveBeenCalled();
});

test("to gives its constant, even a function, after a success only", () => {
  expect(emu.string.to(Math.abs).runOrThrow("a")).toBe(Math.abs);
  expect(faultsOf(emu.string.to(1), 1)).toEqual(["type"]);
});

describe("tryMap", () => {
  test("maps", () => {
    expect(emu.string.tryMap(BigInt).runOrThrow("12")).toBe(12n);
  });

  test("turns an exception into an issue", () => {
    expect(issuesOf(emu.array(emu.string.tryMap(BigInt, "expected digits")), ["x"])).toStrictEqual([
      { code: "custom", message: "expected digits", path: [0] },
    ]);
    expect(issuesOf(emu.string.tryMap(BigInt), "x")).toStrictEqual([
      { code: "custom", message: "is not valid", path: [], generic: true },
    ]);
  });
});

describe("mapError", () => {
  const point = emu.object({ x: emu.number, y: emu.number });

  test("rewords every issue and keeps the rest", () => {
    const reworded = issuesOf(point, { x: "" }).map((issue) => ({ ...issue, message: "no", own: true }));
    expect(issuesOf(point.mapError("no"), { x: "" })).toStrictEqual(reworded);
  });

  test("leaves a success and its neighbours' issues alone", () => {
    const pair = emu.tuple(emu.string, emu.strToInt.mapError("no"), emu.string);
    expect(pair.runOrThrow(["a", "1", "b"])).toEqual(["a", 1, "b"]);
    expect(messagesOf(pair, [1, "x", null])).toEqual([
      "expected a string, got a number",
      "no",
      "expected a string, got null",
    ]);
  });

  test("calls back once for each issue, with its full path", () => {
    const reword = vi.fn((issue: emu.Issue) => issue.path.join("/"));
    expect(messagesOf(emu.array(point.mapError(reword)), [{}])).toEqual(["0/x", "0/y"]);
    expect(reword).toHaveBeenCalledTimes(2);
  });

  test("applies from the inside out", () => {
    const decoder = emu.string.mapError("inner").mapError(({ message }) => `outer ${message}`);
    expect(messagesOf(decoder, 1)).toEqual(["outer inner"]);
    expect(messagesOf(emu.fromKey("a", decoder), {})).toEqual(["outer inner"]);
  });

  test("words a missing key, wherever it stands in the chain", () => {
    const name = emu.string.mapError("Enter a name");
    for (const field of [name, name.map(String).check(Boolean), name.nullable(), emu.lazy(() => name)]) {
      expect(issuesOf(emu.object({ name: field }), {})).toStrictEqual([
        { code: "missing", message: "Enter a name", path: ["name"], key: "name", own: true },
      ]);
    }
  });
});
