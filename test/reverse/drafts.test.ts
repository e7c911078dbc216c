import * as emu from "emu-decode";
import { describe, expect, test, vi } from "vitest";
import { nested, recursive } from "../support/work.ts";

const { string: S, strToInt: I, checkbox, combine, fromKey, list, match, object, oneOf, toFormData, toParams } = emu;

const readable = (form) => [...form].map(([name, value]) => `${name}=${value}`).join("&");
const draft = (decoder, value, options = {}) => readable(toParams(decoder, value, { draft: true, ...options }));
const field = (decoder, a, options = {}) => draft(object({ a: decoder }), { a }, options);
const boom = () => {
  throw new Error("boom");
};
const link = S.map((text) => new URL(text), String);

describe("a stored value is written as it is", () => {
  test.each([
    ["blank text", S, "", "a="],
    ["untrimmed text", emu.trimmed, " x ", "a= x "],
    ["capitals", emu.lowerCased, "Ann@X.no", "a=Ann@X.no"],
    ["null", S, null, "a="],
    ["null for a number", I.default(1), null, "a="],
    ["null for a box", checkbox, null, ""],
    ["null for a list", list(S.nullable()), null, ""],
    ["null where String is the way back", link.optional(), null, "a="],
    ["null under a key", fromKey("b", S), null, "a.b="],
    ["a date that has passed", emu.strToDate.check(emu.min(new Date("2100-01-01"))), new Date(0), "a=1970-01-01"],
    ["a date as JSON stores it", emu.strToDate, "2026-05-09", "a=2026-05-09"],
    ["an invalid date", emu.strToDate, new Date(Number.NaN), ""],
    ["a zoned date", emu.strToDateIn("Europe/Oslo"), new Date("2026-05-09T12:30Z"), "a=2026-05-09T14:30"],
    ["a locale number", emu.strToFloatIn("de"), 1234.5, "a=1234,5"],
    ["a fraction for a whole locale number", emu.strToIntIn("de"), 1.5, "a=1,5"],
    ["a decimal column", emu.strToFloat, "12.50", "a=12.50"],
    ["NaN", emu.strToFloat, Number.NaN, ""],
    ["a box as 1", checkbox, 1, "a=on"],
    ["a box as 0", checkbox, 0, ""],
    ["an option that is gone", match("a", "b"), "c", "a=c"],
    ["the address of an upload", emu.file, "https://example.org/a.png", ""],
    ["a file, in a query", emu.file, new File([], "a.png"), ""],
    ["an object for text", S, { b: 1 }, ""],
    ["other columns", object({ b: S }), { b: "x", secret: "y" }, "a.b=x"],
    ["other keys of a loose object", emu.looseObject({}), { b: [1, { c: "x" }] }, "a.b[0]=1&a.b[1].c=x"],
    ["keys that would read as other names", emu.record(S, S), { "": "1", "b][c": "2", "d.e": "3" }, "a[d.e]=3"],
    ["a blank row", list(object({ n: S })), [{}, { n: "x" }], "a[0].n=&a[1].n=x"],
    ["a row of one unticked box", list(object({ on: checkbox })), [{ on: false }], "a[0].on=off"],
    ["false against a default of true", checkbox.default(true), false, "a=off"],
    ["a list with a separator", list(I, { separator: "," }), [1, 2], "a=1,2"],
    ["a set", emu.setOf(I), new Set([1, 2]), "a[0]=1&a[1]=2"],
    ["a map", emu.mapOf(I, S), new Map([[7, "x"]]), "a.7=x"],
    ["part of some JSON", emu.json(object({ b: emu.number, c: S })), { b: 1 }, 'a={"b":1}'],
    ["a padded number", emu.regexp(/^\d{5}$/).pipe(I), 1234, "a=01234"],
    ["a fallback that its decoder refuses", I.check(emu.min(1)).default(0), 0, ""],
    ["a fallback that nothing would not set off", I.optional().catch(null), null, "a=false"],
    ["a way back that throws", S.map(Number, boom), 1, ""],
  ])("%s", (_name, decoder, value, expected) => expect(field(decoder, value)).toBe(expected));

  test("a form holds files", () => {
    const form = toFormData(object({ a: list(emu.file) }), { a: [new File([], "a.png")] }, { draft: true });
    expect(form.getAll("a").map((file) => file.name)).toEqual(["a.png"]);
  });

  test("the names follow the options of params", () => {
    expect(draft(emu.params(object({ a: object({ b: S }) }), { dots: false }), { a: { b: "" } })).toBe("a[b]=");
  });
});

test("no check or rule runs", () => {
  const spy = vi.fn(() => false);
  const text = S.check(spy).checkAsync(spy);
  const shared = combine({ n: fromKey("c", I.check(spy)), text: fromKey("c", text) });
  const decoder = object({ a: oneOf(text, I).catch(() => "x"), b: shared }).rule(["a"], spy);
  expect(draft(decoder.check(spy), { a: 1, b: { n: 1, text: "01" } })).toBe("a=1&b.c=01");
  expect(spy).not.toHaveBeenCalled();
});

describe("a part of a value", () => {
  const pay = oneOf(
    object({ by: match("card"), amount: emu.strToFloatIn("de"), number: S }),
    object({ by: match("bank"), amount: emu.strToFloat, iban: S }),
  );
  const order = combine({ id: fromKey("no", I), city: emu.at("to", "city", S), zip: emu.at("to", "zip", S) });

  test.each([
    [pay, { by: "bank", amount: 1.5 }, "by=bank&amount=1.5"],
    [pay, { by: "card", amount: 1.5, iban: "left over" }, "by=card&amount=1,5"],
    [pay, { iban: "NO1" }, "iban=NO1"],
    [pay, {}, ""],
    [order, { zip: "0150" }, "to.zip=0150"],
    [order, { id: null, extra: 1 }, "no="],
    [object({ a: S }).assign("b", fromKey("c", I)), { b: 1 }, "c=1"],
    [emu.allOf(object({ a: S }), object({ b: I })), { b: 1 }, "b=1"],
    [object({ a: emu.tuple(I, I) }), { a: [undefined, 2, 3] }, "a[0]=&a[1]=2"],
    [object({ a: oneOf(link, I) }), { a: 5 }, "a=5"],
    [object({ page: I.default(1) }), {}, ""],
    [order, undefined, ""],
    [object({ a: oneOf(I, object({ b: S, c: S, d: S })) }), { a: { b: null } }, "a.b="],
  ])("%#", (decoder, value, expected) => expect(draft(decoder, value)).toBe(expected));
});

describe("a step with no way back", () => {
  const decoder = object({ a: S, rows: list(object({ n: S.map(Number) })), b: I.or(S.map((text) => [text])) });

  test("does not matter without a value", () => {
    expect(draft(decoder, { a: "x", rows: [{ n: undefined }, { n: null }], b: 1 })).toBe(
      "a=x&rows[0].n=&rows[1].n=&b=1",
    );
  });

  test.each([
    [{ rows: [{ n: 1 }] }, "emu: map at .rows[].n has no way back; add one, as in map(fn, back)"],
    [{ b: ["x"] }, "emu: map at .b has no way back; add one, as in map(fn, back)"],
  ])("is a TypeError with one: %j", (value, message) => {
    expect(() => draft(decoder, value)).toThrow(new TypeError(message));
  });

  test.each([
    ["custom", emu.custom(emu.ok), 1],
    ["mapN", emu.mapN(S, Number), 1],
    ["to,", S.to(1), 1],
    ["andThen with", S.andThen(() => S), "x"],
    ["andThen, after", S.andThen(emu.succeed(1)), 1],
    ["orElse", I.orElse(() => S), "x"],
    ["assign", object({}).assign("b", () => S), { b: "x" }],
  ])("%s", (step, inner, value) => {
    expect(() => field(inner, value)).toThrow(new RegExp(`^emu: ${step}.* at .a has no way back`));
    expect(field(inner, undefined)).toBe("");
  });

  test("a lazy that throws is not taken for a bad value", () => {
    expect(() => field(emu.lazy(boom), "x")).toThrow("boom");
  });
});

describe("a hostile value", () => {
  const tree = recursive((self) => object({ n: S, kids: list(self) }));

  test("a getter that throws costs only its key", () => {
    const row = Object.defineProperty({ b: "x" }, "a", { get: boom, enumerable: true });
    expect(draft(object({ a: S, b: S }), row)).toBe("b=x");
  });

  test("a circle ends where it closes", () => {
    const node = { n: "x", kids: [] };
    node.kids.push(node);
    expect(draft(tree, node)).toBe("n=x&kids[0]=");
  });

  test("levels that no form has are left out", () => {
    const chain = recursive((self) => object({ n: S, next: self.optional() }));
    const query = toParams(
      chain,
      nested(50_000, undefined, (next) => ({ n: "x", next })),
      { draft: true },
    );
    expect([...query]).toHaveLength(32);
    expect(emu.params(chain).run(query).ok).toBe(true);
  });

  test("a billion shared values, or holes, come to an end", () => {
    expect(
      field(
        emu.raw,
        nested(30, {}, (inner) => [inner, inner]),
      ),
    ).toBe("");
    expect(field(list(S), new Array(2 ** 32 - 1))).toMatch(/^a\[0\]=&/);
  });

  test("branches that all recurse take each object once", () => {
    const reply = recursive((self) => oneOf(object({ to: self, likes: I }), object({ to: self, pin: S })));
    expect(
      draft(
        reply,
        nested(30, { pin: "x" }, (to) => ({ to })),
      ),
    ).toBe(`${"to.".repeat(30)}pin=x`);
  });

  test("__proto__ is a key like any other", () => {
    expect(field(emu.record(S, emu.raw), JSON.parse('{"__proto__":{"b":"x"}}'))).toBe("a.__proto__.b=x");
  });
});

test("the option must be a boolean, and false is strict", () => {
  expect(() => field(S, "", { draft: "yes" })).toThrow(/the option draft/);
  expect(() => field(S, "", { draft: false })).toThrow(emu.DecodeError);
});
