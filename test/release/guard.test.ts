// released.tgz is the last release, as `npm pack` made it. exports.json and consumer/ say what it promised.
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { copyFromRoot, node, pack, ROOT, run, scratchFolder, writeFiles } from "../support/consumer.ts";
import { surfaceOf } from "./surface.ts";

const read = (path: string) => readFileSync(join(import.meta.dirname, path), "utf8");
const promised: Record<string, { values: string[]; types: string[] }> = JSON.parse(read("exports.json"));
const scratch = scratchFolder();
let current: string;

beforeAll(() => {
  current = pack(join(scratch, "packed")).tarball;
});

function projectWith(tarball: string, name: string): string {
  const project = join(scratch, name);
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: ["node"], outDir: "out" };
  writeFiles(project, {
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, rootDir: "src" }, include: ["src"] }),
    "node_modules/emu-decode/.keep": "",
  });
  run(join(project, "node_modules/emu-decode"), "tar", "-xzf", tarball, "--strip-components=1");
  copyFromRoot(["node_modules/@standard-schema/spec"], project);
  symlinkSync(join(ROOT, "node_modules/@types"), join(project, "node_modules/@types"), "junction");
  cpSync(join(import.meta.dirname, "consumer"), join(project, "src"), { recursive: true });
  return project;
}

function lostExports(project: string): string[] {
  const surface = surfaceOf(project);
  return Object.entries(promised).flatMap(([entry, { values, types }]) => {
    if (!surface[entry]) return [entry];
    const wanted = { import: values, require: values, declared: [...values, ...types] };
    return Object.entries(wanted).flatMap(([way, names]) =>
      names.filter((name) => !surface[entry][way].includes(name)).map((name) => `${name} of ${entry} (${way})`),
    );
  });
}

function runConsumer(project: string): string {
  return node(project, join(ROOT, "test/node_modules/typescript7/bin/tsc")) + node(project, "out/main.js");
}

describe.each([
  ["the release", () => join(import.meta.dirname, "released.tgz")],
  ["the packed package", () => current],
])("%s", (name, tarball) => {
  let project: string;
  beforeAll(() => {
    project = projectWith(tarball(), name.replaceAll(" ", "-"));
  });

  test("has every released export", () => {
    expect(lostExports(project)).toEqual([]);
  });

  test("compiles and runs the released program", () => {
    expect(runConsumer(project)).toBe("");
  });
});

test("the released program uses every released name", () => {
  const files = readdirSync(join(import.meta.dirname, "consumer"));
  const words = new Set(files.flatMap((file) => read(`consumer/${file}`).match(/\w+/g)));
  const names = Object.values(promised).flatMap(({ values, types }) => [...values, ...types]);
  expect(names.filter((name) => !words.has(name))).toEqual([]);
});

describe("the guard fails when", () => {
  function damaged(name: string, files: RegExp, text: RegExp, replacement: string): string {
    const project = projectWith(current, name);
    const dist = join(project, "node_modules/emu-decode/dist");
    for (const file of readdirSync(dist).filter((each) => files.test(each))) {
      writeFileSync(join(dist, file), readFileSync(join(dist, file), "utf8").replace(text, replacement));
    }
    return project;
  }

  test("an export is removed", () => {
    const project = damaged("export", /^node\.js$/, /(?<=^export \{.*) fromKeyOrNil,/m, "");
    expect(lostExports(project)).toEqual(["fromKeyOrNil of emu-decode (import)"]);
    expect(() => runConsumer(project)).toThrow("fromKeyOrNil is not a function");
  });

  test("a type is removed", () => {
    const project = damaged("type", /^index\.d\.cts$/, /(?<=^export \{.*) (type )?ParamsOptions,/m, "");
    expect(lostExports(project)).toEqual(["ParamsOptions of emu-decode (declared)"]);
  });

  test("an issue loses a field", () => {
    const project = damaged("field", /\.js$/, /\bcolumn\n/, "col: column\n");
    expect(() => runConsumer(project)).toThrow("column: 2");
  });

  test("Issue gains a member", () => {
    const project = damaged("member", /\.d\.cts$/, /type TextFormat =/, '$& "ulid" |');
    expect(() => runConsumer(project)).toThrow("german.ts");
  });
});
