import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { consumerFolder, ROOT } from "../support/consumer.ts";
import { namesListedIn } from "../support/docs/names.ts";

const file = join(consumerFolder(), "main.ts").replaceAll("\\", "/");
const HEADER = `import * as emu from "emu-decode";
const { at, combine, fromKey, mapN, match, number, object, string, strToInt } = emu;\n`;

let source = "";
const service = ts.createLanguageService({
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Preserve, lib: ["lib.es2022.d.ts"], types: [] }),
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? source : ""),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? source : (ts.sys.readFile(name) ?? "")),
  getCurrentDirectory: ts.sys.getCurrentDirectory,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: ts.sys.fileExists,
  readFile: ts.sys.readFile,
});

/** What an editor shows for the last place where `word` stands in `code`. */
function hover(code: string, word: string) {
  source = HEADER + code;
  const info = service.getQuickInfoAtPosition(file, source.lastIndexOf(word), 1000);
  const text = ts.displayPartsToString(info?.displayParts).replace(/\s+/g, " ").replaceAll("emu.", "");
  return { text: text.replaceAll("; }", " }"), documentation: ts.displayPartsToString(info?.documentation) };
}

function complaints(code: string): string[] {
  source = HEADER + code;
  return service
    .getSemanticDiagnostics(file)
    .flatMap(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n").split("\n"));
}

describe("a hover", () => {
  test.each([
    [
      'mapN(at("a", "b", string), at("a", "c", strToInt.default(1)), (b, c) => b + c)',
      "Decoder<string, { a: { b: string; c?: string | undefined } }>",
    ],
    [
      'combine({ id: fromKey("ID", strToInt), note: at("x", "y", string.optional()) })',
      "Decoder<{ id: number; note?: string | undefined }, { ID: string; x: { y?: string | undefined } }>",
    ],
    [
      'emu.succeed({}).assign("a", fromKey("x", number)).assign("b", fromKey("y", string))',
      "Decoder<{ a: number; b: string }, { x: number; y: string }>",
    ],
    ['fromKey("v", number).andThen(() => object({ w: strToInt }))', "Decoder<{ w: number }, { v: number; w: string }>"],
    ['match("a", "b").default("a").check(emu.nonEmpty())', 'OptionalDecoder<"a" | "b", "a" | "b" | undefined>'],
    ["emu.raw.check((value) => value instanceof Date)", "Decoder<Date, any>"],
    ['string.nullable().brand<"Id">()', 'Decoder<(string & Brand<"Id">) | null, string | null>'],
    [
      "object({ a: string.optional(), b: object({ c: strToInt }) }).runOrThrow({})",
      "{ a?: string | undefined; b: { c: number } }",
    ],
    ["emu.partial(emu.pick(object({ a: strToInt, b: string }), 'a')).runOrThrow({})", "{ a?: number | undefined }"],
    ["emu.looseObject({ a: strToInt }).runOrThrow({})", "{ [x: string]: unknown; a: number }"],
  ])("on %s shows plain types", (expression, shown) => {
    expect(hover(`const it = ${expression}; it;`, "it").text).toBe(`const it: ${shown}`);
  });

  test("on Infer and InferInput shows the objects", () => {
    const code = `const d = object({ page: strToInt.default(1), q: string });
      type Out = emu.Infer<typeof d>; type In = emu.InferInput<typeof d>;`;
    expect(hover(code, "Out =").text).toBe("type Out = { page: number; q: string }");
    expect(hover(code, "In =").text).toBe("type In = { page?: string | undefined; q: string }");
  });

  test.each(["string", "string.optional()", "object({})"])("on a method of %s shows its documentation", (decoder) => {
    expect(hover(`${decoder}.map(String)`, "map").documentation).toMatch(/^Changes the output\./);
  });
});

describe("the compiler's message", () => {
  test.each([
    ["mapN(string, strToInt, () => 1)", "a callback with one parameter for each decoder"],
    ["mapN(string, strToInt, (text) => text)", "a callback with one parameter for each decoder"],
    [
      "mapN(string, strToInt, (text, n, extra) => text)",
      "Target signature provides too few arguments. Expected 3 or more, but got 2.",
    ],
    ["string.check(emu.min(1))", "Type 'string' is not assignable to type 'number | bigint'."],
    ["number.check(emu.minLength(1))", "Type 'number' is not assignable to type 'string | readonly unknown[]'."],
    ["string.check(async () => true)", "Type 'Promise<boolean>' is not assignable to type"],
    ['strToInt.default("1")', `Argument of type '"1"' is not assignable to parameter of type 'number | `],
    ['emu.pick(object({ a: string }), "b")', `Argument of type '"b"' is not assignable to parameter of type '"a"'.`],
    ["const d: emu.Decoder<{ a: number }> = object({ a: string })", `The types of '"~output".a' are incompatible`],
    ["string.or(null)", "Argument of type 'null' is not assignable"],
    ["emu.string()", "This expression is not callable."],
  ])("for %s is short and names the cause", (mistake, cause) => {
    const lines = complaints(mistake);
    expect(lines.join("\n")).toContain(cause);
    expect(lines.length).toBeLessThanOrEqual(5);
  });
});

describe("the first line of the compiler's message", () => {
  const helpers = namesListedIn(readFileSync(join(ROOT, "src/entries/inferred.ts"), "utf8"));
  const internal = new RegExp(`\\b(${[...helpers, "NoInfer", "Methods", "NoCall"].join("|")})\\b`);

  test.each([
    ["string.check(emu.min(1))", "'Check<number | bigint>' is not assignable to parameter of type 'Check<string> |"],
    ["string.check(emu.email)", "=> Check<string>' is not assignable to parameter of type 'Check<string> |"],
    ["string.check(async () => true)", "'() => Promise<boolean>' is not assignable"],
    ["mapN(string, strToInt, (text) => text)", "a callback with one parameter for each decoder"],
    ["mapN(string, strToInt, (a: number, b: number) => a + b)", "values_0: string, values_1: number"],
    ['emu.pick(object({ a: string }), "b")', `'"b"' is not assignable to parameter of type '"a"'`],
    ['emu.pick(object({ a: string }).optional(), "a")', "to parameter of type 'ObjectDecoder<"],
    ['strToInt.default("1")', `'"1"' is not assignable to parameter of type 'number | `],
    ["emu.array(object({ a: string })).default([{ a: 1 }])", "Type 'number' is not assignable to type 'string'"],
    ["object({ a: string.optional })", "Type '() => OptionalDecoder<"],
    ["emu.string()", "This expression is not callable."],
  ])("for %s says what is wanted, and names no helper type", (mistake, cause) => {
    const [first] = complaints(mistake);
    expect(first).toContain(cause);
    expect(first).not.toMatch(internal);
    expect(first.length).toBeLessThan(220);
  });
});

test.each(["emu.email()", '{} as { readonly "~standard": object }'])("%s in a shape names its repair", (wrong) => {
  expect(complaints(`object({ a: ${wrong} });`)[0]).toContain("string.check(email()) for a check, and from(schema)");
});
