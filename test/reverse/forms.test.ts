import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { DISGUISES } from "../support/disguise.ts";

const { string: S, strToInt: I, checkbox, list, object, toFormData, toParams } = emu;
function thrownBy(action) {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

const oslo = emu.strToDateIn("Europe/Oslo");
const readable = (form) => [...form].map(([name, value]) => `${name}=${value}`).join("&");

describe("a value is written as a browser would send it", () => {
  test.each([
    [{ q: S, page: I }, { q: "a&b=c #", page: 2 }, "q=a&b=c #&page=2"],
    [{ items: list(object({ n: S, qty: I })) }, { items: [{ n: "a", qty: 1 }] }, "items[0].n=a&items[0].qty=1"],
    [{ tags: list(S), none: list(S) }, { tags: ["a", "b"], none: [] }, "tags=a&tags=b"],
    [{ ids: list(I, { separator: "," }) }, { ids: [1, 2] }, "ids=1,2"],
    [{ one: emu.array(I), none: emu.array(I) }, { one: [1], none: [] }, "one[0]=1&none[]="],
    [{ tags: list(S).default(["x"]) }, { tags: [] }, "tags[]="],
    [{ q: list(I.optional()) }, { q: [undefined, 5] }, "q[0]=&q[1]=5"],
    [{ a: checkbox, b: checkbox, c: checkbox.default(true) }, { a: true, b: false, c: false }, "a=on&c=off"],
    [
      { rows: list(object({ done: checkbox })) },
      { rows: [{ done: false }, { done: true }] },
      "rows[0].done=off&rows[1].done=on",
    ],
    [{ rows: list(object({ n: S.optional() })) }, { rows: [{}, { n: "a" }] }, "rows[0].n=&rows[1].n=a"],
    [{ bio: S.nullable(), note: S.optional() }, { bio: null }, "bio="],
    [{ x: emu.strToFloat, y: emu.asNumber, z: emu.asBoolean }, { x: -0, y: 1e-7, z: true }, "x=-0&y=1e-7&z=true"],
    [
      { day: emu.strToDate, at: emu.asDate },
      { day: new Date(0), at: new Date(1) },
      "day=1970-01-01&at=1970-01-01T00:00:00.001Z",
    ],
    [{ at: oslo }, { at: new Date("2025-10-26T00:30Z") }, "at=2025-10-26T02:30"],
    [{ at: oslo }, { at: new Date("2025-10-26T01:30Z") }, "at=2025-10-26T01:30:00.000Z"],
    [{ at: oslo }, { at: new Date("2025-01-01T00:00:05Z") }, "at=2025-01-01T01:00:05"],
    [
      { "hub.mode": S, "page[size]": I, a: object({ "x.y": S, "p[q]": S }) },
      { "hub.mode": "on", "page[size]": 5, a: { "x.y": "1", "p[q]": "2" } },
      "hub.mode=on&page[size]=5&a[x.y]=1&a[p][q]=2",
    ],
    [{ m: emu.record(S, I) }, { m: { "a.b": 1, "c&d=": 2 } }, "m[a.b]=1&m.c&d==2"],
    [{ filter: emu.json(object({ n: emu.number })) }, { filter: { n: 1 } }, 'filter={"n":1}'],
  ])("%#: %s", (shape, value, expected) => {
    const decoder = object(shape);
    expect(readable(toParams(decoder, value))).toBe(expected);
    expect(readable(toFormData(decoder, value))).toBe(expected);
    expect(emu.params(decoder).runOrThrow(`${toParams(decoder, value)}`)).toEqual(value);
  });

  test("with the options of its params, and through the methods after it", () => {
    const form = emu.params(object({ a: object({ b: S }) }), { dots: false, blank: "keep" });
    const wrapped = form.map(
      ({ a }) => a.b,
      (b) => ({ a: { b } }),
    );
    expect(readable(toParams(wrapped, ""))).toBe("a[b]=");
  });

  test("with files in a FormData", () => {
    const photos = [new File(["a"], "a.png"), new File(["b"], "b.png")];
    const form = emu.formData(object({ photos: list(emu.file) }));
    expect(
      toFormData(form, { photos })
        .getAll("photos")
        .map(({ name }) => name),
    ).toEqual(["a.png", "b.png"]);
    expect(() => toParams(form, { photos })).toThrow(/cannot hold a file/);
  });

  test("without waiting for async checks", () => {
    expect(`${toParams(object({ name: S.checkAsync(async () => false) }), { name: "a" })}`).toBe("name=a");
  });
});

test("omitDefaults leaves out what a default gives, unless that may change", () => {
  const shape = {
    page: I.default(1),
    size: I.catch(20),
    tags: emu.array(S).default(() => []),
    sort: S.default("new"),
    at: I.default(() => 5),
  };
  const value = { page: 1, size: 20, tags: [], sort: "old", at: 5 };
  expect(`${toParams(object(shape), value, { omitDefaults: true })}`).toBe("sort=old&at=5");
});

describe("a value that no form carries is a DecodeError with its place and cause", () => {
  const cycle = {};
  cycle.self = cycle;
  test.each([
    [{ q: S }, { q: "" }, ".q", /blank text/],
    [{ q: S.optional() }, { q: " " }, ".q", /blank text/],
    [{ q: S.default("x") }, { q: "" }, ".q", /blank text/],
    [{ q: list(S) }, { q: ["a", ""] }, ".q", /same items/],
    [{ q: S.nullable().default("x") }, { q: null }, ".q", /blank field as null/],
    [{ q: S }, { q: "\ud800" }, ".q", /surrogate/],
    [{ n: emu.number }, { n: 1 }, ".n", /only text/],
    [{ n: emu.raw }, { n: 1 }, ".n", /only text/],
    [{ m: emu.record(S, S) }, { m: {} }, ".m", /empty/],
    [{ m: emu.record(S, S), admin: checkbox }, { m: { "a]&admin[": "on" }, admin: false }, ".m", /./],
    [{ m: emu.record(S, emu.raw) }, { m: { "a[b]": "1" } }, ".m", /./],
    [{ n: I.check(emu.min(1)) }, { n: 0 }, ".n", /at least 1/],
    [{ n: emu.raw }, { n: cycle }, "the root", /too deeply/],
    [{ n: list(I) }, { n: new Array(10_001).fill(1) }, "the root", /at most 10000 entries/],
  ])("%#", (shape, value, place, cause) => {
    for (const write of [toParams, toFormData]) {
      const error = thrownBy(() => write(object(shape), value));
      expect(error).toBeInstanceOf(emu.DecodeError);
      expect(error.message).toContain(`Error at ${place}`);
      expect(error.message).toMatch(cause);
    }
  });

  test("as is a key at the top that would read as a nested name", () => {
    expect(() => toParams(emu.record(S, emu.raw), { "user.admin": "1" })).toThrow(emu.DecodeError);
    expect(() => toParams(S, "a=1")).toThrow(emu.DecodeError);
  });
});

test.each(Object.entries(DISGUISES))("%s changes nothing that a box or a list sends", (_name, disguise) => {
  const form = object({ a: disguise(checkbox), none: disguise(list(S)), tags: disguise(list(S)) });
  expect(`${toParams(form, { a: false, none: [], tags: ["x"] })}`).toBe("tags=x");
});

test("a key that reads as a nested name is named as the cause", () => {
  const write = () => emu.toParams(emu.object({ a: emu.record(emu.string, emu.string) }), { a: { "x[y]": "1" } });
  expect(write).toThrow('Error at .a["x[y]"]: cannot be written back: a form would read its key as another name');
});
