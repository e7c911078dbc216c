import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf } from "../support/results.ts";

describe("list", () => {
  const tags = emu.params(emu.object({ tag: emu.list(emu.string) }));
  const rows = emu.params(emu.fromKey("r", emu.list(emu.fromKey("n", emu.strToInt))));

  test.each([
    ["", []],
    ["tag=", []],
    ["tag[0]=", []],
    ["tag=a", ["a"]],
    ["tag=a&tag=b", ["a", "b"]],
    ["tag[]=a", ["a"]],
    ["tag[10]=c&tag[9]=b&tag[00]=a", ["a", "b", "c"]],
    ["tag[1766318400002]=b&tag[1766318400001]=a", ["a", "b"]],
  ])("%s", (query, tag) => {
    expect(tags.runOrThrow(query)).toEqual({ tag });
  });

  test("keeps 25 numbered items in order", () => {
    const numbers = Array.from({ length: 25 }, (_, index) => index);
    const entries = numbers.map((index) => `r[${index}][n]=${index}`);
    expect(rows.runOrThrow(entries.reverse().join("&"))).toEqual(numbers);
  });

  test("a far index is one item", () => {
    expect(rows.runOrThrow("r[999999999][n]=1")).toStrictEqual([1]);
  });

  test("an object is one row if the item reads one of its keys, and otherwise each key is a row", () => {
    expect(rows.runOrThrow("r[n]=1")).toEqual([1]);
    for (const key of ["x", "-1", "1e3", "9".repeat(16)]) {
      expect(tags.runOrThrow(`tag[${key}]=b&tag[0]=a`)).toEqual({ tag: ["a", "b"] });
    }
  });

  test("paths keep the index sent, and a lone value has none", () => {
    expect(issuesOf(rows, "r[7][n]=x&r[3][n]=1&r[20][n]=").map(({ path }) => path)).toEqual([
      ["r", 7, "n"],
      ["r", 20, "n"],
    ]);
    expect(faultsOf(rows, "r[n]=x")).toEqual(["format at r.n"]);
  });

  test("async checks report at the index sent", async () => {
    const result = await emu.list(emu.string.checkAsync(async (text) => text === "a")).runAsync({ 2: "a", 5: "b" });
    expect(result).toMatchObject({ issues: [{ path: [5] }] });
  });

  test("stops at the cap on issues", () => {
    let calls = 0;
    const never = emu.list(emu.custom(() => calls++ < 0));
    expect(issuesOf(never, { ...new Array(1000).fill("a") }, { maxIssues: 3 })).toHaveLength(4);
    expect(calls).toBe(4);
  });

  test("each empty list is a new one", () => {
    expect(tags.runOrThrow("").tag).not.toBe(tags.runOrThrow("").tag);
  });

  test("checks see the whole list", () => {
    const some = emu.params(emu.object({ tag: emu.list(emu.string).check(emu.nonEmpty()) }));
    expect(faultsOf(some, "")).toEqual(["too_small at tag"]);
  });
});

describe("checkbox", () => {
  const agreed = emu.params(emu.fromKey("ok", emu.checkbox));

  test.each([
    ["", false],
    ["ok=", false],
    ["ok[]=", false],
    ["ok=on", true],
    ["ok=0", false],
    ["ok=0&ok=1", true],
    ["ok=1&ok=0", false],
    ["ok=+YES", true],
  ])("%s", (query, value) => {
    expect(agreed.runOrThrow(query)).toBe(value);
  });

  test("refuses what is no flag", () => {
    expect(faultsOf(agreed, "ok=1&ok=maybe")).toEqual(["format at ok"]);
    expect(faultsOf(agreed, "ok[a]=1")).toEqual(["type at ok"]);
  });
});

test("the schemas take every shape in, and give one out", () => {
  const { jsonSchema } = emu.object({ tag: emu.list(emu.string), ok: emu.checkbox })["~standard"];
  const target = { target: "draft-2020-12" };
  const { tag, ok } = jsonSchema.input(target).properties;
  expect(tag.anyOf.map(({ type }) => type)).toEqual(["array", "string", "object"]);
  expect(ok.anyOf.map(({ type }) => type)).toEqual(["string", "boolean", "array"]);
  expect(jsonSchema.output(target).properties).toEqual({
    tag: { type: "array", items: { type: "string" } },
    ok: { type: "boolean" },
  });
});
