import { join } from "node:path";
import { type BuildOptions, buildSync } from "esbuild";
import { Rolldown } from "tsdown";
import { describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { consumerFolder, node, writeFiles } from "../support/consumer.ts";

const consumer = consumerFolder();

function bundle(contents: string, options: BuildOptions = {}): string {
  const stdin = { contents, resolveDir: consumer, loader: "ts" } as const;
  return buildSync({ stdin, bundle: true, format: "esm", minify: true, write: false, logLevel: "error", ...options })
    .outputFiles[0].text;
}

describe("tree shaking", () => {
  test.each([
    'import type { Decoder, Infer } from "emu-decode"; export type Out = Infer<Decoder<1>>;',
    'import * as emu from "emu-decode"; export type Out = emu.Infer<typeof emu.string>;',
    'import "emu-decode";',
  ])("leaves nothing of %s", (code) => {
    expect(bundle(code)).toBe("");
  });

  test("keeps no more than the one function that is used", () => {
    expect(bundle('export { ok } from "emu-decode";').length).toBeLessThan(80);
  });

  test("leaves the writer out of a bundle that uses no decoder", () => {
    expect(bundle('export { DecodeError, explain, fieldErrors } from "emu-decode";')).not.toContain("json-schema.org");
    expect(bundle('export { string } from "emu-decode";')).toContain("json-schema.org");
  });

  /** Text that only the named export brings along. */
  const TRACES = {
    json: "application/json",
    strToDateIn: "DateTimeFormat",
    params: "maxEntries",
    mapOf: '"mapOf"',
    tuple: '"tuple"',
    uuid: '"uuid"',
  };
  const SIGN_IN = "export default emu.object({ email: emu.string.check(emu.email()), stay: emu.boolean.optional() });";

  test.each(Object.entries(TRACES))("drops %s unless it is used", (name, trace) => {
    const code = `import * as emu from "emu-decode"; ${SIGN_IN}`;
    expect(bundle(code)).not.toContain(trace);
    expect(bundle(`${code} export const used = emu.${name};`)).toContain(trace);
  });

  // esbuild keeps all of a namespace that is exported again, so this one takes another bundler.
  test("drops as much from the emu namespace", async () => {
    const sizeWith = async (clause: string) => {
      writeFiles(consumer, { "entry.js": `import ${clause} from "emu-decode"; ${SIGN_IN}` });
      const build = await Rolldown.rolldown({ input: join(consumer, "entry.js"), platform: "browser" });
      return (await build.generate({ minify: true })).output[0].code.length;
    };
    expect(await sizeWith("{ emu }")).toBe(await sizeWith("* as emu"));
  });
});

describe("explain", () => {
  const ISSUES = 'const issues = forms.params(forms.at("a", "b", forms.strToInt)).run("a[b]=x").issues;';
  const printed = (code: string, options?: BuildOptions) => {
    writeFiles(consumer, { "explained.js": bundle(code, options) });
    return node(consumer, "explained.js");
  };

  test("brings no form parser, and still follows a path into JSON text", () => {
    const code = `import { explain } from "emu-decode"; console.log(explain([{ message: "no", path: ["a"] }], '{"a":1}'));`;
    expect(bundle(code)).not.toContain("maxEntries");
    expect(printed(code)).toBe("Error at .a: no\n  value: 1");
  });

  // With conditions given, esbuild leaves out `module`, so `require` gets the CommonJS copy.
  test.each([
    'import * as forms from "emu-decode/lite"; import { explain } from "emu-decode";',
    'const forms = require("emu-decode"); import { explain } from "emu-decode";',
    'import * as forms from "emu-decode"; const { explain } = require("emu-decode");',
  ])("looks into a form in a bundle of %s", (imports) => {
    const code = `${imports} ${ISSUES} console.log(explain(issues, "a[b]=x"));`;
    expect(printed(code, { conditions: [] })).toMatch(/value: "x"$/);
  });

  test.each(["require", "await import"])("loaded by %s, looks into a form before any params is made", (load) => {
    const script = `(async () => console.log((${load}("emu-decode/lite")).explain([{ message: "no", path: ["a"] }], "a=x")))()`;
    expect(node(consumer, "-e", script)).toBe('Error at .a: no\n  value: "x"');
  });
});

test.each([
  [[]],
  [["module"]],
  [["node"]],
  [["node", "module"]],
  [["browser"]],
  [["browser", "node"]],
  [["workerd", "node"]],
  [["edge-light", "node", "module"]],
])("under the conditions %j, all entries reach one copy", (conditions) => {
  const entries = Object.keys(manifest.exports).filter((path) => path !== "./package.json");
  const code = entries.map((path, n) => `export * as e${n} from "emu-decode${path.slice(1).replace("*", "en")}";`);
  const stdin = { contents: code.join("\n"), resolveDir: consumer };
  const { metafile } = buildSync({
    stdin,
    bundle: true,
    platform: "neutral",
    conditions,
    external: Object.keys(manifest.peerDependencies),
    metafile: true,
    write: false,
  });
  const files = Object.keys(metafile.inputs).filter((file) => file.includes("emu-decode/dist/"));
  const areChunks = conditions.join() === "node";
  expect(new Set(files.map((file) => !file.includes("/dist/modules/")))).toEqual(new Set([areChunks]));
});

describe.each([
  ["import", 'export * from "emu-decode"; export * from "emu-decode/model";', 'import "emu-decode/compile";'],
  ["require", 'require("emu-decode"); require("emu-decode/model");', 'require("emu-decode/compile");'],
])("code generation in a bundle made through %s", (_how, everything, optIn) => {
  const GENERATES_CODE = /\b(Function|eval)\(/;
  const under = (conditions: string[], code: string) => bundle(code, { platform: "neutral", conditions });

  // Bundlers for these targets may set `node` as well, for their Node compatibility.
  test.each([[[]], [["browser"]], [["workerd"]], [["edge-light"]], [["workerd", "node"]], [["edge-light", "node"]]])(
    "is absent under the conditions %j, until it is asked for",
    (conditions) => {
      expect(under(conditions, everything)).not.toMatch(GENERATES_CODE);
      expect(under(conditions, optIn + everything)).toMatch(GENERATES_CODE);
    },
  );

  test("is present under node", () => {
    expect(under(["node"], everything)).toMatch(GENERATES_CODE);
  });
});
