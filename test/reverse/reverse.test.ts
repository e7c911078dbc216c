import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, messagesOf } from "../support/results.ts";

const { string: S, strToInt: I, at, atIndex, combine, fromKey, match, object, oneOf, reverse } = emu;
const EPOCH = new Date(0);
const tree = object({
  id: I,
  get children() {
    return emu.array(tree);
  },
});

describe("a value is written as the input that gives it", () => {
  test.each([
    [
      combine({ id: fromKey("orderID", I), city: at("address", "city", S) }),
      { id: 7, city: "Oslo" },
      { orderID: "7", address: { city: "Oslo" } },
    ],
    [
      match("N")
        .to([0, -1])
        .or(match("S").to([0, 1])),
      [0, 1],
      "S",
    ],
    [
      combine({ at: combine({ x: fromKey("x", I) }), rest: object({ y: I }) }),
      { at: { x: 1 }, rest: { y: 2 } },
      { x: "1", y: "2" },
    ],
    [combine({ kind: emu.succeed("a"), n: fromKey("n", I) }), { kind: "a", n: 1 }, { n: "1" }],
    [combine({ first: atIndex(0, I), last: atIndex(-1, I) }), { first: 1, last: 2 }, ["1", "2"]],
    [combine({ all: emu.array(I), last: atIndex(-1, I) }), { all: [1, 2], last: 2 }, ["1", "2"]],
    [combine({ n: fromKey("a", I), text: fromKey("a", S) }), { n: 1, text: "01" }, { a: "01" }],
    [combine({ note: at("a", "b", S.optional()) }), {}, { a: {} }],
    [combine({ age: fromKey("age", emu.blank.or(I)) }), {}, { age: "" }],
    [emu.fromKeyOrNil("a", I), null, {}],
    [emu.succeed({}).assign("a", fromKey("x", I)).assign("b", fromKey("y", I)), { a: 1, b: 2 }, { x: "1", y: "2" }],
    [emu.strictObject({ a: I }).assign("b", fromKey("a", S)), { a: 1, b: "1" }, { a: "1" }],
    [emu.allOf(emu.looseObject({ a: I }), emu.looseObject({ b: I })), { a: 1, b: 2, c: 3 }, { a: "1", b: "2", c: 3 }],
    [fromKey("v", match(2)).andThen(object({ a: I })), { a: 1 }, { a: "1", v: 2 }],
    [emu.strToFloat, -0, "-0"],
    [emu.strToFloat, 0.1 + 0.2, "0.30000000000000004"],
    [emu.strToFloat, 1e21, "1e+21"],
    [emu.strToBigInt, 2n ** 70n, "1180591620717411303424"],
    [emu.strToDate, new Date("0033-02-03T04:05:06.007Z"), "0033-02-03T04:05:06.007Z"],
    [emu.strToDateIn("Europe/Oslo"), EPOCH, "1970-01-01T00:00:00.000Z"],
    [emu.flag, false, "false"],
    [emu.checkbox, false, "off"],
    [emu.symbol, Symbol.for("a"), "a"],
    [emu.asInteger, 5, 5],
    [emu.asDate, EPOCH, EPOCH],
    [emu.trimmed.pipe(emu.asInteger), 5, "5"],
    [S.check(emu.isoDate()).pipe(emu.strToDate), EPOCH, "1970-01-01"],
    [
      emu.json(object({ at: emu.asDate, n: emu.asBigInt })),
      { at: EPOCH, n: 1n },
      '{"at":"1970-01-01T00:00:00.000Z","n":"1"}',
    ],
    [I.default(1), 1, "1"],
    [I.check(emu.min(1)).default(0), 0, undefined],
    [S.optional().catch(null), null, null],
    [emu.defaultInput(object({ a: I.default(1) }), {}), { a: 1 }, { a: "1" }],
    [emu.record(I, I), { 1: 2 }, { 1: "2" }],
    [emu.record(emu.symbol, I), { [Symbol.for("a")]: 2 }, { a: "2" }],
    [emu.mapOf(I, I), new Map([[1, 2]]), { 1: "2" }],
    [emu.mapOf(emu.date, I), new Map([[EPOCH, 2]]), new Map([[EPOCH, "2"]])],
    [emu.setOf(I), new Set([1, 2]), ["1", "2"]],
    [emu.tuple(I, emu.rest(emu.flag)), [1, true], ["1", "true"]],
    [emu.list(I, { separator: "," }), [1, 2], ["1", "2"]],
    [emu.params(object({ a: I })), { a: 1 }, { a: "1" }],
    [tree, { id: 1, children: [{ id: 2, children: [] }] }, { id: "1", children: [{ id: "2", children: [] }] }],
    [S.map((text) => new URL(text), String).or(emu.nil), new URL("https://example.org/"), "https://example.org/"],
    [S.tryMap(BigInt, "no", String), 5n, "5"],
    [
      I.mapResult(
        (n) => emu.ok(n * 2),
        (n) => n / 2,
      ),
      4,
      "2",
    ],
    [oneOf(object({ a: I, b: I }), object({ a: I })), { a: 1 }, { a: "1" }],
    [oneOf(object({ a: I, b: I.optional(), c: match(1) }), object({ a: I, d: I })), { a: 1, d: 2 }, { a: "1", d: "2" }],
    [I.orElse(emu.flag), true, "true"],
  ])("%#: %s", (decoder, value, input) => {
    expect(reverse(decoder).runOrThrow(value)).toStrictEqual(input);
    expect(decoder.runOrThrow(input)).toEqual(value);
  });

  test("formData gives a FormData", () => {
    const form = reverse(emu.formData(object({ a: emu.list(I) }))).runOrThrow({ a: [1, 2] });
    expect([form.constructor, form.getAll("a")]).toEqual([FormData, ["1", "2"]]);
  });

  test("keys that the decoder never gives are dropped, in a union too", () => {
    const either = oneOf(object({ a: I }), object({ b: I }));
    expect(reverse(either).runOrThrow({ b: 1, secret: 2 })).toStrictEqual({ b: "1" });
  });

  test("the reverse of a reverse is the decoder", () => {
    const decoder = object({
      a: oneOf(I, emu.flag),
      b: S.map(
        (text) => [text],
        ([text]) => text,
      ),
    });
    expect(reverse(reverse(decoder)).runOrThrow({ a: "1", b: "x" })).toEqual({ a: 1, b: ["x"] });
    reverse(emu.asString);
    expect(reverse(S).run(1).ok).toBe(false);
  });
});

describe("a value that would not come back is refused", () => {
  test.each([
    [I, -0, /no text for -0/],
    [I, 1.5, /expected an integer/],
    [emu.trimmed, " a", /spaces/],
    [emu.multiline, "a\r\n", /carriage/],
    [emu.strToDate, new Date("+010000-01-01"), /four digits/],
    [emu.symbol, Symbol("a"), /Symbol.for/],
    [emu.json(emu.number), -0, /JSON cannot/],
    [emu.json(emu.date), EPOCH, /JSON cannot/],
    [I.or(S), "5", /another branch/],
    [match("a").to(1).or(match("a").to(2)), 2, /another branch/],
    [oneOf(object({ a: I }), object({ a: I, b: I })), { a: 1, b: 2 }, /another branch/],
    [combine({ n: fromKey("a", I), text: fromKey("a", S) }), { n: 1, text: "2" }, /no one input/],
    [emu.list(S, { separator: "," }), ["a,b"], /separator/],
    [S.optional().default("x"), undefined, /same value/],
    [emu.nil.to(5).nullable(), 5, /same value/],
    [emu.params(object({ q: S })), { q: "" }, /blank text/],
    [S.map(Number, (n) => n.toFixed()), null, /threw/],
    [emu.array(I, { skipInvalid: true }), ["x"], /expected an integer/],
    [I.catch(0), "x", /expected an integer/],
  ])("%#: %s", (decoder, value, cause) => {
    expect(messagesOf(reverse(decoder), value)).toEqual([expect.stringMatching(cause)]);
  });

  test("types, checks and rules apply, at the paths of the value", () => {
    const range = object({ from: I.check(emu.min(1)), to: I.check((n, text) => text !== "13" && n < 100) }).rule(
      ["from", "to"],
      ({ from, to }) => from < to,
    );
    const back = reverse(
      combine({ range: fromKey("r", range), name: fromKey("n", emu.trimmed.check(emu.nonEmpty())) }),
    );
    expect(faultsOf(back, { range: { from: 0, to: 13 }, name: "" })).toEqual([
      "too_small at range.from",
      "custom at range.to",
      "too_small at name",
    ]);
    expect(faultsOf(back, { range: { from: 3, to: 2 } })).toEqual(["custom at range.to", "missing at name"]);
    expect(faultsOf(back, null)).toEqual(["type"]);
  });

  test("an async check gets the value", async () => {
    const back = reverse(I.checkAsync(async (n) => n === 1).or(I.optional()));
    expect([await back.runAsync(1), (await back.runAsync(2)).ok]).toEqual([{ ok: true, value: "1" }, false]);
  });

  test("depth has its limit, and built-in options last", () => {
    const cycle = { id: 1, children: [] };
    cycle.children.push(cycle);
    expect(reverse(tree).run(cycle).issues[0].code).toBe("too_deep");
    expect(reverse(tree.with({ maxDepth: 2 })).run(cycle).issues[0].max).toBe(2);
  });

  test("unions that overlap at every level take no exponential time", () => {
    let calls = 0;
    const leaf = I.check(() => ++calls > 0);
    const nest = oneOf(
      object({ n: leaf, next: emu.lazy(() => nest).optional(), a: S }),
      object({ n: leaf, next: emu.lazy(() => nest).optional() }),
    );
    const value = Array.from({ length: 40 }).reduce((next) => ({ n: 1, next }), { n: 1 });
    expect(reverse(nest).run(value).ok).toBe(true);
    expect(calls).toBeLessThan(10_000);
  });
});

test.each([
  [object({ a: emu.array(S.map(Number)) }), "map at .a[] has no way back; add one, as in map(fn, back)"],
  [
    combine({ at: emu.lazy(() => S.tryMap(BigInt)) }),
    "tryMap at .at has no way back; add one, as in tryMap(fn, message, back)",
  ],
  [emu.mapN(S, I, (a, b) => a + b), "mapN at the root has no way back; write combine({ … }).map(fn, back)"],
  [emu.tuple(emu.custom(Boolean)), "custom at [0] has no way back"],
  [emu.from({ "~standard": { validate: (value) => ({ value }) } }), "from at the root"],
  [S.andThen(() => S), "andThen with a function"],
  [S.orElse(() => S), "orElse with a function"],
  [object({}).assign("a", () => S), "assign with a function"],
  [fromKey("a", S).andThen(fromKey("b", S)), "output is lost"],
  [S.to(1), "write map(() => value, back)"],
  [
    (function endless() {
      return object({ next: emu.lazy(() => endless()).optional() });
    })(),
    "builds new decoders",
  ],
])("a step with no way back is a TypeError at once: %#", (decoder, message) => {
  expect(() => reverse(decoder)).toThrow(TypeError);
  expect(() => reverse(decoder)).toThrow(message);
});

test("the JSON Schema of a reverse describes the value", () => {
  const back = reverse(object({ n: I.check(emu.min(1)).describe("A count") }));
  expect(back["~standard"].jsonSchema.input({ target: "draft-2020-12" }).properties).toMatchObject({
    n: { type: "integer", minimum: 1, description: "A count" },
  });
});

test("a map comes back in its order", () => {
  const ranks = emu.mapOf(I, S);
  const value = new Map([30, 10].map((rank) => [rank, "a"]));
  expect([...ranks.runOrThrow(reverse(ranks).runOrThrow(value))]).toEqual([...value]);
  expect(() => emu.toParams(object({ ranks }), { ranks: value })).toThrow("or not in their order");
  expect(messagesOf(reverse(emu.json(ranks)), value)).toEqual([expect.stringContaining("cannot be written back")]);
});

test.each([
  emu.exactOptional(I).or(match("all")),
  match("all").or(emu.exactOptional(I)),
  emu.exactOptional(I).orElse(S).nullable(),
  emu.exactOptional(I).catch(0),
  emu.exactOptional(I.check(emu.min(1))).catch(0),
  emu.exactOptional(S).pipe(emu.exactOptional(I)),
  emu.lazy(() => emu.exactOptional(I)).or(I.map(String, Number)),
])("a key that may only be missing stays missing (%#)", (a) => {
  expect(reverse(object({ a })).runOrThrow({})).toStrictEqual({});
  expect(reverse(combine({ b: fromKey("a", a) })).runOrThrow({})).toStrictEqual({});
});
