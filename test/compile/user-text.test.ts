import * as emu from "emu-decode";
import { beforeEach, describe, expect, test } from "vitest";
import { AWKWARD_TEXTS } from "../support/arbitrary-values.ts";
import { issuesOf } from "../support/results.ts";
import { chooseEngine, watchGeneratedCode } from "./engines.ts";

const LOOKS_LIKE_CODE = ['"]; throw 1; ["', '\\"', "\\u0041", "input", "undefined", "r0", "-0", "01", "$&"];
const TEXTS = [...AWKWARD_TEXTS, ...LOOKS_LIKE_CODE, "\r", "\u2029", "\0", "\ud800", "toString"];

beforeEach(() => chooseEngine(0));

describe.for(TEXTS.map((text) => [JSON.stringify(text), text] as const))("%s stays data", ([, text]) => {
  const holding = (value: unknown) => ({ [text]: value });

  test.for([
    ["object", () => emu.object({ [text]: emu.number })],
    ["an optional field", () => emu.object({ other: emu.nil.optional(), [text]: emu.number.optional() })],
    ["strictObject", () => emu.strictObject({ [text]: emu.number })],
    ["combine and fromKey", () => emu.combine({ [text]: emu.fromKey(text, emu.number) })],
  ] as const)("as a key of %s", ([, make]) => {
    const decoder: emu.Decoder<object> = make();
    const output = decoder.runOrThrow(holding(1));
    expect(Object.entries(output)).toEqual([[text, 1]]);
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
    expect(issuesOf(decoder, holding({}))).toMatchObject([{ code: "type", path: [text] }]);
  });

  test("as a constant, a replacement and a default", () => {
    const generated = watchGeneratedCode();
    const decoder = emu.tuple(emu.match(text), emu.nil.to(text), emu.string.default(text));
    expect(decoder.runOrThrow([text, null, undefined])).toEqual([text, text, text]);
    expect(issuesOf(decoder, [`${text} `, null, ""])).toMatchObject([{ code: "match", expected: [text] }]);
    expect(generated).not.toEqual([]);
  });

  test("as the key and the value of a tag", () => {
    const tagged = emu.oneOf(emu.fromKey(text, emu.match(text).to(1)), emu.fromKey(text, emu.match("other").to(2)));
    expect([text, "other"].map((tag) => tagged.runOrThrow(holding(tag)))).toEqual([1, 2]);
    expect(issuesOf(tagged, {})).toMatchObject([{ code: "missing", path: [text] }]);
  });
});

test("messages, patterns, descriptions and callbacks go by reference", () => {
  const generated = watchGeneratedCode();
  const field = emu.string
    .check(emu.pattern(/marker/, "marker"), (text) => text !== "marker")
    .mapError("marker")
    .describe("marker");
  expect(emu.object({ field }).runOrThrow({ field: "a marker" })).toEqual({ field: "a marker" });
  expect(generated.join()).toContain('"field"');
  expect(generated.join()).not.toContain("marker");
});

test.for([[-0], [0], [Number.NaN], [1n], [Symbol.iterator], [{ a: 1 }], [undefined]])("%o stays itself", ([value]) => {
  expect(emu.nil.to(value).runOrThrow(null)).toBe(value);
  expect(emu.nil.default(value as never).runOrThrow(undefined)).toStrictEqual(value);
  expect(emu.match(value).to("this").or(emu.match("x").to("that")).runOrThrow(value)).toBe("this");
});
