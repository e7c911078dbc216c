// Holds the table in docs/migrating.md to the installed Zod.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { z } from "zod";

const page = readFileSync(new URL("../../docs/migrating.md", import.meta.url), "utf8").split("## From the Ruby")[0];
const spansIn = (text: string) => [...text.matchAll(/`([^`\n]+)`/g)].map(([, code]) => code.replaceAll("\\|", "|"));

const rows = [...page.matchAll(/^\| Zod \| emu \| Difference \|\n.*\n((?:\|.*\n)+)/gm)]
  .flatMap(([, body]) => body.trim().split("\n"))
  .map((line) => line.split(/(?<!\\)\|/).slice(1))
  .flatMap(([theirs, ours, difference]) => spansIn(theirs).map((code) => [code, spansIn(ours)[0], difference.trim()]));

const Level = { 0: "Low", 1: "High", Low: 0, High: 1 };
const [s, t, d, e] = [z.string(), z.number(), emu.string, emu.number];
const ZOD = { z, Level, s, t, o: z.object({ a: s, b: t.optional() }), p: z.object({ c: t }) };
const EMU = { ...emu, Level, d, e, o: emu.object({ a: d, b: e.optional() }), p: emu.object({ c: e }) };
const evaluate = (code: string, scope: object) =>
  new Function(...Object.keys(scope), `return ${code};`)(...Object.values(scope));

const uuid = (version: number) => `0193e4a1-7b2c-${version}d3e-8f40-5a6b7c8d9e0f`;
const INPUTS = [
  ...[
    undefined,
    null,
    true,
    false,
    Number.NaN,
    0,
    1,
    5,
    -1,
    9,
    2.5,
    2 ** 31,
    2 ** 32,
    1e300,
    1n,
    -1n,
    2n ** 63n,
    Symbol.for("a"),
  ],
  ...[
    "",
    " ",
    "a",
    "b",
    "ab",
    "AB",
    " a ",
    "a\u200b",
    "e\u0301",
    "1",
    "1.5",
    "false",
    "yes",
    "y",
    "Low",
    "🦤",
    "EUR",
    "DEM",
  ],
  ...["a@example.org", "jörg@example.org", "https://example.org", "http://localhost", "javascript:void(0)"],
  ...[0, 4, 6, 7].map(uuid),
  ...[
    "cmf3k2x9d0000l708h4v1q6zt",
    "cmf3k2x9d",
    "01JF3Q8Z5T7W9X2B4D6G8H0KMN",
    "q7Lm_2Xc-9RtB4vN8kWzA",
    "a".repeat(20),
    "a".repeat(27),
    "a".repeat(32),
  ],
  ...["192.0.2.1", "192.0.2.0/24", "::1", "::/0", "0a:1b:2c:3d:4e:5f", "0a:1B:2c:3d:4e:5f", "ZQ==", "+12025550123"],
  ...["2024-02-29", "2025-02-30", "2025-03-04T09:30:00Z", "2025-03-04T09:30:00+01:00", "09:30", "P1D"],
  ...[new Date(0), new Date(5), new Map([["a", 1]]), new Set(["a"]), new File(["a"], "a", { type: "text/plain" })],
  ...[[], ["a"], ["a", 1], ["a", 1, 2], ["a", undefined], ["a", "b", "c"]],
  ...[
    {},
    { a: "a" },
    { a: "" },
    { a: 1 },
    { a: undefined },
    { a: "a", b: 1 },
    { a: "a", c: 1 },
    { a: 1, c: 1 },
    { c: 1 },
    { o: {} },
  ],
];

test.each(rows)("%s is %s", (theirs, ours, difference) => {
  const [schema, decoder] = [evaluate(theirs, ZOD), evaluate(ours, EMU)];
  const outcomes = INPUTS.map((input) => {
    const [{ success, data }, { ok, value }] = [schema.safeParse(input), decoder.run(input)];
    const isTakenForEmpty =
      ([Date, Map, Set, File] as unknown[]).includes(input?.constructor) && isDeepStrictEqual(data, {});
    return { input, passes: ok, agrees: isTakenForEmpty || (success === ok && isDeepStrictEqual(data, value)) };
  });
  const differing = outcomes.filter(({ agrees }) => !agrees).map(({ input }) => input);
  if (difference === "") expect(differing).toEqual([]);
  else expect(differing).not.toEqual([]);
  expect(outcomes.some(({ passes, agrees }) => passes && agrees)).toBe(theirs !== "z.never()");
});

test("every export and method of Zod is on the page", () => {
  const samples = rows.map(([code]) => evaluate(code, ZOD)).concat(z.function());
  const members = samples.flatMap((schema) => {
    const names = [];
    for (let from = schema; from && from !== Object.prototype; from = Object.getPrototypeOf(from)) {
      names.push(...Object.getOwnPropertyNames(from));
    }
    return names;
  });
  const written = new Set(spansIn(page).flatMap((code) => code.match(/\w+/g) ?? []));
  const names = new Set([...Object.keys(z), ...Object.keys(z.iso), ...members]);
  expect([...names].filter((name) => !/^([_$~]|Zod|constructor$)/.test(name) && !written.has(name))).toEqual([]);
});
