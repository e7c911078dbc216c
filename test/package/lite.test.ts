import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { consumerFolder, node, writeFiles } from "../support/consumer.ts";

const consumer = consumerFolder();

const TYPE_OF = `const typeOf = (decoder) => {
  try { return decoder["~standard"].jsonSchema.input({ target: "draft-07" }).type; } catch (error) { return String(error); }
};`;

const evaluate = (body: string, ...flags: string[]) =>
  node(consumer, ...flags, "-e", `(async () => { ${TYPE_OF} ${body} })()`);

function bundled(code: string): string {
  writeFiles(consumer, { "main.js": TYPE_OF + code });
  buildSync({
    entryPoints: [join(consumer, "main.js")],
    outfile: join(consumer, "out.js"),
    bundle: true,
    minify: true,
  });
  return node(consumer, "out.js");
}

const REFUSAL = 'TypeError: emu: emu-decode/lite writes no JSON Schema until you import "emu-decode/json-schema"';

describe.each(["require", "await import"])("loaded by %s", (load) => {
  test("lite has the names of the main entry", () => {
    const [main, lite] = ["emu-decode", "emu-decode/lite"].map((entry) =>
      evaluate(
        `const all = ${load}("${entry}"); console.log(Object.keys(all).sort().join(), Object.keys(all.emu).length);`,
      ),
    );
    expect(lite).toBe(main);
  });

  test("lite names the import that it needs for JSON Schema", () => {
    expect(evaluate(`console.log(typeOf((${load}("emu-decode/lite")).string));`)).toBe(REFUSAL);
  });

  test.each(["require", "await import"])("lite describes itself after %s of the writer", (loadWriter) => {
    const body = `const { string } = ${load}("emu-decode/lite"); const { toJsonSchema } = ${loadWriter}("emu-decode/json-schema");
      console.log(typeOf(string), toJsonSchema(string).type);`;
    expect(evaluate(body)).toBe("string string");
  });

  test.each(["node", "browser"])(
    "the main entry needs no further import under %s, and takes lite's decoders",
    (host) => {
      const body = `const [emu, lite] = [${load}("emu-decode"), require("emu-decode/lite")];
      const mixed = lite.array(emu.array(lite.strToInt));
      console.log(typeOf(emu.string), typeOf(mixed), mixed.runOrThrow([["1"]]));`;
      expect(evaluate(body, `--conditions=${host}`)).toBe("string array [ [ 1 ] ]");
    },
  );
});

test.each([
  ['import { string } from "emu-decode";', "string"],
  ['import { emu } from "emu-decode"; const { string } = emu;', "string"],
  ['import { string } from "emu-decode/lite";', REFUSAL],
  ['import { string } from "emu-decode/lite"; import "emu-decode/json-schema";', "string"],
])("a minified bundle of %s", (imports, printed) => {
  expect(bundled(`${imports} console.log(typeOf(string));`)).toBe(printed);
});

test("no part of the writer is in a bundle of everything else", () => {
  const contents = 'export * from "emu-decode/lite"; export * from "emu-decode/model";';
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: consumer },
    bundle: true,
    format: "esm",
    write: false,
  }).outputFiles;
  expect(text).toContain("strictObject");
  expect(text).not.toMatch(/json-schema\.org|additionalProperties/);
});
