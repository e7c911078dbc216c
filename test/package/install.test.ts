import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { beforeAll, describe, expect, test } from "vitest";
import { copyOfCheckout, node, pack, ROOT, run, scratchFolder, writeFiles } from "../support/consumer.ts";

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

describe("the packed file", () => {
  let tarball: string;
  let paths: string[];

  beforeAll(() => {
    ({ tarball, paths } = pack(join(scratch, "packed")));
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
  const repository = copyOfCheckout(join(scratch, "repository"));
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
