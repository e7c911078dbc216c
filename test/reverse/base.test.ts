import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";

const { string: S, strToInt: I, at, combine, fromKey, list, object, toFormData, toParams } = emu;

const readable = (form) => [...form].map(([name, value]) => `${name}=${value}`).join("&");
const link = (decoder, value, base, options = {}) =>
  readable(toParams(decoder, value, { draft: true, base, ...options }));

const search = object({
  q: S.optional(),
  page: I.default(1),
  tags: list(S),
  sale: emu.checkbox,
  by: object({ tag: S.optional(), max: I.optional() }).optional(),
  facets: emu.record(S, S).optional(),
});

test.each([
  "page=1&utm=a+b&q=tea&utm=c",
  "?page=1&utm=a+b&q=tea&utm=c",
  "/search?page=1&utm=a+b&q=tea&utm=c#top",
  new URL("https://example.org/?page=1&utm=a%20b&q=tea&utm=c#top"),
  new URLSearchParams("page=1&utm=a+b&q=tea&utm=c"),
])("the other entries of %s stay, in order", (base) => {
  const before = `${base}`;
  expect(link(search, { page: 2 }, base)).toBe("utm=a b&q=tea&utm=c&page=2");
  expect(`${base}`).toBe(before);
});

test("a router's record is a query too", () => {
  expect(link(search, { page: 2 }, { page: "1", tags: ["a", "b"], q: undefined })).toBe("tags=a&tags=b&page=2");
});

describe("a key that the value mentions goes", () => {
  test.each([
    [{}, "q=x&page=3", "q=x&page=3"],
    [{ q: undefined }, "q=x&qq=y&q=z", "qq=y"],
    [{ sale: false }, "sale=on&q=x", "q=x"],
    [{ tags: [] }, "tags=a&tags[]=b&tags[4]=c&tags.5=d&tags%5B%5D=e&q=x", "q=x"],
    [{ tags: ["c"] }, "tags[0]=a&tags[1]=b", "tags=c"],
    [{ by: undefined }, "by.tag=a&by[max]=5&q=x", "q=x"],
    [{ by: { tag: "b" } }, "by[tag]=a&by[max]=5", "by[max]=5&by.tag=b"],
    [{ by: { tag: undefined } }, "by.tag=a&by.max=5", "by.max=5"],
    [{ by: { tag: "b" } }, "by=a&by[]=c", "by.tag=b"],
    [{ facets: { size: "L" } }, "facets.size=M&facets.hue=red", "facets.hue=red&facets.size=L"],
    [{ facets: {} }, "facets.size=M", ""],
    [{ utm: "unknown to the decoder" }, "utm=a", "utm=a"],
  ])("%j from %s", (value, base, expected) => expect(link(search, value, base)).toBe(expected));

  test("even if it is a default that is then left out", () => {
    expect(link(search, { page: 1 }, "page=3&q=x", { omitDefaults: true })).toBe("q=x");
    expect(link(object({ a: I }).default({ a: 1 }), { a: 1 }, "a=3&q=x", { omitDefaults: true })).toBe("q=x");
  });

  const renamed = combine({
    size: fromKey("per_page", I.default(20)),
    number: at("page", "number", I.optional()),
    mode: fromKey("hub.mode", S.optional()),
    ids: fromKey("ids[]", list(I)),
    range: object({ from: I, to: I }).optional(),
  });

  test.each([
    [{ size: 50 }, "per_page=10&size=x", "size=x&per_page=50"],
    [{ size: undefined }, "per_page=10", ""],
    [{ number: 2 }, "page[number]=1&page[cursor]=x", "page[cursor]=x&page.number=2"],
    [{ mode: undefined }, "hub[mode]=a&hub.mode=b&hub.topic=c", "hub.topic=c"],
    [{ ids: [] }, "ids[]=1&ids=2", ""],
    [{ range: undefined }, "from=1&to=2&per_page=5", "per_page=5"],
  ])("under its name in the input: %j", (value, base, expected) => expect(link(renamed, value, base)).toBe(expected));

  test("without dots, a.b is another key", () => {
    expect(link(emu.params(search, { dots: false }), { by: undefined }, "by.tag=a&by[tag]=b")).toBe("by.tag=a");
  });
});

test("a bare name keeps its meaning", () => {
  const decoder = object({ debug: emu.flag, show: emu.record(S, emu.checkbox), q: S.optional(), page: I });
  expect(link(decoder, { page: 2 }, "?debug&show[all]&q")).toBe("debug=true&show[all]=true&q=&page=2");
});

test("without draft the value is checked, and each of its keys is replaced whole", () => {
  const value = { page: 2, tags: [], sale: false, by: { tag: "b" } };
  const options = { base: "q=x&sale=on&by.max=5&utm=a" };
  expect(readable(toParams(search, value, options))).toBe("q=x&utm=a&page=2&by.tag=b");
  expect(() => toParams(search, { ...value, q: "" }, options)).toThrow(emu.DecodeError);
  const paging = combine({ size: at("page", "size", I) });
  expect(readable(toParams(paging, { size: 5 }, { base: "page[size]=1&page[at]=x" }))).toBe("page[at]=x&page.size=5");
});

test.each([5, null, new FormData(), new Request("https://example.org/?q=x")])("%s is no base", (base) => {
  expect(() => link(search, {}, base)).toThrow(/the option base/);
});

test("toFormData has none", () => {
  expect(() => toFormData(search, {}, { draft: true, base: "q=x" })).toThrow(/for toParams/);
});
