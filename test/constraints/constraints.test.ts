import * as emu from "emu-decode";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DISGUISES } from "../support/disguise.ts";

const { string: S, strToInt: I, strToFloat: F, gt, list, lt, max, min, minLength, multipleOf, object } = emu;
const required = true;
const of = (decoder) => ({ ...emu.constraints(decoder) });

test.each([
  [S.check(minLength(2), emu.maxLength(5)), { required, minLength: 2, maxLength: 5 }],
  [emu.trimmed.check(emu.length(3)).optional(), { minLength: 3, maxLength: 3 }],
  [emu.upperCased.check(minLength(2)), { required }],
  [I.check(gt(0.5), lt(10)), { required, step: 1, min: 1, max: 9 }],
  [I.check(min(3), multipleOf(5)).default(5), { step: 5, min: 5 }],
  [F.check(gt(0)).nullable(), { step: "any", min: 0 }],
  [F.check(min(0.05), multipleOf(0.01)), { required, step: 0.01, min: 0.05 }],
  [F.check(min(0.05), multipleOf(0.1)), { required, step: "any", min: 0.05 }],
  [emu.blank.or(I.check(min(1))), { step: 1, min: 1 }],
  [I.check(min(5)).or(F.check(min(1))), { required, step: "any", min: 1 }],
  [I.check(min(5)).or(emu.match("auto")), { required, step: "any" }],
  [I.check(min(5)).catch(5), { step: "any" }],
  [F.map((euros) => euros * 100).check(min(50)), { required, step: "any" }],
  [emu.trimmed.check(emu.maxLength(3)).pipe(I.check(min(1))), { required, maxLength: 3, step: 1, min: 1 }],
  [I.pipe(emu.number.check(max(9))), { required, step: 1, max: 9 }],
  [emu.strToDate.check(min(new Date("2025-01-02T10:00Z"))), { required, min: "2025-01-02" }],
  [
    emu.strToDateIn("Europe/Oslo").check(max(new Date("2025-01-02T10:00Z"))),
    { required, step: "any", max: "2025-01-02T11:00" },
  ],
  [S.check(emu.isoDate(), max(new Date("2025-01-02"))), { required, max: "2025-01-02" }],
  [emu.file.check(emu.mimeType(["image/*", ".pdf"])), { required, accept: "image/*,.pdf" }],
  [emu.checkbox, {}],
  [emu.match("on"), { required }],
  [emu.regexp(/^\d{4}$/), { required, pattern: "^\\d{4}$" }],
  [emu.regexp(/^a$|^(b|c)$/), { required, pattern: "^a$|^(b|c)$" }],
  [emu.regexp(/^\p{L}.$/u), { required, pattern: "^\\p{L}.$" }],
  [emu.regexp(/^[\w-]+$/), { required, pattern: "^[\\w\\-]+$" }],
  [emu.regexp(/^[a&&b[]$/u), { required, pattern: "^[a\\&\\&b\\[]$" }],
  [emu.regexp(/^a$/).optional(), { pattern: "^a$|^\\s+$" }],
  [emu.trimmed.check(emu.pattern(/^a$/)), { required }],
  ...[/a/, /^a|b$/, /^a\$/, /^a$/i, /^..$/].map((pattern) => [emu.regexp(pattern), { required }]),
])("a field: %#", (field, attributes) => {
  expect(of(object({ a: field }))).toStrictEqual({ a: attributes });
});

test("names are those of fieldErrors, with [] for any index", () => {
  const form = emu.combine({
    city: emu.at("address", "city", S),
    rest: object({
      items: list(object({ qty: I, note: S.optional() })),
      range: emu.tuple(S, S.optional()),
      photos: list(emu.file),
    }),
  });
  expect(of(emu.formData(form))).toStrictEqual({
    "address.city": { required },
    "items[].qty": { required, step: 1 },
    "items[].note": {},
    "range[0]": { required },
    "range[1]": {},
    photos: { multiple: true },
    "photos[]": {},
  });
});

test("nothing is required where the form may pass with a blank", () => {
  const row = object({ n: S.check(minLength(2)) });
  const form = object({
    a: row.optional(),
    b: list(row, { skipBlank: true }),
    c: list(row, { skipInvalid: true }),
    d: list(row.optional()),
  });
  expect(of(form)).toStrictEqual({
    "a.n": { minLength: 2 },
    "b[].n": { minLength: 2 },
    "c[].n": {},
    "d[].n": { minLength: 2 },
  });
  expect(of(emu.params(row, { blank: "keep" }))).toStrictEqual({ n: { minLength: 2 } });
});

test("a field that only some branches read may hold anything", () => {
  const pay = emu.oneOf(object({ by: emu.match("card"), no: I.check(min(1)) }), object({ by: emu.match("cash") }));
  expect(of(pay)).toStrictEqual({ by: { required }, no: { step: "any" } });
});

test("a recursive form is followed once", () => {
  const node = object({ name: S, children: list(emu.lazy(() => node)) });
  expect(Object.keys(of(node))).toEqual(["name", "children[].name"]);
});

test("without dots, names are in brackets, as toParams writes them", () => {
  const form = emu.params(object({ a: object({ b: S }) }), { dots: false });
  expect(Object.keys(of(form))).toEqual(["a[b]"]);
  expect([...emu.toParams(form, { a: { b: "x" } }).keys()]).toEqual(["a[b]"]);
});

test.each(Object.entries(DISGUISES))("%s hides no limit", (_name, disguise) => {
  const name = disguise(emu.trimmed).pipe(disguise(S.check(emu.maxLength(5))));
  const qty = disguise(emu.blank).or(disguise(I).check(min(1)));
  expect(of(object({ name, qty }))).toStrictEqual({ name: { required, maxLength: 5 }, qty: { step: 1, min: 1 } });
});

test("decoders with too many names are refused, and a wide union is not", () => {
  const all = Array.from({ length: 10 }, () =>
    object(Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`k${n}`, emu.lazy(() => all[n])]))),
  );
  expect(() => emu.constraints(all[0])).toThrow(/^emu: constraints met more than 200000 decoders/);
  const wide = Array.from({ length: 20_000 }, (_, n) => object({ type: emu.match(`t${n}`), [`k${n}`]: S }));
  expect(Object.keys(of(emu.oneOf(...wide)))).toHaveLength(20_001);
});

test("a pattern is spelled for the v flag", () => {
  expect(of(object({ a: emu.regexp(/^[a-z0-9-]+$/) })).a.pattern).toBe("^[a-z0-9\\-]+$");
});

test("a pattern passes what its expression passes", () => {
  const signs = [..."az09-_&!.^$()[{}|/+,@~` "];
  const member = fc.constantFrom(...signs, "-", "-", "\\w", "\\d", "\\]", "\\-", "\\_", "\\&", "\\x41", "\\\\");
  let spelled = 0;
  const property = fc.property(fc.array(member, { minLength: 1, maxLength: 5 }), (members) => {
    let expression: RegExp;
    try {
      expression = new RegExp(`^\\@?[x${members.join("")}]$`);
    } catch {
      return;
    }
    const browsers = new RegExp(`^(?:${of(object({ a: emu.regexp(expression) })).a.pattern})$`, "v");
    spelled++;
    for (let code = 32; code < 127; code++)
      expect(browsers.test(String.fromCharCode(code)), `${expression}`).toBe(
        expression.test(String.fromCharCode(code)),
      );
  });
  fc.assert(property, { seed: 2, numRuns: 600, includeErrorInReport: true });
  expect(spelled).toBeGreaterThan(300);
});
