import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { node, pack, ROOT, scratchFolder, writeFiles } from "../support/consumer.ts";
import { archiveOf, install, RELEASES } from "./releases.ts";
import { type Export, lostExports, surfaceOf } from "./surface.ts";

const scratch = scratchFolder();
const upTo = (release: string) => RELEASES.slice(0, RELEASES.indexOf(release) + 1);

function projectWith(archive: string, name: string, programs: string[]): string {
  const project = install(archive, join(scratch, name.replace(/\W/g, "-")));
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: ["node"], outDir: "out" };
  writeFiles(project, {
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, rootDir: "src" }, include: ["src"] }),
  });
  symlinkSync(join(ROOT, "node_modules/@types"), join(project, "node_modules/@types"), "junction");
  for (const each of programs) cpSync(join(import.meta.dirname, each), join(project, "src", each), { recursive: true });
  return project;
}

function runPrograms(project: string): string {
  const complaints = node(project, join(ROOT, "test/node_modules/typescript7/bin/tsc"));
  return (
    complaints + readdirSync(join(project, "out")).reduce((all, each) => all + node(project, `out/${each}/main.js`), "")
  );
}

const released: Record<string, { project: string; surface: Export[] }> = {};

beforeAll(() => {
  for (const release of RELEASES) {
    const project = projectWith(archiveOf(release), release, upTo(release));
    released[release] = { project, surface: surfaceOf(project) };
  }
});

describe("the packed package", () => {
  let project: string;
  beforeAll(() => {
    project = projectWith(pack(join(scratch, "packed")).tarball, "current", RELEASES);
  });

  test.each(RELEASES)("has every export of %s", (release) => {
    expect(lostExports(released[release].surface, project)).toEqual([]);
  });

  test("compiles and runs the released programs", () => {
    expect(runPrograms(project)).toBe("");
  });
});

describe.each(RELEASES)("the programs up to %s", (release) => {
  test("compile and run against that release", () => {
    expect(runPrograms(released[release].project)).toBe("");
  });

  test("use every entry and every name that is for direct use", () => {
    const text = upTo(release)
      .map((each) => join(import.meta.dirname, each))
      .flatMap((folder) => readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8")))
      .join("\n");
    const words = new Set(text.replace(/\/\/ .*|\/\*\*.*/g, "").match(/\w+/g));
    const { surface } = released[release];
    // The types that only serve inference are those that the namespace leaves out.
    const withNamespace = new Set(surface.filter(({ name }) => name === "emu").map(({ entry }) => entry));
    const direct = surface.filter(({ entry, name }) => !withNamespace.has(entry) || name.startsWith("emu."));
    expect(direct.length).toBeGreaterThan(0);
    const unused = direct.filter(
      ({ entry, name }) => !text.includes(`"${entry}"`) || !words.has(name.replace("emu.", "")),
    );
    expect(unused).toEqual([]);
  });
});

// The damage is done to an archive, whose text no later change to the build can move.
describe("the guard fails when", () => {
  function damaged(name: string, files: RegExp, text: RegExp | string, replacement: string): string {
    const project = projectWith(archiveOf("fff2a99"), name, upTo("fff2a99"));
    const dist = join(project, "node_modules/emu-decode/dist");
    for (const file of readdirSync(dist, { recursive: true, encoding: "utf8" }).filter((each) => files.test(each))) {
      writeFileSync(join(dist, file), readFileSync(join(dist, file), "utf8").replace(text, replacement));
    }
    return project;
  }

  test.each([
    [
      "an export",
      /^api\.js$/,
      /(?<=^export \{.*) fromKeyOrNil,/m,
      "fromKeyOrNil of emu-decode/lite (import in browser)",
    ],
    ["a type", /^index\.d\.cts$/, /(?<=^export \{.*) (type )?Flat,/m, "Flat of emu-decode (declared for .mts)"],
    ["a pack's export", /ko\.cjs$/, /^exports\.sentences.*/m, "sentences of emu-decode/locales/ko (require in node)"],
  ])("%s is removed", (name, files, text, lost) => {
    expect(lostExports(released.fff2a99.surface, damaged(name, files, text, ""))).toContain(lost);
  });

  const [CODE, TYPES] = [/\.js$/, /\.d\.cts$/];
  test.each([
    ["an issue loses a field", CODE, /\bcolumn\n/, "col: column\n", "column: 2"],
    ["an option has no effect", CODE, /(?<=\.)omitDefaults\b/g, "other", "page=1"],
    [
      "a function reads the index that map gives it",
      CODE,
      "function setOf(member) {",
      "$& if (arguments[1] === 1) return member;",
      "point-free.js",
    ],
    ["Issue gains a member", TYPES, "type TextFormat =", '$& "ulid" |', "german.ts"],
    ["Issue loses an optional field", TYPES, "hint?: string;", "", "issues.ts"],
    ["an option is removed", TYPES, /readonly concurrency\?.*/, "", "options.ts"],
    ["an overload is removed", TYPES, /declare function unique\(message.*/, "", "checks.ts"],
    ["an Input type widens", TYPES, "asNumber: Decoder<number, number", "$& | null", "decoders.ts"],
    ["a parameter is added", TYPES, /(?<=function structuredOutput.*)\):/, ", options?: { a?: 1 }):", "point-free.ts"],
    ["Sentences loses an entry", TYPES, "readonly resend: string;", "", "locales.ts"],
    ["Sentences gains a required entry", TYPES, "readonly resend: string;", "$& readonly other: string;", "locales.ts"],
  ])("%s", (name, files, text, replacement, complaint) => {
    const project = damaged(name, files, text, replacement);
    expect(() => runPrograms(project)).toThrow(complaint);
  });
});
