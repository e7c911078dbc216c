import * as emu from "emu-decode";
import qs from "qs";
import { describe, expect, test, vi } from "vitest";
import { faultsOf } from "../support/results.ts";
import { carriersOf } from "./carriers.ts";

const { string: S, strToInt: I, list, object, checkbox, tuple } = emu;

/** The same keys, read in each way that there is. */
const READERS = {
  object,
  lazy: (shape) =>
    emu.lazy(() => object(Object.fromEntries(Object.entries(shape).map(([key, d]) => [key, emu.lazy(() => d)])))),
  combine: (shape) =>
    emu.combine(Object.fromEntries(Object.entries(shape).map(([key, d]) => [key, emu.fromKey(key, d)]))),
  mapN: (shape) => emu.mapN(emu.succeed(0), object(shape), (_, value) => value),
  union: (shape) => emu.oneOf(emu.nil, object(shape), emu.number),
  pipe: (shape) => emu.raw.pipe(object(shape)).pipe(emu.raw),
  andThen: (shape) => emu.succeed(0).andThen(() => object(shape)),
};

const range = { r: tuple(I.optional(), I.optional()) };
const address = object({ s: S, c: S });
const row = object({ n: S.optional(), c: checkbox });
const boxes = object({ a: checkbox, b: checkbox });

/** A shape, a query, and the output or the faults. */
const CASES = [
  [{ q: list(I.optional()) }, "q[]=&q[]=5", { q: [undefined, 5] }],
  [{ q: list(I.default(1)) }, "q=&q=5&q=", { q: [1, 5, 1] }],
  [{ q: list(I.default(1)) }, "q=", { q: [1] }],
  [{ q: list(I.nullable()) }, "q[7]=5&q[2]=", { q: [null, 5] }],
  [{ q: list(I) }, "q[]=&q[]=5", { q: [5] }],
  [{ q: list(I) }, "q[]=&q[]=x", ["format at q.1"]],
  [{ q: list(I) }, "q=&q=x", ["format at q.1"]],
  [{ q: list(list(I.optional())) }, "q[0][]=&q[0][]=1&q[1][]=2", { q: [[undefined, 1], [2]] }],
  [{ q: emu.array(I.optional()) }, "q[]=&q[]=5", { q: [undefined, 5] }],
  [{ q: emu.array(address) }, "q[3][s]=a&q[3][c]=b", { q: [{ s: "a", c: "b" }] }],
  [{ q: emu.array(S).or(emu.record(S, S)) }, "q[0]=a", { q: { 0: "a" } }],
  [{ q: list(I).or(object({ gt: I })) }, "q[gt]=1", { q: { gt: 1 } }],
  [{ q: emu.array(S).or(S) }, "q=&q=a", { q: "a" }],
  [{ q: list(address) }, "q[s]=", { q: [] }],
  [{ q: emu.match("all").or(list(I.optional())) }, "q=&q=5", { q: [undefined, 5] }],
  [range, "r[]=&r[]=50", { r: [undefined, 50] }],
  [range, "r=&r=", { r: [undefined, undefined] }],
  [range, "r[1]=50", { r: [undefined, 50] }],
  [range, "r[]=1&r[]=2&r[]=", { r: [1, 2] }],
  [range, "r[]=50", ["too_small at r"]],
  [range, "r[]=&r[]=1&r[]=2", ["too_big at r"]],
  [{ r: tuple(I, I) }, "r[]=&r[]=x", ["missing at r.0", "format at r.1"]],
  [{ r: tuple(I, I).optional() }, "r[]=&r[]=", {}],
  [{ r: emu.atIndex(0, I) }, "r[]=&r[]=50", ["missing at r.0"]],
  [{ r: emu.atIndex(-1, I) }, "r[0]=1&r[4]=50", { r: 50 }],

  [{ r: list(object({ n: S.optional() })) }, "r[new_1][n]=b&r[0][n]=a", { r: [{ n: "a" }, { n: "b" }] }],
  [{ r: list(S) }, "r[z]=4&r[1000000000000000001]=3&r[a]=5&r[1000000000000000000]=2&r[9]=1", { r: [..."12345"] }],
  [{ r: list(address) }, "r[new][s]=a", ["missing at r.new.c"]],
  [{ r: list(object({ n: S.optional() })) }, "r[n]=&r[other]=x", { r: [{}] }],
  [{ r: list(emu.record(S, S)) }, "r[a]=1&r[b]=2", { r: [{ a: "1", b: "2" }] }],
  [{ r: list(I) }, "r[1]=a&r[01]=a", ["format at r.1", "format at r.01"]],
  [{ r: list(address) }, "r[0][s]=&r[0][c]=", ["missing at r.0.s", "missing at r.0.c"]],
  [{ r: list(address.optional()) }, "r[0][s]=&r[0][c]=", { r: [undefined] }],
  [{ r: list(address, { skipBlank: true }) }, "r[0][s]=&r[0][c]=&r[1][s]=a&r[1][c]=", ["missing at r.1.c"]],
  [{ r: list(I.optional(), { skipBlank: true }) }, "r[]=&r[]=1", { r: [1] }],
  [
    { a: list(row) },
    "a[][n]=x&a[][c]=0&a[][c]=1&a[][n]=y&a[][c]=0",
    {
      a: [
        { n: "x", c: true },
        { n: "y", c: false },
      ],
    },
  ],
  [{ a: list(row) }, "a[][c]=0&a[][n]=x&a[][c]=0&a[][c]=1&a[][n]=", { a: [{ n: "x", c: false }, { c: true }] }],
  [{ a: list(object({ c: I })) }, "a[][c]=0&a[][c]=1", { a: [{ c: 0 }, { c: 1 }] }],
  [{ ids: list(I, { separator: "," }) }, "ids=1,+2+,,3&ids=4", { ids: [1, 2, 3, 4] }],
  [{ ids: list(I.nullable(), { separator: "|" }) }, "ids=1||3", { ids: [1, null, 3] }],
  [{ ids: list(I.nullable(), { separator: "|" }) }, "ids=", { ids: [] }],
  [{ ids: list(I, { separator: "," }) }, "ids=1,,x", ["format at ids.2"]],

  [
    { "hub.mode": S.optional(), "page[size]": I.default(20) },
    "hub.mode=on&page[size]=5",
    { "hub.mode": "on", "page[size]": 5 },
  ],
  [{ "page[size]": I }, "page[size]=x", ["format at page[size]"]],
  [{ "ids[]": list(I) }, "ids[]=1&ids[]=2", { "ids[]": [1, 2] }],
  [{ "r[][n]": list(S.optional()) }, "r[][n]=&r[][n]=b", { "r[][n]": [undefined, "b"] }],
  [{ facet: emu.flag, "facet.field": S }, "facet=on&facet.field=cat", { facet: true, "facet.field": "cat" }],
  [{ hub: S.optional(), "hub.mode": S }, "hub.mode=on", { "hub.mode": "on" }],
  [{ q: S }, "q=a&facet=true&facet.field=cat", { q: "a" }],
  [{ q: S.default("x"), n: I }, "q=a&q[b]=c&n=x", ["format at q", "format at n"]],
  [{ g: emu.raw }, "g[a]=1&g[a][b]=2", ["format at g.a"]],
  [{ g: emu.strictObject({ "a.b": S }) }, "g[a][b]=1&g[z]=", { g: { "a.b": "1" } }],
  [{ g: emu.strictObject({ "a.b": S }) }, "g[a][b]=1&g[a][c]=2", ["unknown_key at g.a"]],
  [{ g: emu.looseObject({ a: I }) }, "g[a]=1&g[b][]=&g[b][]=2&g[c]=", { g: { a: 1, b: ["2"] } }],
  [{ g: emu.looseObject({}) }, "g[a]=1&g[a][b]=2", ["format at g.a"]],

  [{ bio: S.nullable() }, "bio=", { bio: null }],
  [{ bio: S.nullish(), other: S.nullish() }, "bio=+", { bio: null }],
  [{ bio: S.or(emu.nil) }, "bio=&bio=", { bio: null }],
  [{ bio: S.nullable() }, "", ["missing at bio"]],
  [{ a: S.nullable().default("x"), b: S.default("x").nullable() }, "a=&b=", { a: "x", b: "x" }],
  [{ g: emu.partial(object({ bio: S.nullable(), name: S })) }, "g[bio]=&g[name]=", { g: { bio: null } }],
  [{ g: emu.record(S, I.nullable()), h: emu.record(S, I) }, "g[a]=&h[a]=", { g: { a: null }, h: {} }],
  [{ g: emu.fromKey("h", emu.raw).pipe(object({ bio: S.nullable() })) }, "g[h][bio]=", { g: { bio: null } }],
  [{ bio: S.nullish().check((bio) => bio !== null) }, "bio=", {}],
  [{ age: emu.blank.to(0).or(I) }, "age=", { age: 0 }],
  [{ age: emu.trimmed.pipe(emu.blank.to(0).or(I)) }, "age=+", { age: 0 }],
  [{ size: emu.match("", "M") }, "size=", { size: "" }],
  [{ a: address.optional() }, "a[s]=&a[c]=", {}],
  [{ a: address.nullable() }, "a[s]=&a[c]=", { a: null }],
  [{ a: address.optional() }, "a[s]=x&a[c]=", ["missing at a.c"]],
  [{ a: object({ s: S.default("x"), c: S.nullable() }).optional() }, "a[s]=&a[c]=", { a: { s: "x", c: null } }],
  [{ p: boxes }, "", { p: { a: false, b: false } }],
  [{ p: object({ q: boxes, tags: list(S), note: S.optional() }) }, "", { p: { q: { a: false, b: false }, tags: [] } }],
  [{ p: emu.record(S, checkbox), q: boxes.optional() }, "", { p: {} }],
  [{ p: boxes.rule(["a"], ({ a }) => a) }, "", ["custom at p.a"]],
  [{ p: object({ a: checkbox, name: S }) }, "", ["missing at p"]],
];

/** `combine` leaves out what is `undefined`, so outputs are compared without such keys. */
const outcomeOf = (decoder, input) => (decoder.run(input).ok ? decoder.runOrThrow(input) : faultsOf(decoder, input));

test.each(CASES.map(([shape, query, expected]) => [query, shape, expected]))(
  "%#: %s",
  async (query, shape, expected) => {
    const carriers = Object.entries(await carriersOf(query));
    for (const [way, read] of Object.entries(READERS)) {
      const decoder = emu.params(read(shape));
      for (const [carrier, input] of carriers)
        expect(outcomeOf(decoder, input), `${way}, ${carrier}`).toEqual(expected);
    }
    if (!Array.isArray(expected)) expect(emu.params(object(shape)).runOrThrow(query)).toStrictEqual(expected);
  },
);

describe("a record", () => {
  test.each([
    [
      { q: S, page: I.default(1) },
      { q: ["tea"], page: ["3"] },
      { q: "tea", page: 3 },
    ],
    [
      { page: I.or(emu.succeed(0)), bio: S.nullable(), n: I.default(1) },
      { page: ["3"], bio: [""], n: [] },
      { page: 3, bio: null, n: 1 },
    ],
    [
      { q: S.or(emu.array(S)), r: emu.raw },
      { q: ["tea"], r: ["x"] },
      { q: ["tea"], r: ["x"] },
    ],
    [
      { note: S.optional(), gift: checkbox, tags: list(S) },
      { note: null, gift: null, tags: null },
      { gift: false, tags: [] },
    ],
    [
      { a: S.nullish(), b: emu.raw, c: list(S), d: S.nullish() },
      { a: null, b: null, c: [null, "x"], d: undefined },
      { a: null, b: null, c: ["x"] },
    ],
    [{ a: emu.record(S.check(emu.minLength(2)), S) }, { a: { x: null, yy: "1" } }, { a: { yy: "1" } }],
    [{ page: I.default(1) }, null, { page: 1 }],
    [
      { q: list(I.optional()), "a.b": S, g: address.optional() },
      qs.parse("q[]=&q[]=5&a[b]=x&g[s]=&g[c]="),
      { q: [undefined, 5], "a.b": "x" },
    ],
    [
      { "X-Page-Size": I.default(20), "X.Y": S },
      new Headers({ "x-page-SIZE": "5", "x.y": "z" }),
      { "X-Page-Size": 5, "X.Y": "z" },
    ],
  ])("%#", (shape, input, expected) => {
    expect(emu.params(object(shape)).runOrThrow(input)).toStrictEqual(expected);
  });

  test("null and two values are still no text", () => {
    expect(faultsOf(emu.params(object({ a: S, b: S })), { a: null, b: ["1", "2"] })).toEqual([
      "missing at a",
      "type at b",
    ]);
  });

  test("a lost order matters only if it is read", () => {
    const record = { q: "a", "r[][n]": ["x", "y"], "r[][c]": "on" };
    expect(emu.params(object({ q: S })).runOrThrow(record)).toEqual({ q: "a" });
    expect(faultsOf(emu.params(object({ r: list(row) })), record)).toEqual(["format at r"]);
  });
});

describe("a tag", () => {
  const event = emu.params(
    emu.oneOf(
      object({ "hub.mode": emu.match("on"), n: I }),
      object({ "hub.mode": emu.match("off") }),
      object({ "hub.mode": emu.match(null) }),
    ),
  );

  test("is read as any other key", () => {
    expect(event.runOrThrow({ "hub.mode": ["on"], n: ["1"] })).toEqual({ "hub.mode": "on", n: 1 });
    expect(event.runOrThrow("hub.mode=")).toEqual({ "hub.mode": null });
  });

  test("chooses the report", () => {
    expect(["hub.mode=on", "hub.mode=up", ""].flatMap((query) => faultsOf(event, query))).toEqual([
      "missing at n",
      "union at hub.mode",
      "missing at hub.mode",
    ]);
  });
});

test("a bare name ticks a flag, and is a blank to all else", () => {
  const shape = { debug: emu.flag.default(false), box: checkbox, name: S.default("x") };
  expect(emu.params(object(shape)).runOrThrow("?debug&box&name")).toEqual({ debug: true, box: true, name: "x" });
  expect(emu.params(object(shape)).runOrThrow("debug=&box=")).toEqual({ debug: false, box: false, name: "x" });
  expect(emu.params(object(shape), { blank: "keep" }).runOrThrow("debug&name")).toEqual({
    debug: true,
    box: false,
    name: "",
  });
});

test("a file input that was left alone clears nothing", () => {
  const form = new FormData();
  for (const name of ["kept", "needed"]) form.append(name, new File([], ""));
  expect(emu.params(object({ kept: emu.file.nullish(), needed: emu.file.nullable() })).runOrThrow(form)).toStrictEqual({
    needed: null,
  });
});

test("callbacks get ordinary values, without the blanks", async () => {
  const seen = vi.fn(() => true);
  const foreign = { "~standard": { version: 1, vendor: "other", validate: (value) => seen(value) && { value } } };
  const group = object({ q: list(I.optional()) });
  const readers = [
    emu.custom(seen),
    emu.from(foreign),
    emu.raw.map(seen),
    group.check((_, input) => seen(input)),
    group.checkAsync((_, input) => seen(input)),
  ];
  await emu
    .params(
      emu.fromKey(
        "g",
        emu.mapN(...readers, () => 0),
      ),
    )
    .runAsync("g[q][]=&g[q][]=5&g[a]=&g[b]=&g[b]=1");
  expect(seen.mock.calls).toStrictEqual(readers.map(() => [{ q: ["5"], b: "1" }]));
});

test("a server that puts the hidden input after the box needs one line", () => {
  const ticked = emu.params(
    emu.fromKey(
      "ok",
      list(emu.flag).map((sent) => sent.includes(true)),
    ),
  );
  expect(["ok=true&ok=false", "ok=false"].map((query) => ticked.runOrThrow(query))).toEqual([true, false]);
});
