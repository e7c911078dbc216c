import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** @param {string} path from runtimes/ */
export const local = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/**
 * Makes an empty folder a user's project: the packed package, installed, beside a copy of the suite.
 * @param {string} project
 */
export function setUpProject(project) {
  /** @param {string[]} words */
  const npm = (...words) => execFileSync("npm", [...words, "--ignore-scripts"], { cwd: project });
  writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
  npm("pack", local(".."), "--loglevel=error");
  const tarball = readdirSync(project).find((name) => name.endsWith(".tgz"));
  npm("install", `./${tarball}`, "--prefer-offline", "--no-audit", "--no-fund");
  for (const folder of ["suite", "hosts"]) cpSync(local(folder), join(project, folder), { recursive: true });
}

/**
 * Bundles a host, and tells which of the package's entries the export conditions chose.
 * @param {string} project
 * @param {string} host
 * @param {boolean} optsIn whether the program also has `import "emu-decode/compile"`
 * @param {import("esbuild").BuildOptions} options
 * @returns {Promise<{ code: string, entry: string }>}
 */
export async function bundle(project, host, optsIn, options) {
  const { outputFiles, metafile } = await build({
    ...options,
    absWorkingDir: project,
    entryPoints: [`hosts/${host}`],
    inject: optsIn ? ["hosts/opt-in.js"] : [],
    bundle: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  const entry = metafile.inputs["suite/core.js"]?.imports.find(({ original }) => original === "emu-decode");
  return { code: outputFiles.map((file) => file.text).join(""), entry: basename(entry?.path ?? "") };
}
