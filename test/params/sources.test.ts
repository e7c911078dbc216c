import * as emu from "emu-decode";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf } from "../support/results.ts";
import { carriersOf, honoRecord, post, toFormData } from "./carriers.ts";

const nested = emu.params(emu.raw);

describe("a URL is cut to its query", () => {
  test.each([
    "/search?page=3&q=tea",
    "search?page=3&q=tea#top",
    "//example.org/a;x=1?page=3&q=tea",
    "https://example.org/?page=3&q=tea#top?page=4",
    "\ufeffpage=3&q=tea",
    new URL("https://example.org/?page=3&q=tea#top"),
  ])("%s", (input) => {
    expect(nested.runOrThrow(input)).toEqual({ page: "3", q: "tea" });
  });

  test.each([
    ["/search", {}],
    ["https://example.org/#a=1", {}],
    ["next=/search?page=3", { next: "/search?page=3" }],
    ["?color=#fff", { color: "#fff" }],
    ["admin?=1", { "admin?": "1" }],
    ["/a=1", { "/a": "1" }],
  ])("and %s is %j", (input, value) => {
    expect(nested.runOrThrow(input)).toEqual(value);
  });
});

test("a query is unescaped as URLSearchParams does it", () => {
  const piece = fc.constantFrom(
    ..."%+= ü😀",
    "%20",
    "%2B",
    "%E0",
    "%C3%BC",
    "%ED%A0%80",
    "%zz",
    "\ud800",
    "%EF%BB%BF",
    "b",
  );
  const kept = emu.params(emu.fromKey("a", emu.string), { blank: "keep" });
  const property = fc.property(fc.array(piece), (pieces) => {
    const query = `a=${pieces.join("")}`;
    expect(kept.runOrThrow(query)).toBe(new URLSearchParams(query).get("a"));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

describe("JSON is refused with its cause", () => {
  test.each(['{"page":3}', " {}", '{ "a": "b=c&d"', '{"a":"b?page=1"}', '[{"a":1}]', "[1, 2]"])("%s", (text) => {
    expect(issuesOf(emu.params(emu.object({})), text)).toMatchObject([
      { code: "type", hint: "json", message: expect.stringContaining("JSON") },
    ]);
  });

  test("also when it was posted as a form", async () => {
    for (const input of Object.values(await carriersOf('{"page":3}'))) {
      expect(issuesOf(nested, input)).toMatchObject([{ hint: "json" }]);
    }
  });

  test.each(['\ufeff{"page":3}', '\ufeff[ {"page":3}]'])("also behind a byte order mark: %s", (text) => {
    for (const input of [text, new URLSearchParams([[text, ""]]), toFormData([[text, ""]]), { [text]: "" }]) {
      expect(issuesOf(nested, input)).toMatchObject([{ hint: "json" }]);
    }
  });
});

test("formData tells a form that went through JSON from Hono's empty one", async () => {
  const profile = emu.formData(emu.object({ news: emu.checkbox }));
  expect(issuesOf(profile, JSON.parse(JSON.stringify(toFormData([["news", "on"]]))))).toMatchObject([
    { code: "type", hint: "serialized" },
  ]);
  expect(faultsOf(profile, null)).toEqual(["type"]);
  for (const input of [await honoRecord("form", post(new URLSearchParams())), new FormData()]) {
    expect(profile.runOrThrow(input)).toEqual({ news: false });
  }
});

describe("ignore", () => {
  const shape = emu.strictObject({ a: emu.strictObject({ b: emu.string }) });
  const decoder = emu.params(shape, { ignore: [/^\$ACTION_/g, "meta", "a[_destroy]"] });

  test("leaves names out, in every carrier", async () => {
    const carriers = await carriersOf("$ACTION_KEY=1&$ACTION_1:0=2&meta[x]=3&meta.y=4&a[_destroy]=0&a[b]=c");
    for (const input of [...Object.values(carriers), { meta: { x: "3" }, a: { b: "c", _destroy: "0" } }]) {
      expect(decoder.runOrThrow(input)).toEqual({ a: { b: "c" } });
    }
    expect(faultsOf(decoder, "a[b]=c&metal=1")).toEqual(["unknown_key at metal"]);
  });

  test("does not lift the limit on entries", () => {
    expect(faultsOf(decoder, "meta=1&".repeat(10_001))).toEqual(["too_big"]);
  });

  test.each(["meta", [1]])("%j is misuse", (ignore) => {
    expect(() => emu.params(shape, { ignore })).toThrow(/the option ignore/);
  });
});

describe("list, outside params", () => {
  test.each([
    [emu.list(emu.strToInt, { separator: "," }), ["1, 2", "3,"], [1, 2, 3]],
    [emu.list(emu.strToInt.default(0), { separator: "," }), "1,,3", [1, 0, 3]],
    [
      emu.list(emu.object({ n: emu.strToInt }), { skipBlank: true }),
      [{ n: " ", more: [null] }, { n: "1" }],
      [{ n: 1 }],
    ],
    [emu.list(emu.string), [""], [""]],
  ])("%#", (decoder, input, output) => {
    expect(decoder.runOrThrow(input)).toEqual(output);
  });

  test("is not held up by a sparse array or a cycle", () => {
    const row = {};
    Object.assign(row, { a: row, b: row });
    expect(
      emu.list(emu.raw, { skipBlank: true }).runOrThrow(Object.assign(new Array(2 ** 32 - 1), { 5: row })),
    ).toEqual([]);
  });

  test.each([{ separator: "" }, { separator: 1 }, { skipBlank: "yes" }])("%j is misuse", (options) => {
    expect(() => emu.list(emu.string, options)).toThrow(TypeError);
  });
});

test("mimeType takes endings, in any letter case", () => {
  const table = emu.file.check(emu.mimeType([".CSV", ".tar.gz", "text/tab-separated-values"]));
  const passes = (name, type = "") => table.run(new File([], name, { type })).ok;
  expect([
    passes("a.csv", "application/vnd.ms-excel"),
    passes("A.Tar.GZ"),
    passes("a", "text/tab-separated-values"),
  ]).toEqual([true, true, true]);
  expect([passes("a.csv.exe"), passes("csv", "text/csv")]).toEqual([false, false]);
  expect(() => emu.mimeType(".csv", ".tsv")).toThrow("in one array");
});

test.each([
  ["q[]=&q[]=x&q[]=1", emu.list(emu.strToInt)],
  ["q=&q=x&q=1", emu.list(emu.strToInt)],
  ["/search?q[new]=x", emu.list(emu.strToInt)],
  ["q[][c]=0&q[][c]=1&q[][n]=1&q[][c]=0&q[][n]=x", emu.list(emu.object({ c: emu.checkbox, n: emu.strToInt }))],
  ["q=&q[a][b]=x", emu.fromKey("a.b", emu.strToInt)],
])("explain shows the value at fault in %s", async (query, q) => {
  const decoder = emu.params(emu.object({ q }));
  for (const input of query.startsWith("/") ? [query] : Object.values(await carriersOf(query))) {
    expect(emu.explain(issuesOf(decoder, input), input)).toMatch(/\n {2}value: "x"$/);
  }
});
