import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { consumerFolder, copyFromRoot, node, ROOT, writeFiles } from "../support/consumer.ts";

const consumer = consumerFolder();
const fixture = (name: string) => readFileSync(join(ROOT, "test/package/consumer", name), "utf8");

const SETTINGS = {
  "with DOM types": { lib: ["es2022", "dom"] },
  "with exact optional properties and no DOM types": { lib: ["es2022"], exactOptionalPropertyTypes: true },
};

const cases = ["typescript5", "typescript", "typescript7"].flatMap((compiler) =>
  Object.entries(SETTINGS).map(([title, settings], index) => ({
    compiler,
    title,
    settings,
    name: `${compiler}-${index}`,
  })),
);

test.each(cases)("$compiler writes declarations that lose nothing, $title", ({ compiler, settings, name }) => {
  const folder = join(consumer, name);
  const compile = (include: string[], options: object) => {
    const common = { strict: true, module: "nodenext", target: "es2022", types: [], skipLibCheck: false };
    const compilerOptions = { ...common, skipDefaultLibCheck: true, ...settings, ...options };
    writeFiles(folder, { "tsconfig.json": JSON.stringify({ compilerOptions, include }) });
    return node(folder, join(ROOT, "test/node_modules", compiler, "bin/tsc"));
  };
  for (const type of ["module", "commonjs"]) {
    const manifest = { "package.json": JSON.stringify({ type }) };
    const sources = { "decoders.ts": fixture("decoders.ts"), "helpers.ts": fixture("helpers.ts") };
    writeFiles(join(folder, "src", type), { ...manifest, ...sources });
    writeFiles(join(folder, "out", type), { ...manifest, "downstream.ts": fixture("downstream.ts") });
  }

  expect(compile(["src"], { declaration: true, emitDeclarationOnly: true, rootDir: "src", outDir: "out" })).toBe("");
  for (const file of ["module/decoders", "module/helpers", "commonjs/decoders", "commonjs/helpers"]) {
    expect(readFileSync(join(folder, "out", `${file}.d.ts`), "utf8")).not.toMatch(/node_modules|\/dist\/|elided/);
  }
  expect(compile(["out"], { noEmit: true })).toBe("");
});

test("the types of the ESM and CommonJS copies mix", () => {
  const folder = join(consumer, "mixed");
  writeFiles(folder, {
    "shared.cts": `import * as emu from "emu-decode";
      export const id = emu.strToInt.brand<"Id">().optional();
      export const positive = emu.min(1);
      export const point = emu.object({ x: emu.strToInt }).nullable();`,
    "main.mts": `import * as emu from "emu-decode";
      import { id, point, positive } from "./shared.cjs";
      export const row: emu.Decoder<{ id?: number & emu.Brand<"Id">; n: number }> =
        emu.object({ id, n: emu.number.check(positive) });
      export const same: emu.Decoder<number | undefined, string | undefined> = id;
      export const place: emu.Decoder<{ x: number } | null, { x: string } | null> = point;`,
  });
  const tsc = join(ROOT, "test/node_modules/typescript7/bin/tsc");
  expect(node(folder, tsc, "--strict", "--module", "nodenext", "--noEmit", "main.mts")).toBe("");
});

// With `types` pointing at a `.d.cts`, tsd takes that file for the test and passes without opening test-d/.
test("tsd, as package.json sets it up, can fail", () => {
  const folder = join(consumer, "tsd");
  copyFromRoot(["dist", "package.json"], folder);
  writeFiles(folder, { "test-d/wrong.test-d.ts": 'import { string } from "emu-decode"; string.noSuchMethod();' });
  expect(() => node(folder, join(ROOT, "node_modules/tsd/dist/cli.js"))).toThrow(/noSuchMethod/);
});
