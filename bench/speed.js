import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { serialize } from "node:v8";
import { jobs, schemas } from "./libraries/emu.js";
import { workloads } from "./workloads.js";

/** @typedef {Record<string, Record<string, number>>} Times Nanoseconds a call, by library and workload. */

export const LIBRARIES = {
  emu: "emu",
  zod: "Zod",
  "zod-compile": "z.compile",
  valibot: "Valibot",
  valita: "Valita",
  sury: "Sury",
  arktype: "ArkType",
  conform: "Conform",
};

const WORKER = fileURLToPath(new URL("worker.js", import.meta.url));
const FLAGS = { generated: [], interpreted: ["--disallow-code-generation-from-strings"] };

function expectedOutputs() {
  const outputs = Object.entries(workloads).map(([key, { schema, mode, job, inputs }]) => {
    const decoder = schemas[schema]();
    return [
      key,
      mode === "invalid" ? [] : inputs().map(job ? jobs[job](decoder) : (input) => decoder.runOrThrow(input)),
    ];
  });
  return serialize(Object.fromEntries(outputs));
}

/** @type {(mode: keyof typeof FLAGS, library: string, milliseconds: number, expected: Buffer) => Record<string, number> | undefined} */
function runWorker(mode, library, milliseconds, expected) {
  const command = [...FLAGS[mode], WORKER, library, `${milliseconds}`];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { input: expected, encoding: "utf8" });
  if (status === 0) return JSON.parse(stdout);
  if (mode === "interpreted" && library !== "emu" && /code generation from strings/i.test(stderr)) return undefined;
  throw new Error(`${library} failed:\n${stderr}`);
}

/**
 * Each pass starts one fresh process for each library in turn. A figure is that of the fastest pass: a shared
 * machine has slow spells, and a median would fall inside them for one library and outside for the next.
 * @param {{ passes: number, milliseconds: number, libraries?: string[] }} settings
 * @returns {{ generated: Times, interpreted: Times }}
 */
export function measureSpeed({ passes, milliseconds, libraries = Object.keys(LIBRARIES) }) {
  const expected = expectedOutputs();
  // Without code generation, `z.compile` is plain Zod.
  const entrants = Object.keys(FLAGS).flatMap((mode) =>
    libraries
      .filter((library) => mode === "generated" || library !== "zod-compile")
      .map((library) => ({ mode, library, runs: [] })),
  );
  for (let pass = 1; pass <= passes; pass++) {
    console.error(`pass ${pass} of ${passes}`);
    for (const { mode, library, runs } of entrants) runs.push(runWorker(mode, library, milliseconds, expected));
  }
  const times = { generated: {}, interpreted: {} };
  for (const { mode, library, runs } of entrants.filter(({ runs }) => runs[0])) {
    times[mode][library] = Object.fromEntries(
      Object.keys(runs[0]).map((key) => [key, Math.min(...runs.map((run) => run[key]))]),
    );
  }
  return times;
}
