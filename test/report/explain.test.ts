import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { issuesOf } from "../support/results.ts";

const explained = (decoder, input) => emu.explain(issuesOf(decoder, input), input);
const valuesShown = (decoder, input) =>
  [...explained(decoder, input).matchAll(/^ {2}value: (.*)$/gm)].map(([, v]) => v);

test("shows each issue, with its value if there is one", () => {
  const user = emu.object({ name: emu.string, tags: emu.array(emu.string) });
  expect(explained(user, { tags: ["a", 2] }).split("\n")).toEqual([
    'Error at .name: "name" is required',
    "Error at .tags[1]: expected a string, got a number",
    "  value: 2",
  ]);
  expect(emu.explain([], {})).toBe("");
});

describe("the view", () => {
  const loop = {};
  loop.self = loop;

  test.each([
    ["undefined", undefined],
    ["null", null],
    ["NaN", Number.NaN],
    ["-5n", -5n],
    ["<bigint>", 10n ** 100n],
    ["<function>", () => {}],
    ["Symbol(a\\u000a)", Symbol("a\n")],
    ['"a\\nError \\u001b\\u202e"', "a\nError \x1b\u202e"],
    [`"${"a".repeat(48)}…"`, "a".repeat(1_000_000)],
    ["[1, 2, 3, 4, …]", [1, 2, 3, 4, 5]],
    ["[undefined, undefined, undefined, undefined, …]", new Array(2 ** 32 - 1)],
    ["[[[…], []]]", [[[1], []]]],
    ['{"a\\n": 1}', { "a\n": 1 }],
    ['{"self": {"self": {…}}}', loop],
    ["1970-01-01T00:00:00.000Z", new Date(0)],
    ["<invalid date>", new Date(Number.NaN)],
    ['<file "a.txt">', new File(["secret"], "a.txt")],
    ["<Map>", new Map()],
  ])("%s", (view, value) => {
    expect(valuesShown(emu.fail("no"), value)).toEqual([view]);
  });
});

describe("follows a path", () => {
  const ages = emu.object({ ages: emu.list(emu.strToInt) });

  test.each([
    ["into a Map", emu.mapOf(emu.string, emu.number), new Map([["a", "x"]])],
    ["into JSON text", emu.json(ages), '\ufeff{"ages":["1","x"]}'],
    ["into a query string", emu.params(ages), "ages[3]=1&ages[7]=x"],
    ["into URLSearchParams", emu.params(ages), new URLSearchParams("ages=1&ages=x")],
    ["into a flat record", emu.params(ages), { "ages[]": ["1", "x"] }],
    ["past the blanks of a list", emu.params(ages), "ages[]=&ages[]=x"],
    ["to a key with a dot", emu.params(emu.fromKey("a.b", emu.strToInt), { dots: false }), "a.b=x"],
    ["into JSON in a form", emu.params(emu.fromKey("data", emu.json(ages))), 'data={"ages":"x"}'],
  ])("%s", (_, decoder, input) => {
    expect(valuesShown(decoder, input)).toEqual(['"x"']);
  });

  test("to the blank that made a field missing", () => {
    expect(valuesShown(emu.params(emu.fromKey("a", emu.string)), "a=+")).toEqual(['" "']);
  });

  test("no further than the input goes", () => {
    for (const input of [null, {}, new Map(), "text"]) {
      expect(emu.explain([{ message: "no", path: ["constructor", "name"] }], input)).toBe(
        "Error at .constructor.name: no",
      );
    }
  });
});

test("deep input gives a short text", () => {
  const nest = emu.lazy(() => emu.array(nest));
  const text = explained(emu.json(nest), "[".repeat(100_000) + "]".repeat(100_000));
  expect(text).toMatch(/nested too deeply.*\n {2}value: \[\[\[…\]\]\]$/);
  expect(text.length).toBeLessThan(200);
});

test("a large value is not read again for each issue", () => {
  let listings = 0;
  const ownKeys = () => {
    listings++;
    return [];
  };
  const input = new Proxy({}, { ownKeys });
  const issues = (count) =>
    Array.from({ length: count }, (_, index) => ({ message: "no", path: index % 2 ? [index] : [] }));
  emu.explain(issues(2), input);
  const forTwo = listings;
  emu.explain(issues(100), input);
  expect(listings).toBe(forTwo * 2);
});
