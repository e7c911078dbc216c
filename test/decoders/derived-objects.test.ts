import * as emu from "emu-decode";
import { describe, expect, test, vi } from "vitest";
import { faultsOf } from "../support/results.ts";

const { number, object, string, strToInt } = emu;
const span = emu.strictObject({ from: number, to: number }).rule(["from", "to"], ({ from, to }) => from < to);

describe("extend", () => {
  test("keeps the rules of both, and the first one's strictness", () => {
    const named = emu.extend(
      span,
      emu.looseObject({ name: string }).rule(["name"], ({ name }) => name !== ""),
    );
    expect(faultsOf(named, { from: 2, to: 1, name: "", more: 0 })).toEqual([
      "custom at to",
      "custom at name",
      "unknown_key at more",
    ]);
  });

  test("replaces a key in its place, unless a rule reads it", () => {
    const replaced = emu.extend(object({ a: string, b: string }), { a: strToInt });
    expect(Object.entries(replaced.runOrThrow({ a: "1", b: "" }))).toEqual([
      ["a", 1],
      ["b", ""],
    ]);
    expect(() => emu.extend(span, { to: string })).toThrow(/replaces "to", which a rule reads/);
    expect(faultsOf(emu.extend(span, span), { from: 1, to: 0 })).toEqual(["custom at to"]);
  });
});

test("an object takes another treatment of unknown keys, and keeps its rules", () => {
  const input = { from: 1, to: 2, more: "3" };
  expect(object(span).runOrThrow(input)).toEqual({ from: 1, to: 2 });
  expect(emu.looseObject(span).runOrThrow(input)).toEqual(input);
  expect(emu.looseObject(span, strToInt).runOrThrow(input).more).toBe(3);
  expect(faultsOf(emu.looseObject(span, number), { ...input, to: 0 })).toEqual(["custom at to", "type at more"]);
  expect(emu.params(emu.looseObject({ a: string }, strToInt.nullable())).runOrThrow("a=x&b=1&c=")).toEqual({
    a: "x",
    b: 1,
    c: null,
  });
});

test("partial and required take some keys, or all", () => {
  expect(faultsOf(emu.partial(span, "to"), {})).toEqual(["missing at from"]);
  expect([span].map(emu.partial)[0].runOrThrow({})).toEqual({});
  const draft = object({
    a: string.nullish(),
    b: string.default(""),
    c: emu.lazy(() => string.optional()),
    d: emu.exactOptional(string),
  });
  expect(faultsOf(emu.required(draft), {})).toEqual(["missing at a", "missing at b", "missing at c", "missing at d"]);
  expect(faultsOf(emu.required(draft, "b", "c"), { b: undefined, c: undefined })).toEqual(["type at b", "type at c"]);
  expect(emu.required(draft, "a").runOrThrow({ a: null })).toEqual({ a: null, b: "" });
  expect(() => emu.required(draft, "e")).toThrow(/names "e"/);
});

test("a getter is read once, on first use, through every derived object", () => {
  const read = vi.fn(() => emu.array(emu.partial(tree)));
  const tree = object({
    n: strToInt,
    get children() {
      return read();
    },
  });
  const derived = emu.required(emu.partial(emu.pick(emu.extend(tree, { x: string }), "children")));
  expect(read).not.toHaveBeenCalled();
  const input = { children: [{ n: "1", children: [{ children: [] }] }] };
  expect(derived.runOrThrow(input)).toEqual({ children: [{ n: 1, children: [{ children: [] }] }] });
  expect(read).toHaveBeenCalledOnce();
  input.children.push(input);
  expect(derived.run(input).issues.at(-1).code).toBe("too_deep");
});

describe("allOf", () => {
  test("merges at every depth, and reports all", () => {
    const both = emu.allOf(
      object({ r: emu.array(object({ a: strToInt })) }),
      object({ r: emu.array(object({ b: emu.flag })) }),
    );
    expect(both.runOrThrow({ r: [{ a: "1", b: "on", c: 0 }] })).toEqual({ r: [{ a: 1, b: true }] });
    expect(faultsOf(both, { r: [{}] })).toEqual(["missing at r.0.a", "missing at r.0.b"]);
  });

  test("prefers what was decoded to what a loose object passed on", () => {
    const both = emu.allOf(emu.looseObject({ a: strToInt }), emu.looseObject({ b: strToInt }));
    expect(both.runOrThrow({ a: "1", b: "2" })).toEqual({ a: 1, b: 2 });
    expect(emu.params(both).runOrThrow("a=1&b=2")).toEqual({ a: 1, b: 2 });
    expect(Object.getPrototypeOf(both.runOrThrow(JSON.parse('{"a":"1","b":"2","__proto__":{"x":1}}')))).toBe(
      Object.prototype,
    );
  });
});

test("enumOf and keyOf list their values, and a numeric enum's names do not pass", () => {
  const level = emu.enumOf({ 0: "Low", 1: "High", Low: 0, High: 1, Other: "other" });
  expect([level.values, level.enum]).toEqual([[0, 1, "other"], { Low: 0, High: 1, Other: "other" }]);
  expect([0, "Low", "0"].map((input) => level.accepts(input))).toEqual([true, false, false]);
  expect(emu.keyOf(span).describe("A key").enum).toEqual({ from: "from", to: "to" });
  for (const wrong of [[], [{}], "ab"]) expect(() => emu.enumOf(wrong)).toThrow(/one or more strings or numbers/);
});
