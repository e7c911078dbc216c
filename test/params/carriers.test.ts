import { parse as parseFlat } from "node:querystring";
import { runInNewContext } from "node:vm";
import * as emu from "emu-decode";
import qs from "qs";
import { describe, expect, test, vi } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";
import { carriersOf, honoRecord, post } from "./carriers.ts";

const nested = emu.params(emu.raw);
const order = emu.params(
  emu.object({
    customer: emu.object({ name: emu.trimmed, phone: emu.string.optional() }),
    items: emu.list(emu.object({ sku: emu.string, qty: emu.strToInt.default(1), gift: emu.checkbox })),
    colors: emu.list(emu.string),
    size: emu.match("S", "M"),
    terms: emu.checkbox,
  }),
);
const ORDER = [
  "customer[name]=J%C3%B6rg+%26+Co&customer[phone]=",
  "items[0][sku]=a&items[0][qty]=2&items[1].sku=b&items[1].qty=&items[1].gift=0&items[1].gift=1",
  "colors[]=red&size=&size=M&terms=on",
].join("&");
const DECODED = {
  customer: { name: "Jörg & Co" },
  items: [
    { sku: "a", qty: 2, gift: false },
    { sku: "b", qty: 1, gift: true },
  ],
  colors: ["red"],
  size: "M",
  terms: true,
};

describe("one form in every carrier", () => {
  test("gives the same value", async () => {
    for (const [name, input] of Object.entries(await carriersOf(ORDER))) {
      expect(order.runOrThrow(input), name).toStrictEqual(DECODED);
    }
  });

  test("gives the same issues", async () => {
    const query = "customer[name]=+&items[4][qty]=x&colors[]=red&size=S&size=M&terms=maybe";
    expect(faultsOf(order, query)).toEqual([
      "missing at customer.name",
      "missing at items.4.sku",
      "format at items.4.qty",
      "match at size",
      "format at terms",
    ]);
    for (const [name, input] of Object.entries(await carriersOf(query))) {
      expect(issuesOf(order, input), name).toEqual(issuesOf(order, query));
    }
  });

  test.each([
    "a=1&b=2&a=3&a=4",
    "a=&a=",
    "a[]=",
    "a[]=1&a[]=&a[]=2",
    "a[b]=&a[b]=1",
    "a[][b]=1&a[][c]=2&a[][b]=3&a[][c]=4",
    "a[][b]=&a[][c]=2&a[][b]=3&a[][c]=",
    "a[][b]=1&a[][b]=2",
    "a[][b]=1&a[][c][]=2&a[][c][]=3",
    "a[][b]=1&a[][c][][d]=2",
    "a[0][][b]=1&a[1][][b]=2&a[1][][b]=3",
    "=1&a=2",
    "__proto__=1&constructor=2&constructor=3&toString[a]=4",
    "a=1&a[b]=2",
    "a=1&a=2&a[]=3",
  ])("%s", async (query) => {
    for (const [name, input] of Object.entries(await carriersOf(query))) {
      expect(nested.run(input), name).toEqual(nested.run(query));
    }
  });

  test.each([
    "a[][name]=x&a[][name]=y&a[][gift]=on",
    "a[][name]=x&a[][tags][]=1&a[][tags][]=2&a[][name]=y",
    "a[][name]=x&a[][b][][c]=1&a[][b][][c]=2&a[][name]=y",
  ])("a record that lost the order of %s is refused, not guessed at", async (query) => {
    const record = await honoRecord("form", post(new URLSearchParams(query)));
    expect(nested.run(query).ok).toBe(true);
    expect(issuesOf(nested, record)).toMatchObject([
      { code: "format", format: "params", reason: "order", path: ["a"] },
    ]);
  });

  test("formData decodes as params does", async () => {
    const { multipart } = await carriersOf("a.b=1&c=");
    expect(emu.formData(emu.raw).runOrThrow(multipart)).toEqual({ a: { b: "1" } });
    expect(emu.formData(emu.raw, { dots: false, blank: "keep" }).runOrThrow(multipart)).toEqual({ "a.b": "1", c: "" });
  });
});

describe("records", () => {
  test("nested as Express nests them", () => {
    const query = ORDER.replaceAll(/\.(\w+)=/g, "[$1]=");
    expect(order.runOrThrow(qs.parse(query))).toStrictEqual(DECODED);
    expect(order.runOrThrow(parseFlat(ORDER))).toStrictEqual(DECODED);
  });

  test("a hidden blank before radio buttons is one value at any depth", () => {
    expect(nested.runOrThrow(qs.parse("user[size]=&user[size]=M"))).toEqual({ user: { size: "M" } });
  });

  test("nested and flat names merge, in either order", () => {
    const merged = { a: { b: { c: "1", d: "2" } } };
    expect(nested.runOrThrow({ a: { b: { c: "1" } }, "a.b.d": "2" })).toEqual(merged);
    expect(nested.runOrThrow({ "a.b.d": "2", a: { b: { c: "1" } } })).toEqual(merged);
    expect(faultsOf(nested, { "a.b": "2", a: { b: { c: "1" } } })).toEqual(["format at a.b"]);
    expect(faultsOf(nested, { "a.b": "2", a: ["1"] })).toEqual(["format at a"]);
  });

  test("keep their arrays, empty containers and other values", () => {
    const record = { one: ["a"], none: [], group: {}, grid: [["a", "b"], ["c"]], n: 0, nil: null, at: new Date(0) };
    expect(nested.runOrThrow({ ...record, absent: undefined })).toStrictEqual(record);
  });

  test("are neither changed nor shared", () => {
    const record = Object.freeze({ a: Object.freeze({ b: Object.freeze(["1", "2"]) }), "a.b": "3", "a.c": "4" });
    expect(nested.runOrThrow(record)).toEqual({ a: { b: ["1", "2", "3"], c: "4" } });
  });

  test("may come from a class or another realm", () => {
    class Query {
      page = "2";
    }
    expect(nested.runOrThrow(new Query())).toStrictEqual({ page: "2" });
    expect(nested.runOrThrow(runInNewContext("({ a: { b: [''] } })"))).toStrictEqual({ a: { b: [] } });
  });

  test("process.env", () => {
    const env = emu.object({ EMU_PORT: emu.strToInt.default(8080), EMU_DEBUG: emu.flag, EMU_UNSET: emu.checkbox });
    vi.stubEnv("EMU_PORT", "");
    vi.stubEnv("EMU_DEBUG", "TRUE");
    vi.stubEnv("emu.log", "on");
    vi.stubEnv("emu.log.level", "2");
    const withDots = emu.params(env).runOrThrow(process.env);
    const value = emu.params(env, { dots: false }).runOrThrow(process.env);
    vi.unstubAllEnvs();
    expect(value).toEqual({ EMU_PORT: 8080, EMU_DEBUG: true, EMU_UNSET: false });
    expect(withDots).toEqual(value);
  });
});

test.each([
  [undefined, "undefined"],
  [7, "a number"],
  [[["a", "1"]], "an array"],
  [new Map(), "a Map"],
  [post("a=1"), "a Request"],
  [Promise.resolve(new FormData()), "a Promise"],
])("%o is refused by name, not read as an empty form", (input, name) => {
  expect(messagesOf(nested, input)).toEqual([`expected a form, got ${name}`]);
});
