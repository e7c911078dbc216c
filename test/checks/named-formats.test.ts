import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf } from "../support/results.ts";

const FORMATS = {
  cuid: [["cmf3k2x9d0000l708h4v1q6zt"], ["cmf3k2", "dmf3k2x9d0000l708h4v1q6zt"]],
  cuid2: [
    ["k8w2r5n0x7c3v9b1m4z6q2ty", "a1"],
    ["a", "1abc", "aB", "a".repeat(33)],
  ],
  ulid: [
    ["01JF3Q8Z5T7W9X2B4D6G8H0KMN", "7zzzzzzzzzzzzzzzzzzzzzzzzz"],
    ["81JF3Q8Z5T7W9X2B4D6G8H0KMN", "01JF3Q8Z5T7W9X2B4D6G8H0KMI"],
  ],
  nanoid: [["q7Lm_2Xc-9RtB4vN8kWzA"], ["q7Lm_2Xc-9RtB4vN8kWz", "q7Lm.2Xc-9RtB4vN8kWzA"]],
  base64: [
    ["ZQ==", "", "ZW0=", "+/+/"],
    ["ZQ", "Z===", "ZQ==ZQ==", "-_-_"],
  ],
  base64url: [
    ["ZQ", "ZQ==", "-_-_"],
    ["Z", "ZQ=", "+/+/"],
  ],
  hex: [
    ["c0FFee", "abc"],
    ["0x1f", "g"],
  ],
  e164: [
    ["+12025550123", "+6834002"],
    ["12025550123", "+02025550123", "+1 202 555 0123", `+${"1".repeat(16)}`],
  ],
  hostname: [
    ["localhost", "a-1.example.org.", `${"a".repeat(63)}.b`],
    ["", "-a", "a-", "a..b", "a_b", "bücher.example", "a".repeat(64), `${"a.".repeat(127)}a`],
  ],
  cidr: [
    ["192.0.2.0/24", "::/0", "2001:db8::/128"],
    ["192.0.2.0", "192.0.2.0/33", "::/129", "192.0.2.0/08", "1.2.3/8"],
  ],
  isoTime: [
    ["09:30", "23:59:59.999"],
    ["9:30", "24:00", "09:60", "09:30Z", "09:30:"],
  ],
  isoDuration: [
    ["P1Y2M3DT4H5M6.5S", "P2W", "PT0,5H", "P1M"],
    ["P", "PT", "P1DT", "P1W1D", "P1.5DT1H", "P1M1Y", "-P1D"],
  ],
};

const million = (piece) => piece.repeat(1_000_000 / piece.length);
const NEAR = ["a", "1", "a.", "a-", "1:", "A=", "1."].flatMap((piece) =>
  ["", "c", "P", "PT1.", "+", "09:30:00."].map((start) => `${start}${million(piece)}!!!!`),
);

describe.each(Object.entries(FORMATS))("%s", (name, [good, bad]) => {
  const decoder = emu.string.check(Reflect.get(emu, name)());

  test("passes valid text, which the issue's pattern matches too", () => {
    const pattern = new RegExp(issuesOf(decoder, "!")[0].pattern, "u");
    expect(good.filter((text) => !decoder.accepts(text) || !pattern.test(text))).toEqual([]);
  });

  test("refuses the rest, near misses of a megabyte included", () => {
    for (const text of [...bad, `${good[0]}\n`, ...NEAR]) {
      expect(issuesOf(decoder, text), text.slice(0, 40)).toMatchObject([{ code: "format", format: "pattern", name }]);
    }
  });
});

test("uuid can ask for a version", () => {
  const v7 = emu.string.check(emu.uuid({ version: 7 }));
  expect(v7.accepts("0193e4a1-7b2c-7d3e-8f40-5a6b7c8d9e0f")).toBe(true);
  for (const text of ["0193e4a1-7b2c-4d3e-8f40-5a6b7c8d9e0f", "0193e4a1-7b2c-7d3e-cf40-5a6b7c8d9e0f"]) {
    expect(issuesOf(v7, text)).toMatchObject([{ format: "uuid", version: 7 }]);
  }
  expect(() => emu.uuid({ version: 9 })).toThrow(/from 1 to 8/);
});

test.each(["startsWith", "endsWith", "includes"])("%s takes its text as text", (name) => {
  const decoder = emu.string.check(Reflect.get(emu, name)("a.(["));
  const [issue] = issuesOf(decoder, "ab([");
  expect(issue).toMatchObject({ format: "pattern", name, text: "a.([" });
  expect([decoder.accepts("a.(["), new RegExp(issue.pattern, "u").test("a.([")]).toEqual([true, true]);
});

test("length counts code points and items", () => {
  const two = emu.raw.check(emu.length(2));
  expect(["🦤🦤", [1, 2]].every((input) => two.accepts(input))).toBe(true);
  expect(["a", [1, 2, 3]].flatMap((input) => issuesOf(two, input))).toMatchObject([
    { min: 2, exact: true },
    { max: 2, unit: "items" },
  ]);
});

test("unique compares by content, at any depth, and reports at each repeat", () => {
  const distinct = emu.array(emu.raw).check(emu.unique());
  expect(distinct.accepts([1, "1", [1], { 0: 1 }, null, undefined, new Date(1), new Date(2), [], {}])).toBe(true);
  expect(faultsOf(distinct, [{ a: 1, b: [new Date(1)] }, 0, { b: [new Date(1)], a: 1 }, -0])).toEqual([
    "custom at 2",
    "custom at 3",
  ]);
  const deep = () => JSON.parse(`${"[".repeat(50_000)}${"]".repeat(50_000)}`);
  const cycle = [];
  cycle.push(cycle);
  expect(issuesOf(distinct, [deep(), cycle, deep()])).toMatchObject([{ name: "unique", path: [2] }]);
});

test("a date bounds ISO text, and a function gives the limit on each run", () => {
  const recent = emu.string.check(emu.min(new Date("2017-01-01")));
  const texts = ["2017-01-01", "2017-01-01t01:00:00+01:00", "2016-12-31T23:59:60Z", "March 3, 2020"];
  expect(texts.map((text) => recent.accepts(text))).toEqual([true, true, false, false]);
  let limit = 0;
  const rising = emu.number.check(emu.max(() => limit++));
  expect([1, 1, 3].map((input) => rising.run(input).issues?.[0].max)).toEqual([0, undefined, 2]);
});
