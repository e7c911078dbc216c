import * as emu from "emu-decode";
import fc from "fast-check";
import { expect, test } from "vitest";
import { faultsOf, issuesOf } from "../support/results.ts";

const anything = emu.json(emu.raw);

test.each(['{"a":[1]}', '\ufeff{"a":[1]}', '\r\n{ "a" :\t[1.0] }\r\n'])("parses %j", (text) => {
  expect(anything.runOrThrow(text)).toEqual({ a: [1] });
});

test("paths lead into the text", () => {
  const form = emu.params(emu.object({ ids: emu.json(emu.array(emu.integer)) }));
  expect(faultsOf(form, 'ids=[1,"2"]')).toEqual(["type at ids.1"]);
});

test.each([
  ["{", 1, 2],
  ["\ufeff{'secret':1}", 1, 2],
  ["secret", 1, 1],
  ["// secret\n1", 1, 1],
  ["[1,]", 1, 4],
  ["[1 2]", 1, 4],
  ["[01]", 1, 3],
  ["[[], {}, [{}]}", 1, 14],
  ["{} {}", 1, 4],
  ['{"a" 1}', 1, 6],
  ['{\r\n  "a": [true, -1.5e3],\r\n}\r\n', 3, 1],
  ['{\n  "ü\\"\\u00fc": NaN\n}', 2, 16],
  ['"C:\\Users"', 1, 4],
  ['"two\nlines"', 1, 5],
])("says where %j goes wrong, and quotes none of it", (text, line, column) => {
  const message = `expected valid JSON, but it goes wrong at line ${line}, column ${column}`;
  expect(issuesOf(anything, text)).toEqual([
    { code: "format", format: "json", reason: "syntax", line, column, message, path: [] },
  ]);
});

test("follows any valid JSON up to the fault", () => {
  const property = fc.property(fc.jsonValue({ stringUnit: "binary" }), (value) => {
    const lines = `${JSON.stringify(value, null, 2)}!`.split("\n");
    expect(issuesOf(anything, lines.join("\n"))).toMatchObject([{ line: lines.length, column: lines.at(-1).length }]);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

test.each(["", " \n", "\ufeff"])("says that %j is empty", (text) => {
  expect(issuesOf(anything, text)).toMatchObject([{ reason: "empty", message: expect.stringContaining("empty") }]);
});

test.each([
  ["UTF-16LE", Buffer.from("{}", "utf16le").toString()],
  ["UTF-16BE", Buffer.from("{}", "utf16le").swap16().toString()],
  ["UTF-16 with a mark", Buffer.from("\ufeff{}", "utf16le").toString()],
  ["UTF-8 with a mark, as Latin-1", Buffer.from("\ufeff{}").toString("latin1")],
])("names the encoding as the cause for %s", (_, text) => {
  expect(issuesOf(anything, text)).toMatchObject([{ reason: "encoding", message: expect.stringContaining("UTF-8") }]);
});

test.each([{}, 1, undefined, Buffer.from("1")])("refuses %o, which is no string", (input) => {
  expect(faultsOf(anything, input)).toEqual(["type"]);
});

test("__proto__ is an own key", () => {
  expect(Object.keys(anything.runOrThrow('{"__proto__":{"x":1}}'))).toEqual(["__proto__"]);
});

test("an error of the inner decoder's callback is not taken for bad JSON", () => {
  const broken = emu.json(emu.string.map((text) => JSON.parse(text)));
  expect(() => broken.run('"{"')).toThrow(SyntaxError);
});

test.each(["[", '{"a":', "1", "\n", '"\\'])("finishes on a megabyte of %j", (piece) => {
  expect(faultsOf(anything, `${piece.repeat(1_000_000 / piece.length)}x`)).toEqual(["format"]);
});

test("deep text is too deep for a recursive decoder", () => {
  const nest = emu.lazy(() => emu.array(nest));
  expect(issuesOf(emu.json(nest), "[".repeat(100_000) + "]".repeat(100_000))).toMatchObject([{ code: "too_deep" }]);
});

test("the schema is text going in, and the decoder's coming out", () => {
  const { input, output } = emu.json(emu.boolean)["~standard"].jsonSchema;
  expect(input({ target: "draft-07" })).toMatchObject({ type: "string", contentMediaType: "application/json" });
  expect(output({ target: "draft-07" })).toMatchObject({ type: "boolean" });
});
