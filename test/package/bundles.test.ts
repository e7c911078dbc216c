import { join } from "node:path";
import { type BuildOptions, buildSync } from "esbuild";
import { Rolldown } from "tsdown";
import { describe, expect, test } from "vitest";
import { consumerFolder, writeFiles } from "../support/consumer.ts";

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
