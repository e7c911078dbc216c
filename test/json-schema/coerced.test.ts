import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { DRAFTS, openApiErrors, schemaOf, TARGETS, validatorOf } from "./validators.ts";

const text = { type: "string" };
const limits = [emu.min(1), emu.max(100)];

test.each(TARGETS)("%s: a coerced number has its limits and its default", (target) => {
  for (const [type, decoder] of Object.entries({ number: emu.asNumber, integer: emu.asInteger }))
    expect(schemaOf(decoder.check(...limits).default(25), "input", target)).toEqual({
      anyOf: [{ type, minimum: 1, maximum: 100 }, text],
      default: 25,
    });
});

test("an open bound is a flag in OpenAPI 3.0", async () => {
  const price = emu.asNumber.check(emu.gt(0), emu.multipleOf(0.5));
  expect(schemaOf(price, "input", "openapi-3.0").anyOf).toEqual([
    { type: "number", minimum: 0, exclusiveMinimum: true, multipleOf: 0.5 },
    text,
  ]);
  expect(await openApiErrors(price)).toBeUndefined();
});

test.each([
  ["a default", emu.asNumber.default(25).check(...limits)],
  ["several checks", emu.asInteger.check(emu.min(1)).mapError("No").check(emu.max(100))],
  ["nullable", emu.asNumber.check(...limits).nullable()],
  ["lazy", emu.lazy(() => emu.asNumber).check(...limits)],
  ["a pipe", emu.asNumber.pipe(emu.integer.check(...limits))],
  ["a pipe to another", emu.asNumber.pipe(emu.asInteger).check(...limits)],
  ["a union", emu.oneOf(emu.match(0), emu.asNumber).check(...limits)],
])("the limits hold on numbers, and not on text, with %s", (_name, decoder) => {
  for (const target of DRAFTS) {
    const takes = validatorOf(decoder, "input", target);
    for (const input of [0, 1, 1.5, 100, 101, "50", null, true]) expect(takes(input)).toBe(decoder.accepts(input));
  }
});

test("limits on another value than the input are left out", () => {
  const doubled = emu.asNumber.map((number) => number * 2);
  expect(schemaOf(doubled.check(emu.min(10)).default(10))).toEqual({ anyOf: [{ type: "number" }, text] });
  const numbers = emu.array(emu.asNumber).pipe(emu.array(emu.number.check(emu.min(1))));
  expect(validatorOf(numbers, "input", "draft-07")(["2"])).toBe(true);
  expect(validatorOf(emu.asString.check(emu.minLength(2)), "input", "draft-07")(10)).toBe(true);
});

test.each([
  [emu.asNumber.optional().default(25), 25],
  [emu.asNumber.or(emu.match("auto")).default("auto"), "auto"],
  [emu.asBoolean.default(false), false],
  [emu.strToInt.default(1), undefined],
])("a default is shown where it is an input too: %#", (decoder, shown) => {
  expect(schemaOf(decoder).default).toBe(shown);
});
