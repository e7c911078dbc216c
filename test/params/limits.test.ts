import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";
import { carriersOf } from "./carriers.ts";

const nested = emu.params(emu.raw);
const repeat = (count, entry) => Array.from({ length: count }, (_, index) => entry(index)).join("&");
const wrap = (levels, inside) => Array.from({ length: levels }).reduce(inside, "1");

describe("maxEntries", () => {
  test.each([
    ["keys", (index) => `k${index}=1`],
    ["a repeated key", () => "a=1"],
    ["blanks", () => "a="],
    ["a list", () => "a[]=1"],
    ["numbered items", (index) => `a[${index}][b]=1`],
    ["unnumbered items", (index) => `a[][${"bc"[index % 2]}]=1`],
    ["many lists", (index) => `k${index}[]=1`],
  ])("counts %s alike in every carrier", async (_, entry) => {
    const six = emu.params(emu.raw, { maxEntries: 6 });
    for (const [name, input] of Object.entries(await carriersOf(repeat(6, entry)))) {
      expect(six.run(input).ok, name).toBe(true);
    }
    for (const [name, input] of Object.entries(await carriersOf(repeat(8, entry)))) {
      expect(issuesOf(six, input), name).toEqual([
        { code: "too_big", message: "must have at most 6 entries", path: [], max: 6, unit: "entries", inclusive: true },
      ]);
    }
  });

  test("is 10,000, and nothing up to it is lost", () => {
    const all = emu.params(emu.fromKey("a", emu.list(emu.string)));
    expect(all.runOrThrow(`?&${"a=1&&".repeat(10_000)}`)).toHaveLength(10_000);
    expect(messagesOf(all, "a=1&".repeat(10_001))).toEqual(["must have at most 10000 entries"]);
  });

  test("can be one, or lifted", () => {
    expect(messagesOf(emu.params(emu.raw, { maxEntries: 1 }), "a&b")).toEqual(["must have at most 1 entry"]);
    expect(emu.params(emu.raw, { maxEntries: Infinity }).run("a&".repeat(20_000)).ok).toBe(true);
  });

  test.each(["a", "a[]"])("stops reading the values of %s", (name) => {
    let reads = 0;
    const values = new Proxy(new Array(1_000_000).fill("1"), {
      get(target, key) {
        if (key !== "length") reads++;
        return target[key];
      },
    });
    expect(faultsOf(nested, { [name]: values })).toEqual(["too_big"]);
    expect(reads).toBe(10_001);
  });

  test("ends sparse arrays, empty containers and values that are shared many times", () => {
    expect(faultsOf(nested, { a: new Array(2 ** 32 - 1) })).toEqual(["too_big"]);
    expect(faultsOf(nested, { a: new Array(10_001).fill([]) })).toEqual(["too_big"]);
    expect(faultsOf(nested, { a: new Array(10_001).fill({}) })).toEqual(["too_big"]);
    expect(
      faultsOf(
        nested,
        wrap(30, (inner) => ({ a: inner, b: inner, c: inner })),
      ),
    ).toEqual(["too_big"]);
  });
});

describe("nesting", () => {
  const tooDeep = [{ code: "too_deep", message: "is nested too deeply (the limit is 32 levels)", path: [], max: 32 }];

  test.each(["[a]", ".a", "[]", "[0]"])("a name has up to 32 levels of %s", async (step) => {
    for (const input of Object.values(await carriersOf(`a${step.repeat(31)}=1`))) {
      expect(nested.run(input).ok).toBe(true);
    }
    for (const input of Object.values(await carriersOf(`a${step.repeat(32)}=1`))) {
      expect(issuesOf(nested, input)).toEqual(tooDeep);
    }
    expect(issuesOf(nested, `a${step.repeat(500_000)}=`)).toEqual(tooDeep);
  });

  test("a nested record has the same limit", () => {
    const deep = (levels) => wrap(levels, (a) => ({ a }));
    const loop = { list: [] };
    loop.list.push(loop, loop);
    expect(nested.runOrThrow(deep(32))).toEqual(deep(32));
    for (const input of [deep(33), deep(100_000), { "a.a": deep(31) }, loop]) {
      expect(issuesOf(nested, input)).toEqual(tooDeep);
    }
  });

  test.each(["[", "]", ".", "[a", "a"])("a name of a million %s is one key", (piece) => {
    const name = `a${piece.repeat(1_000_000)}`;
    expect(Object.keys(nested.runOrThrow(`${name}=1`)).map((key) => key.length)).toEqual([name.length]);
  });
});

test.each([URLSearchParams, FormData, File, Blob])("a look-alike of %o is an issue, not an exception", (type) => {
  const fake = Object.create(type.prototype);
  const upload = emu.params(emu.fromKey("a", emu.file));
  expect(faultsOf(nested, fake)).toEqual(["type"]);
  expect(faultsOf(upload, { a: fake })).toEqual(["type at a"]);
  expect(emu.explain(issuesOf(upload, { a: fake }), { a: fake })).toContain("value:");
});

test.each([
  ["params", emu.params, (inner) => `${new URLSearchParams({ next: inner, b: "1" })}`],
  ["json", emu.json, (inner) => `{"next":"${inner.replaceAll("\\", "\\u005c").replaceAll('"', "\\u0022")}","b":1}`],
])("recursion through %s in a union takes linear work", (_, unfold, encode) => {
  let visits = 0;
  const next = unfold(emu.lazy(() => link)).or(emu.match("1"));
  const counted = emu.raw.map((value) => (visits++ < 10_000 ? value : "1")).pipe(next);
  const link = emu.object({ next: counted, a: emu.raw }).or(emu.object({ next: counted, b: emu.raw }));
  expect(next.run(wrap(20, encode)).ok).toBe(true);
  expect(visits).toBeLessThan(200);
});
