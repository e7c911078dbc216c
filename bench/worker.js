// Runs every workload for one library, in one process, and prints the times as JSON.
import assert from "node:assert";
import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { measure } from "./timing.js";
import { workloads } from "./workloads.js";

const [name, milliseconds] = process.argv.slice(2);
const { schemas, jobs = {}, entryOf = (schema) => schema["~standard"] } = await import(`./libraries/${name}.js`);

/** emu's outputs, made in another process so that they leave no trace in this one. */
const expected = deserialize(readFileSync(0));

/** A peer may keep unknown keys, or set an absent one to `undefined`, but must hold all that emu gives. */
function assertHolds(actual, wanted) {
  if (typeof wanted !== "object" || wanted === null) assert.strictEqual(actual, wanted);
  else for (const key of Object.keys(wanted)) assertHolds(actual[key], wanted[key]);
}

function readIssues(result) {
  let read = result.message?.length ?? 0;
  for (const issue of result.issues) read += (issue.message?.length ?? 0) + (issue.path?.length ?? 0);
  return read;
}

function checkVerdicts(key, entry, inputs) {
  for (const [index, input] of inputs.entries()) {
    const result = entry.validate(input);
    if (workloads[key].mode === "invalid") assert.ok(readIssues(result) > 0, `${name} passed bad input`);
    else assertHolds(result.value, expected[key][index]);
  }
  assert.ok(entry.validate({ unrelated: 1 }).issues, `${name} passed bad input in ${key}`);
}

function prepareJob(key, step, inputs) {
  for (const [index, input] of inputs.entries()) assertHolds(step(input), expected[key][index]);
  if (workloads[key].job === "guard") assert.strictEqual(step({ unrelated: 1 }), false);
  return { key, inputs, step };
}

const entered = Object.entries(workloads).filter(([, { schema, job }]) => schemas[schema] && (!job || jobs[job]));

const prepared = entered.map(([key, { schema, mode, job, inputs: load }]) => {
  const define = schemas[schema];
  if (job) return prepareJob(key, jobs[job](define()), load());
  const entry = entryOf(define());
  const inputs = load();
  checkVerdicts(key, entry, inputs);
  if (mode === "cold") return { key, inputs, step: (input) => entryOf(define()).validate(input) };
  return {
    key,
    inputs,
    step: mode === "invalid" ? (input) => readIssues(entry.validate(input)) : (input) => entry.validate(input),
  };
});

// A first, short round shows the library every workload before any is timed, as in a real server.
for (const { step, inputs } of prepared) measure(step, inputs, milliseconds / 8);
console.log(
  JSON.stringify(
    Object.fromEntries(prepared.map(({ key, step, inputs }) => [key, measure(step, inputs, Number(milliseconds))])),
  ),
);
