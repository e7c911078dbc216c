// The packed package in the layouts that real installs have.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { node, pack, ROOT, run, scratchFolder, writeFiles } from "../support/consumer.ts";

const scratch = scratchFolder();
const project = join(scratch, "project");
const tsc = (...args: string[]) =>
  node(
    project,
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--skipLibCheck",
    "--module",
    "nodenext",
    ...args,
  );

beforeAll(() => {
  const packed = join(scratch, "packed");
  const { tarball } = pack(packed);
  const manifest = JSON.parse(readFileSync(join(packed, "package.json"), "utf8"));
  writeFiles(packed, { "package.json": JSON.stringify({ ...manifest, version: "9.0.0" }) });
  run(packed, "npm", "pack", "--silent");
  cpSync(join(ROOT, "node_modules/@standard-schema/spec"), join(scratch, "spec"), { recursive: true });
  const dependencies = { "emu-decode": `file:${tarball}`, other: `file:${join(packed, "emu-decode-9.0.0.tgz")}` };
  const pnpm = { overrides: { "@standard-schema/spec": `file:${join(scratch, "spec")}` } };
  writeFiles(project, { "package.json": JSON.stringify({ type: "module", dependencies, pnpm }) });
  const store = ["--store-dir", join(scratch, "store")];
  node(project, join(ROOT, "test/node_modules/pnpm/bin/pnpm.cjs"), "install", "--offline", ...store);
});

test("under pnpm, declarations can name the Standard Schema side", () => {
  writeFiles(project, {
    "standard.ts": `import { strToInt } from "emu-decode";
      export const standard = strToInt["~standard"];
      export const verdict = standard.validate("1");
      export const { jsonSchema } = standard;`,
  });
  expect(tsc("--declaration", "--emitDeclarationOnly", "standard.ts")).toBe("");
  expect(readFileSync(join(project, "standard.d.ts"), "utf8")).not.toContain("node_modules");
});

test("a decoder of another installed version fits, at little cost", () => {
  writeFiles(project, {
    "versions.ts": `import * as emu from "emu-decode";
      import * as other from "other";
      export const id: emu.Decoder<number, string> = other.strToInt;
      export const row: emu.Decoder<{ n?: number }> = emu.object({ n: other.strToInt.optional() });
      // @ts-expect-error
      export const wrong: emu.Decoder<string> = other.strToInt;`,
  });
  const [, count] = /Instantiations: +(\d+)/.exec(tsc("--noEmit", "--extendedDiagnostics", "versions.ts"));
  expect(Number(count)).toBeLessThan(50_000);
});

test("a browser bundle with a CommonJS file holds one copy", () => {
  writeFiles(project, { "legacy.cjs": 'exports.id = require("emu-decode").strToInt;' });
  const contents = 'import "emu-decode/compile"; export * from "emu-decode"; export { id } from "./legacy.cjs";';
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: project },
    bundle: true,
    format: "esm",
    write: false,
  });
  expect(outputFiles[0].text.match(/is nested too deeply/g)).toHaveLength(1);
});
