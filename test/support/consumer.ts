import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** npm tells its scripts where their project is, which would send an npm that they start back to the checkout. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => name !== "npm_config_local_prefix"));

/** Runs a command, and gives what it printed. Throws with all of its output if it fails. */
export function run(folder: string, command: string, ...args: string[]): string {
  const shell = process.platform === "win32" && command === "npm";
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd: folder, env, shell, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")}\n${error ?? stdout + stderr}`);
  return stdout.trim();
}

export const node = (folder: string, ...args: string[]) => run(folder, process.execPath, ...args);

/** A folder outside the checkout, removed when the test file is done. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "emu-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export function copyFromRoot(paths: string[], folder: string): void {
  for (const path of paths) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
}

/** A project that has the built package among its dependencies, put there without npm. */
export function consumerFolder(): string {
  const folder = scratchFolder();
  copyFromRoot(["dist", "package.json"], join(folder, "node_modules/emu-decode"));
  copyFromRoot(["node_modules/@standard-schema/spec"], folder);
  return folder;
}

/** What a fresh clone would hold, were the working files committed. */
export function copyOfCheckout(folder: string): string {
  const listed = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  copyFromRoot(
    listed.filter((path) => path !== "" && existsSync(join(ROOT, path))),
    folder,
  );
  return folder;
}

/** Packs a copy, because other tests are reading dist/. Some versions of npm run `prepare` whatever they are told. */
export function pack(folder: string): { tarball: string; paths: string[] } {
  copyFromRoot(["dist"], copyOfCheckout(folder));
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  const [packed] = Object.values<{ filename: string; files: { path: string }[] }>(
    JSON.parse(run(folder, "npm", "pack", "--json")),
  );
  return { tarball: join(folder, packed.filename), paths: packed.files.map(({ path }) => path) };
}
