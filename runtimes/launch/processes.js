import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, local } from "./project.js";

/** @import { Report } from "../run.js" */

const BINARIES = { node20: "bin/node", node24: "bin/node", bun: "bin/bun", deno: "deno", workerd: "bin/workerd" };

/** Far from UTC, and off the full hour, so that a date read in the machine's own zone shows. */
export const TIME_ZONE = "Pacific/Chatham";
export const TIMEOUT = 180_000;

/** @param {keyof typeof BINARIES} runtime */
export function binaryOf(runtime) {
  const platform = `${process.platform}-${process.arch}`;
  const binary = local(`node_modules/${runtime}-${platform}/${BINARIES[runtime]}`);
  if (!existsSync(binary)) throw new Error(`runtimes/package.json installed no ${runtime} for ${platform}`);
  return binary;
}

/**
 * Runs a program in the project, and gives what it prints.
 * @param {string} project
 * @param {string} binary
 * @param {string[]} words
 */
export function execute(project, binary, words) {
  const offline = { DENO_NO_UPDATE_CHECK: "1", DENO_DIR: join(project, ".deno"), DO_NOT_TRACK: "1" };
  const env = { ...process.env, ...offline, TZ: TIME_ZONE };
  const options = { cwd: project, env, timeout: TIMEOUT };
  return execFileSync(binary, words, { ...options, encoding: "utf8", stdio: "pipe" });
}

/** @type {(project: string, runtime: keyof typeof BINARIES, words: string[]) => Report} */
const launch = (project, runtime, words) => JSON.parse(execute(project, binaryOf(runtime), words));

/**
 * @param {keyof typeof BINARIES} runtime
 * @param {string[]} flags
 * @returns {(project: string) => Promise<Report>}
 */
export function command(runtime, ...flags) {
  return async (project) => launch(project, runtime, [...flags, "hosts/command.js"]);
}

/**
 * Bundles with the conditions that Wrangler uses.
 * @param {{ optsIn: boolean, host?: string }} options
 * @returns {(project: string) => Promise<Report>}
 */
export function workerd({ optsIn, host = "worker.js" }) {
  return async (project) => {
    const conditions = ["workerd", "worker", "browser"];
    const { code, entry } = await bundle(project, host, optsIn, { platform: "neutral", conditions });
    writeFileSync(join(project, "hosts/worker.bundle.js"), code);
    return { ...launch(project, "workerd", ["test", "hosts/worker.capnp"]), entry };
  };
}
