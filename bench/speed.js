import { fork } from "node:child_process";
import { fileURLToPath } from "node:url";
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
  return Object.fromEntries(outputs);
}

/** They never count as the best peer. */
export const YARDSTICKS = { released: "Released", "by-hand": "By hand" };

/** These need code generation. Without it, `z.compile` is plain Zod. */
const GENERATING = ["sury", "zod-compile", "by-hand"];

/** After this many turns at a workload, a quick run goes on without the peers that take twice as long as the best. */
const OPENING_TURNS = 1;

/** @type {(mode: keyof typeof FLAGS, library: string, expected: object) => Promise<{ library: string, keys: string[], ask: Function, stop: Function }>} */
async function startWorker(mode, library, expected) {
  const child = fork(WORKER, [library], { execArgv: FLAGS[mode], serialization: "advanced" });
  const ask = (question) =>
    new Promise((resolve, reject) => {
      child.removeAllListeners("exit").once("exit", () => reject(new Error(`${library} failed`)));
      child.once("message", resolve).send(question);
    });
  return { library, keys: await ask(expected), ask, stop: () => child.removeAllListeners("exit").kill() };
}

/** @type {(workers: { library: string }[], timeOf: (worker: object) => number) => object[]} */
function withoutSlowPeers(workers, timeOf) {
  const isPeer = ({ library }) => library !== "emu" && !(library in YARDSTICKS);
  // ArkType does not always count, so it must not push out the next best.
  const best = Math.min(...workers.filter((worker) => isPeer(worker) && worker.library !== "arktype").map(timeOf));
  return workers.filter((worker) => !isPeer(worker) || timeOf(worker) < best * 2);
}

/**
 * Each pass starts one fresh process for each library, and they take short turns at each workload. A figure is that of
 * the fastest turn: a shared machine has slow spells, and a median would fall inside them for one library and outside
 * for the next.
 * @param {{ passes: number, turns?: number, warmUp?: number, libraries?: string[], modes?: string[], keys?: string[], dropsSlowPeers?: boolean }} settings
 * @returns {Promise<{ generated: Times, interpreted: Times }>}
 */
export async function measureSpeed(settings) {
  const { passes, turns = 10, warmUp = 100, dropsSlowPeers = false } = settings;
  const { libraries = Object.keys(LIBRARIES), modes = Object.keys(FLAGS), keys = Object.keys(workloads) } = settings;
  const expected = expectedOutputs();
  const times = { generated: {}, interpreted: {} };
  for (let pass = 1; pass <= passes; pass++) {
    if (passes > 1) console.error(`pass ${pass} of ${passes}`);
    for (const mode of modes) {
      const entrants = libraries.filter((library) => mode === "generated" || !GENERATING.includes(library));
      const workers = await Promise.all(entrants.map((library) => startWorker(mode, library, expected)));
      for (const library of entrants) times[mode][library] ??= {};
      const running = Object.fromEntries(
        keys.map((key) => [key, workers.filter((worker) => worker.keys.includes(key))]),
      );
      for (let turn = 0; turn < turns; turn++) {
        for (const key of keys) {
          const timeOf = ({ library }) => times[mode][library][key] ?? Number.POSITIVE_INFINITY;
          if (dropsSlowPeers && turn === OPENING_TURNS) running[key] = withoutSlowPeers(running[key], timeOf);
          for (const worker of running[key]) {
            const time = await worker.ask({ key, warmUp: turn === 0 ? warmUp : 0, milliseconds: 8 });
            times[mode][worker.library][key] = Math.min(timeOf(worker), time);
          }
        }
      }
      for (const worker of workers) worker.stop();
    }
  }
  return times;
}
