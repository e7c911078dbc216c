import * as emu from "emu-decode";
import { describe, expect, test, vi } from "vitest";
import { faultsOf } from "../../support/results.ts";

test("the first success wins, and later branches do not run", () => {
  const later = vi.fn(() => true);
  const decoder = emu.nil.or(emu.strToInt).or(emu.string).or(emu.custom(later));
  expect([null, "1", "a"].map((input) => decoder.runOrThrow(input))).toEqual([null, 1, "a"]);
  expect(later).not.toHaveBeenCalled();
});

test("a lost branch leaves no issue behind", () => {
  const decoder = emu.tuple(emu.object({ a: emu.string }).or(emu.raw), emu.string);
  expect(faultsOf(decoder, [{}, 1])).toEqual(["type at 1"]);
});

test("a failed union runs no callback twice", () => {
  const refuse = vi.fn(() => false);
  expect(faultsOf(emu.string.check(refuse).or(emu.nil), "a")).toEqual(["custom"]);
  expect(refuse).toHaveBeenCalledTimes(1);
});

describe("among constants", () => {
  test("the first branch that takes the value wins", () => {
    const refusing = emu.match("a").check(() => false);
    const decoder = emu.oneOf(refusing, emu.match("a", "b").to(1), emu.match("b", "c").to(2));
    expect(["a", "b", "c"].map((input) => decoder.runOrThrow(input))).toEqual([1, 1, 2]);
  });

  test("NaN and both zeros find their branch", () => {
    const decoder = emu.match(Number.NaN).to("nan").or(emu.match(0).to("zero"));
    expect([Number.NaN, 0, -0].map((input) => decoder.runOrThrow(input))).toEqual(["nan", "zero", "zero"]);
  });

  test("a branch that takes more than its constants is still tried", () => {
    expect(emu.oneOf(emu.match(1).nullable().to("first"), emu.match(null)).runOrThrow(null)).toBe("first");
    expect(emu.oneOf(emu.match(1).default(5), emu.match(undefined)).runOrThrow(undefined)).toBe(5);
    expect(emu.oneOf(emu.number.to("first"), emu.match(1)).runOrThrow(1)).toBe("first");
  });
});

describe("a shared literal key", () => {
  const tagOf = (tag: string) => emu.fromKey("type", emu.match(tag));

  test.each(
    Object.entries({
      object: (tag, spy) => emu.object({ spy, type: emu.match(tag) }),
      "object with methods": (tag, spy) =>
        emu
          .object({ spy, type: emu.match(tag).to(1) })
          .map(String)
          .nullable(),
      "a union of constants": (tag, spy) => emu.object({ spy, type: emu.match(tag).or(emu.match(`${tag}2`)) }),
      "a tag beside a constant": (tag, spy) => emu.object({ spy, v: emu.match(1), type: emu.match(tag) }),
      lazy: (tag, spy) => emu.lazy(() => emu.object({ spy, type: emu.match(tag) })),
      mapN: (tag, spy) => emu.mapN(spy, tagOf(tag), String),
      combine: (tag, spy) => emu.combine({ spy, type: tagOf(tag) }),
      andThen: (tag, spy) => spy.andThen(tagOf(tag)),
      assign: (tag, spy) => spy.assign("type", tagOf(tag)),
    }),
  )("leads straight to the branch, through %s", (_name, branch) => {
    const tried: string[] = [];
    const spy = (tag: string) => emu.custom(() => tried.push(tag) > 0);
    const [a, b, c] = ["a", "b", "c"].map((tag) => branch(tag, spy(tag)));
    for (const union of [emu.oneOf(a, b, c), a.or(b).or(c), a.or(b.or(c))]) {
      expect(union.run({ type: "c", v: 1, spy: {} }).ok).toBe(true);
    }
    expect(tried).toEqual(["c", "c", "c"]);
  });

  const [a, b] = [tagOf("a"), tagOf("b")];

  test("keeps untagged branches in their place", () => {
    const decoder = emu.oneOf(a, emu.fromKey("x", emu.string), b, emu.succeed("rest"));
    const inputs = [{ type: "a", x: "x" }, { type: "b", x: "x" }, { type: "b" }, { type: "z" }, {}, 1];
    expect(inputs.map((input) => decoder.runOrThrow(input))).toEqual(["a", "x", "b", "rest", "rest", "rest"]);
  });

  test("tries all the branches that share a tag", () => {
    const decoder = emu.oneOf(a.andThen(emu.fromKey("x", emu.string)), b, a.to("second"));
    expect(decoder.runOrThrow({ type: "a" })).toBe("second");
  });

  test("still tries a branch whose tag may be absent", () => {
    const decoder = emu.oneOf(a, b, emu.fromKey("type", emu.match("c").default("c")));
    expect(decoder.runOrThrow({})).toBe("c");
  });

  test("is not read from Object.prototype", () => {
    const decoder = emu.oneOf(emu.fromKey("valueOf", emu.match(1)), emu.fromKey("valueOf", emu.match(2)));
    expect(decoder.runOrThrow({ valueOf: 2 })).toBe(2);
    expect(faultsOf(decoder, {})).toEqual(["missing at valueOf"]);
    expect(faultsOf(emu.oneOf(a, b), { type: "constructor" })).toEqual(["union at type"]);
  });
});
