import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { beforeAll, describe, expect, test } from "vitest";
import { copyFromRoot, node, ROOT, run, scratchFolder, writeFiles } from "../support/consumer.ts";

const WIND = `
const direction = emu.match("N").to([0, -1])
  .or(emu.match("E").to([-1, 0]))
  .or(emu.match("S").to([0, 1]))
  .or(emu.match("W").to([1, 0]));
const wind = emu.mapN(
  emu.fromKey("direction", direction),
  emu.fromKey("speed", emu.strToFloat),
  ([x, y], speed) => [x * speed, y * speed],
);
console.log(JSON.stringify(wind.runOrThrow({ direction: "W", speed: "4.5" })));
`;

const PROGRAMS = {
  "namespace.mjs": `import * as emu from "emu-decode";${WIND}`,
  "named.mjs": `import { emu } from "emu-decode";${WIND}`,
  "whole.cjs": `const emu = require("emu-decode");${WIND}`,
  "named.cjs": `const { emu } = require("emu-decode");${WIND}`,
};

const scratch = scratchFolder();

/** Installs the package in a new project, and gives what each program prints there. */
function installAndRun(name: string, source: string): string[] {
  const project = join(scratch, name);
  writeFiles(project, { "package.json": "{}", ...PROGRAMS });
  run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  return Object.keys(PROGRAMS).map((program) => node(project, program));
}

const WINDS = Object.keys(PROGRAMS).map(() => "[4.5,0]");

/** What a fresh clone would hold, were the working files committed. */
function copyOfCheckout(name: string): string {
  const listed = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  const folder = join(scratch, name);
  copyFromRoot(
    listed.filter((path) => path !== "" && existsSync(join(ROOT, path))),
    folder,
  );
  return folder;
}

describe("the packed file", () => {
  let tarball: string;
  let paths: string[];

  beforeAll(() => {
    // Packed from a copy, because other tests are reading dist/. Some versions of npm run `prepare` whatever they are told.
    const folder = copyOfCheckout("packed");
    copyFromRoot(["dist"], folder);
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
    const [packed] = Object.values<{ filename: string; files: { path: string }[] }>(
      JSON.parse(run(folder, "npm", "pack", "--json")),
    );
    tarball = join(folder, packed.filename);
    paths = packed.files.map(({ path }) => path);
  });

  test("holds the build and nothing else", () => {
    expect(paths.filter((path) => !path.startsWith("dist/")).sort()).toEqual(["LICENSE", "README.md", "package.json"]);
  });

  test("draws no remark from publint", async () => {
    const { messages } = await publint({
      pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
      strict: true,
    });
    expect(messages).toEqual([]);
  });

  test("has the right types under every module resolution", () => {
    const attw = join(ROOT, "test/node_modules/@arethetypeswrong/cli/dist/index.js");
    expect(node(scratch, attw, tarball, "--no-definitely-typed", "--no-color")).toContain("No problems found");
  });

  test("runs the wind example through import and require", () => {
    expect(installAndRun("from-tarball", tarball)).toEqual(WINDS);
  });
});

test("a git URL builds on install, and runs the wind example through import and require", () => {
  const repository = copyOfCheckout("repository");
  const git = (...args: string[]) => run(repository, "git", ...args);
  git("init", "--quiet");
  git("add", ".");
  git(
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "-qm",
    "Copy",
  );
  expect(existsSync(join(repository, "dist"))).toBe(false);
  expect(installAndRun("from-git", `git+${pathToFileURL(repository)}`)).toEqual(WINDS);
});
