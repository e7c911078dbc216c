// Holds every workload for one library, in one process, and times one of them each time that it is asked.
import assert from "node:assert";
import { once } from "node:events";
import { timerOf } from "./timing.js";
import { workloads } from "./workloads.js";

const [name] = process.argv.slice(2);
const asked = once(process, "message");
const {
  schemas,
  jobs = {},
  takes = () => true,
  entryOf = (schema) => schema["~standard"],
} = await import(`./libraries/${name}.js`);

/** emu's outputs, made in another process so that they leave no trace in this one. */
const [expected] = await asked;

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

const entered = Object.entries(workloads).filter(
  ([, each]) => schemas[each.schema] && (each.job ? jobs[each.job] : takes(each)),
);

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
const timers = Object.fromEntries(prepared.map(({ key, step, inputs }) => [key, timerOf(step, inputs)]));
for (const timer of Object.values(timers)) timer.warmUp(15);

process.on("message", ({ key, warmUp, milliseconds }) => {
  timers[key].warmUp(warmUp);
  process.send(timers[key].time(milliseconds));
});
process.send(Object.keys(timers));
