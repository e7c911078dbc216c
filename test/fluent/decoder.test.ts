import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { issuesOf, messagesOf } from "../support/results.ts";

const METHODS = [
  ...["run", "runOrThrow", "runAsync", "with", "describe", "map", "to", "tryMap", "andThen", "pipe", "or", "orElse"],
  ...["check", "checkAsync", "mapError", "assign", "optional", "nullable", "nullish", "default", "brand"],
];

describe.each(
  Object.entries({
    primitive: emu.string,
    object: emu.object({}),
    "object with options": emu.object({}).with({}),
    union: emu.oneOf(emu.nil, emu.string),
    lazy: emu.lazy(() => emu.string),
    chain: emu.string.optional().map(String),
  }),
)("a decoder: %s", (_name, decoder) => {
  test("has every method and cannot be called", () => {
    expect(typeof decoder).toBe("object");
    expect(METHODS.filter((name) => typeof decoder[name] !== "function")).toEqual([]);
  });

  test("has no member that await or tRPC would call", async () => {
    const traps = ["then", "parse", "parseAsync", "validateSync", "create", "assert"];
    expect(traps.filter((name) => name in decoder)).toEqual([]);
    expect(await decoder).toBe(decoder);
  });
});

test("the `emu` export holds the same names", () => {
  const { emu: namespace, ...named } = emu;
  expect({ ...namespace }).toEqual(named);
});

test("run gives a value or issues, and nothing else", () => {
  expect(emu.string.run("a")).toStrictEqual({ ok: true, value: "a" });
  expect(emu.raw.run(undefined)).toStrictEqual({ ok: true, value: undefined });
  expect(emu.string.run(1)).toStrictEqual({ ok: false, issues: issuesOf(emu.string, 1) });
});

test("methods leave the decoder that they are called on as it was", () => {
  const base = emu.object({ a: emu.string });
  base.optional();
  base.mapError("changed");
  base.with({ messages: () => "changed" });
  base.rule(["a"], () => false);
  base.or(emu.raw);
  expect(base.runOrThrow({ a: "x" })).toEqual({ a: "x" });
  expect(messagesOf(base, undefined)).toEqual(["expected an object, got undefined"]);
});

test("brand and describe change no verdict", () => {
  for (const decoder of [emu.strToInt.brand<"Id">(), emu.strToInt.describe("An id")]) {
    expect(decoder.runOrThrow("1")).toBe(1);
    expect(decoder.run(1)).toEqual(emu.strToInt.run(1));
  }
});

test("a callback may run the decoder that called it", () => {
  const nested = emu.array(emu.raw.map((item) => (Array.isArray(item) ? nested.run(item).ok : item)).check(Boolean));
  expect(nested.runOrThrow([1, [1]])).toEqual([1, true]);
  expect(issuesOf(nested, [0, [0, 0, 0]]).map(({ path }) => path)).toEqual([[0], [1]]);
});

describe("~standard", () => {
  test("is version 1 of vendor emu, and the same object each time", () => {
    expect(emu.string["~standard"]).toMatchObject({ version: 1, vendor: "emu" });
    expect(emu.string["~standard"]).toBe(emu.string["~standard"]);
  });

  test("validate works detached and answers at once", () => {
    const decoder = emu.object({ n: emu.strToInt });
    const { validate } = decoder["~standard"];
    expect(validate({ n: "1" })).toStrictEqual({ value: { n: 1 } });
    expect(validate({})).toStrictEqual({ issues: issuesOf(decoder, {}) });
  });

  test("validate takes libraryOptions, on the first call and on later ones", () => {
    const standard = emu.array(emu.string).with({ maxIssues: 1 })["~standard"];
    const libraryOptions = { messages: ({ code }) => code };
    for (let call = 0; call < 3; call++) {
      const { issues } = standard.validate([1, 2, 3], { libraryOptions });
      expect(issues.map(({ message }) => message)).toEqual(["type", "too_many_issues"]);
      expect(standard.validate([1], {}).issues[0].message).toBe("expected a string, got a number");
    }
  });
});

describe("a callback's exception", () => {
  const bug = new RangeError("a bug");
  const explode = (): never => {
    throw bug;
  };
  test.each(
    Object.entries({
      map: emu.raw.map(explode),
      andThen: emu.raw.andThen(explode),
      orElse: emu.nil.orElse(explode),
      check: emu.raw.check(explode),
      mapError: emu.nil.mapError(explode),
      assign: emu.succeed({}).assign("a", explode),
      default: emu.fromKey("absent", emu.string.default(explode)),
      custom: emu.custom(explode),
      mapN: emu.mapN(emu.raw, explode),
      lazy: emu.lazy(explode),
      rule: emu.object({ a: emu.raw }).rule(["a"], explode),
      messages: emu.nil.with({ messages: explode }),
      "a union's branch": emu.raw.map(explode).or(emu.raw),
      "the decoder before tryMap": emu.raw.map(explode).tryMap(String),
      "a recursive step": emu.lazy(() => emu.array(emu.nil).or(emu.fromKey("a", emu.lazy(explode)))),
    }),
  )("propagates from %s", (_name, decoder) => {
    expect(() => decoder.run({ a: 1 })).toThrow(bug);
  });
});
