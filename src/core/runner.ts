import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Issue } from "./issue.ts";
import type { Node } from "./node.ts";
import { mergeOptions, type Options } from "./options.ts";
import { groupPending, listTasks } from "./pending.ts";
import { recover } from "./recursion.ts";
import { report, reportAfter } from "./report.ts";
import { FAILED, type Run, startRun } from "./run.ts";
import { writeSchema } from "./schema/writer.ts";
import type { StandardProps } from "./types.ts";

export type Verdict = { value: unknown; issues?: undefined } | { issues: Issue[] };
export type Validate = (input: unknown, call?: StandardSchemaV1.Options) => Verdict | Promise<Verdict>;

interface Compiled {
  /** Stands in for the node. */
  readonly root: Node;
  /** A whole run under the built-in options, for a decoder that can neither recurse nor wait. */
  readonly validate: Validate | undefined;
}

/** Returns `undefined` to leave the node to the interpreter. `general` serves the calls that bring options. */
export type Compiler = (node: Node, general: Validate) => Compiled | undefined;

/** What a node needs only once it is run in its own right. */
export interface Runner {
  runs: number;
  compiled: Compiled | undefined;
  standard: StandardProps<unknown, unknown> | undefined;
}

let compiler: Compiler | undefined;
let runsBeforeCompiling = 0;

export function installCompiler(next: Compiler | undefined, runs: number): void {
  compiler = next;
  runsBeforeCompiling = runs;
}

function runnerOf(node: Node): Runner {
  node.runner ??= { runs: 0, compiled: undefined, standard: undefined };
  return node.runner;
}

function validator(node: Node): Validate {
  return (input, call) => execute(node, input, call?.libraryOptions as Options | undefined, true);
}

function warmUp(node: Node, runner: Runner, compile: Compiler): void {
  if (runner.runs++ < runsBeforeCompiling) return;
  runner.compiled = compile(node, validator(node)) ?? { root: node, validate: undefined };
  if (runner.standard && runner.compiled.validate && node.options?.compile !== false) {
    // Spares frameworks a call. A detached `validate`, or a frozen one, still gets there through `execute`.
    Reflect.set(runner.standard, "validate", runner.compiled.validate);
  }
}

/** Runs a node from the top. The result is a promise only if an async check is pending. */
export function execute(
  node: Node,
  input: unknown,
  given: Options | undefined,
  mayWait: boolean,
): Verdict | Promise<Verdict> {
  const options = mergeOptions(node.options, given);
  let root = node;
  if (compiler !== undefined && options?.compile !== false) {
    const runner = runnerOf(node);
    if (runner.compiled === undefined) warmUp(node, runner, compiler);
    if (runner.compiled?.validate !== undefined && given === undefined) return runner.compiled.validate(input);
    root = runner.compiled?.root ?? node;
  }
  const run = startRun(options);
  try {
    const value = root.decode(root, input, run);
    return value !== FAILED && run.pending === undefined ? { value } : conclude(value, run, options, mayWait);
  } catch (error) {
    return conclude(recover(error, run), run, options, mayWait);
  }
}

function conclude(
  value: unknown,
  run: Run,
  options: Options | undefined,
  mayWait: boolean,
): Verdict | Promise<Verdict> {
  const failure = value === FAILED ? run.failure : undefined;
  const isFull = failure !== undefined && failure.count >= run.limit;
  const pending = run.pending && !isFull ? groupPending(run, undefined, value === FAILED) : undefined;
  if (pending === undefined) return { issues: report(run.failure, run.limit, options) };
  if (!mayWait) throw new TypeError("emu: this decoder has an async check; use runAsync");
  return reportAfter(listTasks(pending), failure, run.limit, options).then((issues) =>
    issues.length > 0 ? { issues } : { value },
  );
}

export function standardOf(node: Node): StandardProps<unknown, unknown> {
  const runner = runnerOf(node);
  runner.standard ??= {
    version: 1,
    vendor: "emu",
    validate: validator(node),
    jsonSchema: {
      input: (options) => writeSchema(node, "input", options?.target),
      output: (options) => writeSchema(node, "output", options?.target),
    },
  };
  return runner.standard;
}
