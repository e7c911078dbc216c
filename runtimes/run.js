// Runs one suite against the packed package on every runtime. Arguments select by name: `node run.js bun deno`.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { chromium } from "./launch/chromium.js";
import { command, workerd } from "./launch/processes.js";
import { setUpProject } from "./launch/project.js";
import { reactNative } from "./launch/react-native.js";

/**
 * @typedef {{ name: string, error?: string }} Outcome
 * @typedef {{ entry: string, compiler: string, violations?: string[] }} Facts
 * @typedef {Facts & { outcomes: Outcome[] }} Report
 * @typedef {[name: string, launch: (project: string) => Promise<Report>, expected: Facts]} Target
 */

const COMPILED = { entry: "node.js", compiler: "used" };
const INTERPRETED = { entry: "index.js", compiler: "absent" };
const REFUSED = { compiler: "refused once" };

/** @type {Target[]} */
const TARGETS = [
  ["Node 20", command("node20"), COMPILED],
  ["Node 24", command("node24"), COMPILED],
  // The ESM and the CommonJS copy each try once.
  [
    "Node 24, code generation off",
    command("node24", "--disallow-code-generation-from-strings"),
    { ...COMPILED, compiler: "refused 2 times" },
  ],
  ["Bun", command("bun", "--no-install"), COMPILED],
  ["Deno", command("deno", "run", "--no-remote", "--allow-read"), COMPILED],
  ["workerd", workerd({ optsIn: false }), INTERPRETED],
  ["workerd, compiler imported", workerd({ optsIn: true }), { ...INTERPRETED, ...REFUSED }],
  ["workerd, hot at start-up", workerd({ optsIn: true, host: "start-up.js" }), { compiler: "used" }],
  ["Chromium, strict CSP", chromium({ optsIn: false, isStrict: true }), { ...INTERPRETED, violations: [] }],
  // The control: the same page and policy do report an attempt to generate code.
  [
    "Chromium, strict CSP, compiler imported",
    chromium({ optsIn: true, isStrict: true }),
    { ...INTERPRETED, ...REFUSED, violations: ["trusted-types-sink"] },
  ],
  ["Chromium, compiler imported", chromium({ optsIn: true, isStrict: false }), { ...INTERPRETED, compiler: "used" }],
  ["React Native, on Hermes", reactNative, { entry: "native.js", compiler: "absent" }],
];

/**
 * The suite's outcomes, and one more for each fact that is expected of the runtime.
 * @param {Target} target
 * @param {string} project
 * @returns {Promise<Outcome[]>}
 */
async function outcomesOf([, launch, expected], project) {
  try {
    const report = await launch(project);
    const facts = Object.entries(expected).map(([name, wanted]) => {
      const got = Reflect.get(report, name);
      const error = `got ${JSON.stringify(got)}, wanted ${JSON.stringify(wanted)}`;
      return isDeepStrictEqual(got, wanted) ? { name } : { name, error };
    });
    return [...report.outcomes, ...facts];
  } catch (error) {
    return [{ name: "the suite runs to its end", error: String(error) }];
  }
}

const words = process.argv.slice(2).map((word) => word.toLowerCase());
const chosen = TARGETS.filter(
  ([name]) => words.length === 0 || words.some((word) => name.toLowerCase().includes(word)),
);
const project = realpathSync(mkdtempSync(join(tmpdir(), "emu-runtimes-")));
let passed = 0;
let failed = 0;
try {
  setUpProject(project);
  for (const target of chosen) {
    const outcomes = await outcomesOf(target, project);
    const failures = outcomes.filter(({ error }) => error !== undefined);
    const passes = outcomes.length - failures.length;
    console.log(`${failures.length === 0 ? "ok  " : "FAIL"} ${target[0]} (${passes} of ${outcomes.length})`);
    for (const { name, error } of failures) console.log(`       ${name}: ${error}`);
    passed += passes;
    failed += failures.length;
  }
} finally {
  rmSync(project, { recursive: true });
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
