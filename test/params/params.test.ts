import * as emu from "emu-decode";
import fc from "fast-check";
import qs from "qs";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf } from "../support/results.ts";

const nested = emu.params(emu.raw);

describe("names", () => {
  test.each([
    ["", {}],
    ["?", {}],
    ["&&a=1&", { a: "1" }],
    ["=1", {}],
    ["a=b=c", { a: "b=c" }],
    ["a%5Bb%5D=x+y%21", { a: { b: "x y!" } }],
    ["a=%E0%zz", { a: "\ufffd%zz" }],
    ["a=1&a=2&a=3", { a: ["1", "2", "3"] }],
    ["1=a&1=b", { 1: ["a", "b"] }],
    ["a[]=1", { a: ["1"] }],
    ["a[b][c]=1&a[b][d]=2", { a: { b: { c: "1", d: "2" } } }],
    ["a[0]=x&a[2]=y", { a: { 0: "x", 2: "y" } }],
    ["a.b[0].c=1", { a: { b: { 0: { c: "1" } } } }],
    ["a[b.c]=1", { a: { "b.c": "1" } }],
    ["a[b]=1&a.b=2", { a: { b: ["1", "2"] } }],
    ["a[][b]=1&a[][c]=2&a[][b]=3", { a: [{ b: "1", c: "2" }, { b: "3" }] }],
    ["a[].b=1&a[].b=2", { a: [{ b: "1" }, { b: "2" }] }],
    ["a[][b][c]=1&a[][b][d]=2&a[][b][c]=3", { a: [{ b: { c: "1", d: "2" } }, { b: { c: "3" } }] }],
    ["a[][b][]=1&a[][b][]=2", { a: [{ b: ["1", "2"] }] }],
    ["a[][b]=1&a[][b][]=2", { a: [{ b: "1" }, { b: ["2"] }] }],
    ["a[]=1&a[][b]=2&a[]=3", { a: ["1", { b: "2" }, "3"] }],
    ["a[][]=1&a[][]=2", { a: [["1"], ["2"]] }],
  ])("%s", (query, value) => {
    expect(nested.runOrThrow(query)).toStrictEqual(value);
  });

  test.each(["a[", "a]", "[a]", "[]", "a[b", "a[b]c", "a[[b]]", "a[b]]", ".a", "a.", "a..b", "a.[b]", "a.b]"])(
    "%s is outside the grammar, and so one key",
    (name) => {
      expect(nested.runOrThrow(`${name}=1`)).toStrictEqual({ [name]: "1" });
    },
  );

  test("dots: false leaves dots in keys", () => {
    const value = emu.params(emu.raw, { dots: false }).runOrThrow("a.b=1&c.d[e]=2&f[g].h=3");
    expect(value).toEqual({ "a.b": "1", "c.d": { e: "2" }, "f[g].h": "3" });
  });

  test("a repeated key is refused where one value is wanted", () => {
    expect(faultsOf(emu.params(emu.object({ sort: emu.string })), "sort=asc&sort=desc")).toEqual(["type at sort"]);
  });

  test.each([
    ["a=1", "a[b]=2", ["a"]],
    ["a=1", "a[]=2", ["a"]],
    ["a=1&a=2", "a[]=3", ["a"]],
    ["a[]=1", "a[0]=2", ["a"]],
    ["a[b]=", "a=1", ["a"]],
    ["x[y][z]=0&a[b][c]=1", "a.b=2", ["a", "b"]],
  ])("%s conflicts with %s, in either order", (first, second, path) => {
    const issues = [{ code: "format", format: "params", reason: "conflict", path }];
    expect(issuesOf(nested, `${first}&${second}&later=1`)).toMatchObject(issues);
    expect(issuesOf(nested, `${second}&${first}&later=1`)).toMatchObject(issues);
  });

  test.each([
    ["__proto__=1", '{"__proto__":"1"}'],
    ["__proto__[x]=1", '{"__proto__":{"x":"1"}}'],
    ["constructor[prototype][x]=1", '{"constructor":{"prototype":{"x":"1"}}}'],
    ["a[][__proto__][x]=1&a[][toString]=", '{"a":[{"__proto__":{"x":"1"}}]}'],
    ["a[constructor]=1&a[length]=2", '{"a":{"constructor":"1","length":"2"}}'],
  ])("%s makes own keys, and changes no prototype", (query, json) => {
    for (const input of [query, Object.fromEntries(new URLSearchParams(query)), JSON.parse(json)]) {
      const value = nested.runOrThrow(input);
      expect(JSON.stringify(value)).toBe(json);
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
      expect("x" in {}).toBe(false);
    }
  });
});

describe("blanks", () => {
  test.each([
    ["a=&b&c=+%09%C2%A0", {}],
    ["a=+x+", { a: " x " }],
    ["a[b]=", { a: {} }],
    ["a[]=", { a: [] }],
    ["a[]=&a[]=1", { a: ["1"] }],
    ["a=&a=1", { a: "1" }],
    ["a[][b]=1&a[]=&a[][c]=2", { a: [{ b: "1", c: "2" }] }],
    ["a=&a[]=1&a=", { a: ["1"] }],
    ["a[][b]=&a[][c]=1&a[][b]=2&a[][c]=&a[][b]=", { a: [{ c: "1" }, { b: "2" }, {}] }],
  ])("%s", (query, value) => {
    expect(nested.runOrThrow(query)).toStrictEqual(value);
  });

  test("take the default, never 0", () => {
    expect(emu.params(emu.object({ port: emu.strToInt.default(8080) })).runOrThrow("port=")).toEqual({ port: 8080 });
  });

  test("leave the field required, not its parent", () => {
    expect(faultsOf(emu.params(emu.at("user", "name", emu.string)), "user[name]=")).toEqual(["missing at user.name"]);
  });

  test("are kept on request", () => {
    expect(emu.params(emu.raw, { blank: "keep" }).runOrThrow("a=&b[]=+&c")).toEqual({ a: "", b: [" "], c: "" });
  });
});

test.each([
  [{ blank: "drop" }, /the option blank/],
  [{ dots: "false" }, /the option dots/],
  [{ maxEntries: -1 }, /maxEntries/],
])("the options %o are misuse", (options, message) => {
  expect(() => emu.params(emu.raw, options as never)).toThrow(message);
});

describe("what qs encodes decodes back", () => {
  const key = fc.stringMatching(/^[a-zä_][\w &=%+-]{0,5}$/);
  const text = fc.string({ unit: "grapheme", minLength: 1 }).filter((value) => value.trim() !== "");
  const group = (value) => fc.dictionary(key, value, { minKeys: 1, maxKeys: 3, noNullPrototype: true });
  const several = (value) => fc.array(value, { minLength: 1, maxLength: 3 });
  const tree = (depth, listOf) => {
    if (depth === 0) return text;
    const inner = tree(depth - 1, listOf);
    return fc.oneof(text, group(inner), listOf(inner));
  };
  // Without indexes, only items with the same keys can be told apart.
  const unnumbered = () => fc.oneof(several(text), several(fc.record({ id: text, tags: several(text) })));
  const decoderFor = (value) => {
    if (typeof value === "string") return emu.string;
    if (!Array.isArray(value)) {
      return emu.strictObject(
        Object.fromEntries(Object.entries(value).map(([name, item]) => [name, decoderFor(item)])),
      );
    }
    return emu.list(emu.raw).pipe(emu.tuple(...value.map(decoderFor)));
  };

  test.each([
    ["brackets", { arrayFormat: "brackets" }, unnumbered],
    ["indexes", { arrayFormat: "indices" }, several],
    ["dots", { arrayFormat: "indices", allowDots: true }, several],
    ["dots and brackets", { arrayFormat: "brackets", allowDots: true }, unnumbered],
    ["repeats", { arrayFormat: "repeat" }, () => several(text)],
  ])("with %s", (_, style, listOf) => {
    const property = fc.property(group(tree(3, listOf)), (value) => {
      expect(emu.params(decoderFor(value)).runOrThrow(qs.stringify(value, style))).toEqual(value);
    });
    fc.assert(property, { seed: 3, numRuns: 150 });
  });
});
