import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../../support/results.ts";

describe("with a tag", () => {
  const circle = emu.object({ kind: emu.match("circle"), radius: emu.number });
  const box = emu.object({ kind: emu.match("box"), width: emu.number, height: emu.number });
  const shape = circle.or(box);

  test("the chosen branch reports, even if another is closer", () => {
    expect(faultsOf(shape, { kind: "box", radius: 1 })).toEqual(["missing at width", "missing at height"]);
    const withUntagged = emu.object({ radius: emu.string }).or(shape).or(emu.fail("no"));
    expect(faultsOf(withUntagged, { kind: "box", radius: 1, width: 1 })).toEqual(["missing at height"]);
  });

  test("the closest of the branches that share the tag reports", () => {
    const square = emu.object({ kind: emu.match("box"), side: emu.number });
    expect(faultsOf(shape.or(square), { kind: "box", side: "" })).toEqual(["type at side"]);
  });

  test("an unknown tag is one issue that lists the tags", () => {
    const expected = ["circle", "box"];
    expect(issuesOf(shape, { kind: 1 })).toStrictEqual([
      { code: "union", message: 'expected "circle" or "box"', path: ["kind"], expected, types: [], got: "number" },
    ]);
  });

  test("a missing tag is a missing key", () => {
    expect(messagesOf(shape, { radius: 1 })).toEqual(['"kind" is required']);
    expect(faultsOf(shape.or(emu.nil), {})).toEqual(["missing at kind"]);
  });

  test("what is no object is told so once", () => {
    expect(issuesOf(shape, "circle")).toEqual(issuesOf(circle, "circle"));
  });

  test("an untagged branch reports for input that has its keys and no tag", () => {
    const decoder = shape.or(emu.object({ points: emu.number, closed: emu.boolean }));
    expect(faultsOf(decoder, { points: 1 })).toEqual(["missing at closed"]);
    expect(faultsOf(decoder, { points: 1, kind: "oval" })).toEqual(["union at kind"]);
    expect(faultsOf(decoder, {})).toEqual(["missing at kind"]);
  });

  test("a last branch of fail words an unknown tag", () => {
    expect(messagesOf(shape.or(emu.fail("unknown shape")), { kind: "oval" })).toEqual(["unknown shape"]);
  });

  test("a constant that all branches share is no tag", () => {
    const v = emu.match(1);
    const decoder = emu.object({ v, a: emu.string }).or(emu.object({ v, b: emu.string }));
    expect(faultsOf(decoder, { v: 2, b: 1 })).toEqual(["match at v", "type at b"]);
  });
});

describe("without a tag, the closest branch", () => {
  test("is the one of the right type", () => {
    const decoder = emu.oneOf(emu.nil, emu.strToInt, emu.array(emu.string), emu.number.check(emu.min(1)));
    expect(["x", [1], 0].map((input) => faultsOf(decoder, input))).toEqual([["format"], ["type at 0"], ["too_small"]]);
  });

  test("is the one that finds most of its keys", () => {
    const decoder = emu.object({ a: emu.string }).or(emu.object({ b: emu.number, c: emu.number }));
    expect(issuesOf(decoder, { a: 1 })).toMatchObject([{ message: "expected a string, got a number", path: ["a"] }]);
    expect(faultsOf(decoder, { b: "" })).toEqual(["type at b", "missing at c"]);
    expect(faultsOf(emu.object({ a: emu.string }).or(emu.object({ b: emu.number })), { a: 1 })).toEqual(["type at a"]);
  });

  test("is then one that got inside the value", () => {
    const [single, pair] = [emu.tuple(emu.string), emu.tuple(emu.string, emu.string)];
    for (const decoder of [single.or(pair), pair.or(single)]) {
      expect(faultsOf(decoder, [1, 2])).toEqual(["type at 0", "type at 1"]);
    }
  });

  test("is then the one with the fewest issues, and then the first", () => {
    const decoder = emu.array(emu.string).or(emu.array(emu.number));
    expect(faultsOf(decoder, [1, 2, "a"])).toEqual(["type at 2"]);
    expect(faultsOf(decoder, ["a", "b", 1])).toEqual(["type at 2"]);
    expect(faultsOf(decoder, [1, "a"])).toEqual(["type at 0"]);
  });
});

describe("when no branch is of the right type", () => {
  test("one issue lists types and constants", () => {
    expect(issuesOf(emu.oneOf(emu.match("auto", 0), emu.boolean, emu.nil), [])).toStrictEqual([
      {
        code: "union",
        message: 'expected a boolean, null, "auto" or 0',
        path: [],
        expected: ["auto", 0],
        types: ["boolean", "null"],
        got: "array",
      },
    ]);
  });

  test.each([
    ["expected a string or an array, got a number", emu.string.or(emu.array(emu.string))],
    ["expected a string or null, got a number", emu.oneOf(emu.string, emu.strToInt, emu.nil)],
    ['expected "a", "b" or "c"', emu.match("a", "b").or(emu.match("b", "c"))],
    ['expected a string or "a"', emu.string.or(emu.match("a"))],
    ["expected a string, null or a boolean, got a number", emu.string.or(emu.nil).map(String).or(emu.boolean)],
    ["expected a string or null, got a number", emu.string.mapError("no").or(emu.nil)],
    ["expected an object or null, got a number", emu.mapN(emu.object({}), emu.object({}), String).or(emu.nil)],
    ["Choose one", emu.string.or(emu.nil).mapError("Choose one")],
  ])("the message is: %s", (message, decoder) => {
    expect(messagesOf(decoder, 1)).toEqual([message]);
  });

  test("branches of one type give that type's own issue", () => {
    expect(issuesOf(emu.strToInt.or(emu.string), 1)).toEqual(issuesOf(emu.string, 1));
  });
});

test("an unknown tag under a key is one issue at that tag", () => {
  const tagged = (type) => emu.object({ root: emu.object({ type: emu.match(type), [type]: emu.number }) });
  const union = emu.oneOf(tagged("a"), tagged("b"));
  expect(union.run({ root: { type: "c" } }).issues).toMatchObject([{ path: ["root", "type"], expected: ["a", "b"] }]);
  expect(union.run({ root: { type: "b" } }).issues).toMatchObject([{ code: "missing", path: ["root", "b"] }]);
});
