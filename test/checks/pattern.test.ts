import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { issuesOf } from "../support/results.ts";

const matching = (expression) => emu.string.check(emu.pattern(expression));

test.each([/^[a-z]+$/, /^[a-z]+$/g, /[a-z]+/y, /^[A-Z]+$/i, "^[a-z]+$"])("%s answers the same each time", (source) => {
  const decoder = matching(source);
  expect(["abc", "abc", "1", "abc"].map((text) => decoder.run(text).ok)).toEqual([true, true, false, true]);
});

test("the caller's expression is left alone", () => {
  const expression = /a/g;
  matching(expression).run("a");
  expect(expression.lastIndex).toBe(0);
});

test("the issue names the pattern", () => {
  expect(issuesOf(matching(/^\d+$/), "a")).toEqual([
    { code: "format", format: "pattern", pattern: "^\\d+$", message: "must match /^\\d+$/", path: [] },
  ]);
});

test.each([
  [/^a$/gu, "^a$"],
  [/^a$/i, undefined],
  [/^a{$/, undefined],
])("a schema holds %s only if it means the same there", (expression, source) => {
  expect(matching(expression)["~standard"].jsonSchema.input({ target: "draft-07" }).pattern).toBe(source);
});

test("anything else is misuse", () => {
  expect(() => emu.pattern(undefined as never)).toThrow(/a RegExp or its source/);
});
