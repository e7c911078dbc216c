import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";

describe("regexp", () => {
  test.each([[/^[a-z]+$/], ["^[a-z]+$"]])("takes %o", (expression) => {
    const word = emu.regexp(expression);
    expect(word.runOrThrow("abc")).toBe("abc");
    expect(issuesOf(word, "ab1")).toMatchObject([{ code: "format", format: "pattern", pattern: "^[a-z]+$" }]);
    expect(faultsOf(word, ["abc"])).toEqual(["type"]);
  });

  test.each([[/^[a-z]+$/g], [/[a-z]+/y]])("keeps no state in %o", (expression) => {
    const word = emu.regexp(expression);
    expect([1, 2, 3].map(() => word.run("abc").ok)).toEqual([true, true, true]);
    expect(expression.lastIndex).toBe(0);
  });
});

test("trimmed removes the spaces around a string, and no others", () => {
  expect(emu.trimmed.runOrThrow("\u00a0\t a  b\r\n")).toBe("a  b");
  expect(faultsOf(emu.trimmed.check(emu.nonEmpty()), "  ")).toEqual(["too_small"]);
});

describe("blank", () => {
  test.each(["", " ", "\t\n\u00a0"])("reads %j as undefined", (text) => {
    expect(emu.blank.run(text)).toStrictEqual({ ok: true, value: undefined });
  });

  test("refuses other text", () => {
    expect(issuesOf(emu.blank, " a ")).toStrictEqual([
      { code: "format", message: "must be blank", path: [], format: "blank" },
    ]);
  });

  test("leaves the other branch of a union to decode and to report", () => {
    const age = emu.blank.or(emu.strToInt);
    expect(emu.array(age).runOrThrow(["", "7"])).toEqual([undefined, 7]);
    expect(issuesOf(age, "old")).toEqual(issuesOf(emu.strToInt, "old"));
  });

  test("does not make a union ask for a string when it got one", () => {
    expect(messagesOf(emu.blank.or(emu.integer), "x")).toEqual(['expected an integer or ""']);
    expect(messagesOf(emu.blank.or(emu.match("a")), "x")).toEqual(['expected "" or "a"']);
  });
});

test("symbol gives the registered symbol", () => {
  expect(emu.symbol.runOrThrow("open")).toBe(Symbol.for("open"));
});

test.each([
  ["trimmed", emu.trimmed],
  ["blank", emu.blank],
  ["symbol", emu.symbol],
])("%s takes only strings", (_name, decoder) => {
  for (const input of [undefined, null, 1, Symbol.for("open")]) {
    expect(decoder.run(input)).toEqual(emu.string.run(input));
  }
});

test("trimmed drops the marks that come with copied text, and keeps those inside", () => {
  expect(emu.trimmed.check(emu.email()).runOrThrow("\u200e a@example.org\u200b\u00a0")).toBe("a@example.org");
  expect(emu.trimmed.runOrThrow("\u202aa\u200eb\u202c")).toBe("a\u200eb");
});

test("multiline counts a line break as a browser does", () => {
  expect(emu.params(emu.fromKey("note", emu.multiline.check(emu.maxLength(3)))).runOrThrow("note=a%0D%0Ab")).toBe(
    "a\nb",
  );
  expect(emu.multiline.runOrThrow("\r\r\n\n")).toBe("\n\n\n");
});
