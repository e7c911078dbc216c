import * as emu from "emu-decode";
import { toJsonSchema } from "emu-decode/json-schema";
import { expect, test } from "vitest";

const DATE_TIME = { type: "string", format: "date-time" };
const page = emu.strToInt.check(emu.min(1), emu.max(50));
const written = (decoder, io) => toJsonSchema(decoder, { target: "openapi-3.0", view: "parameters", io });

test.each([
  [page.default(20), { type: "integer", minimum: 1, maximum: 50, default: 20 }],
  [page.catch(1), { type: "integer", minimum: 1, maximum: 50, default: 1 }],
  [emu.trimmed.pipe(page), { type: "integer", minimum: 1, maximum: 50 }],
  [emu.asNumber.default(() => 1), { type: "number" }],
  [emu.strToFloat.map(Math.round).check(emu.min(1)).default(5), { type: "number" }],
  [emu.trimmed.check(emu.maxLength(3)), { type: "string", maxLength: 3 }],
  [emu.strToBigInt, { type: "integer" }],
  [emu.strToFloatIn("de"), { type: "string" }],
  [emu.checkbox, { type: "boolean", default: false }],
  [emu.list(emu.flag).check(emu.maxLength(2)), { type: "array", items: { type: "boolean" }, maxItems: 2 }],
  [emu.strToDate.default(new Date(0)), { ...DATE_TIME, default: "1970-01-01T00:00:00.000Z" }],
])("a field is described by what it parses to: %#", (decoder, schema) => {
  expect(written(decoder)).toEqual(schema);
});

test("a date in the output is described as its JSON", () => {
  for (const decoder of [emu.date, emu.strToDate, emu.asDate.default(new Date(0))])
    expect(written(decoder, "output")).toEqual(DATE_TIME);
});

test("an unknown view is a TypeError", () => {
  expect(() => toJsonSchema(emu.string, { view: "query" })).toThrow(TypeError);
});
