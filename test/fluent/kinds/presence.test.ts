import * as emu from "emu-decode";
import { describe, expect, test, vi } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../../support/results.ts";

describe.each([
  ["optional", { absent: true, nil: false }],
  ["nullable", { absent: false, nil: true }],
  ["nullish", { absent: true, nil: true }],
])("%s", (method, { absent, nil }) => {
  const field = emu.strToInt[method]();
  const holder = emu.object({ a: field });

  test("still decodes other values", () => {
    expect(field.runOrThrow("1")).toBe(1);
    for (const input of ["", 0, false]) expect(field.run(input)).toEqual(emu.strToInt.run(input));
  });

  test("lets through what it names and no more", () => {
    expect(field.run(null)).toEqual(nil ? { ok: true, value: null } : emu.strToInt.run(null));
    expect(field.run(undefined)).toEqual(absent ? { ok: true, value: undefined } : emu.strToInt.run(undefined));
    expect(holder.run({}).ok).toBe(absent);
  });
});

test("an absent optional key stays absent, and one that holds undefined stays", () => {
  const holder = emu.object({ a: emu.string.optional() });
  expect(holder.runOrThrow({})).toStrictEqual({});
  expect(holder.runOrThrow({ a: undefined })).toStrictEqual({ a: undefined });
});

describe("a missing key", () => {
  const optional = emu.string.optional();

  test.each([
    ["map", optional.map((text) => text ?? "none"), { a: "none" }],
    ["to", optional.to(1), { a: 1 }],
    ["tryMap", optional.tryMap(String), { a: "undefined" }],
    ["andThen", optional.andThen(() => emu.succeed(1)), { a: 1 }],
    ["pipe", optional.pipe(emu.raw), {}],
    ["or", optional.or(emu.number), {}],
    ["or, from the right", emu.number.or(optional), {}],
    ["orElse", optional.orElse(() => emu.number), {}],
    ["check", optional.check(() => true), {}],
    ["mapError", optional.mapError("no"), {}],
    ["assign", emu.object({}).default({}).assign("b", emu.succeed(1)), { a: { b: 1 } }],
    ["nullable", optional.nullable(), {}],
    ["brand, describe and with", optional.brand().describe("A").with({}), {}],
    ["lazy", emu.lazy(() => optional), {}],
  ])("is still accepted after %s", (_name, a, output) => {
    expect(emu.object({ a }).runOrThrow({})).toStrictEqual(output);
  });

  test.each([
    ["raw", emu.raw],
    ["succeed", emu.succeed(1)],
    ["custom", emu.custom(() => true)],
    ["match(undefined)", emu.match(undefined)],
    ["a union with a fallback", emu.string.or(emu.succeed(""))],
    ["orElse", emu.string.orElse(() => optional)],
    ["a pipe into an optional decoder", emu.raw.pipe(optional)],
    ["an object of optional keys", emu.object({ optional })],
  ])("is an issue for %s", (_name, a) => {
    expect(issuesOf(emu.object({ a }), {})).toStrictEqual([
      { code: "missing", message: '"a" is required', path: ["a"], key: "a" },
    ]);
  });

  test("can fail a later check", () => {
    expect(messagesOf(emu.object({ a: optional.check(() => "no") }), {})).toEqual(["no"]);
  });
});

describe("default", () => {
  test("is an output, for a missing key or undefined only", () => {
    const page = emu.strToInt.default(1);
    expect(emu.object({ page }).runOrThrow({})).toEqual({ page: 1 });
    expect(emu.array(page).runOrThrow([undefined, "2"])).toEqual([1, 2]);
    expect(faultsOf(emu.array(page), [null, "", 1])).toEqual(["type at 0", "format at 1", "type at 2"]);
  });

  test("calls a function for each use, and only then", () => {
    const next = vi.fn().mockReturnValueOnce(1).mockReturnValueOnce(2);
    expect(emu.array(emu.number.default(next)).runOrThrow([undefined, 9, undefined])).toEqual([1, 9, 2]);
    expect(next).toHaveBeenCalledTimes(2);
  });

  test("copies arrays, plain objects, maps, sets and dates at every depth, and shares the rest", () => {
    const fallback = { rows: [{ tags: [] }], since: new Date(0), url: new URL("https://example.org") };
    const decoder = emu.raw.default(fallback);
    decoder.runOrThrow(undefined).rows[0].tags.push("changed");
    const output = decoder.runOrThrow(undefined);
    expect(output).toStrictEqual({ ...fallback, rows: [{ tags: [] }] });
    expect(output.since).not.toBe(fallback.since);
    expect(output.url).toBe(fallback.url);
    for (const empty of [new Map(), new Set()]) {
      expect(emu.raw.default(empty).runOrThrow(undefined)).toEqual(empty);
      expect(emu.raw.default(empty).runOrThrow(undefined)).not.toBe(empty);
    }
  });

  test("also stands in for an output of undefined", () => {
    expect(emu.blank.or(emu.strToInt).default(1).runOrThrow("")).toBe(1);
    expect(emu.fromKey("a", emu.string.optional()).default("x").runOrThrow({})).toBe("x");
  });

  test("keeps a missing prototype missing, and __proto__ a key", () => {
    const bare = Object.create(null);
    const output = emu.raw.default({ bare, ...JSON.parse('{"__proto__":{"n":1}}') }).runOrThrow(undefined);
    expect(output.bare).not.toBe(bare);
    expect(Object.getPrototypeOf(output.bare)).toBe(null);
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
    expect(Object.keys(output)).toEqual(["bare", "__proto__"]);
  });
});
