import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Issue } from "../issues/issue.ts";
import { report, reportWithLate } from "../issues/report.ts";
import type { Node } from "../nodes/node.ts";
import { FAILED } from "../nodes/trial.ts";
import { recover } from "./depth.ts";
import { mergeOptions, type Options } from "./options.ts";
import { takePending } from "./pending.ts";
import { type Run, startRun } from "./run.ts";
import { settle } from "./settle.ts";
import { interpretedTest, isSimple, type Test } from "./verdicts.ts";

export type Verdict = { value: unknown; issues?: undefined } | { issues: Issue[] };
export type Validate = (input: unknown, call?: StandardSchemaV1.Options) => Verdict | Promise<Verdict>;

export interface Compiled {
  /** Stands in for the node. */
  readonly root: Node;
  /** A whole run under the built-in options, for a decoder that can neither recurse nor wait. */
  readonly validate: Validate | undefined;
}

/** What a decoder holds: its node, and what it needs to be run in its own right. */
export interface Runner<N extends Node = Node> {
  readonly node: N;
  readonly options: Options | undefined;
  runs: number;
  compiled: Compiled | undefined;
  /** It has its own count of runs. */
  accepts: ((input: unknown) => boolean) | undefined;
  tests: number;
  standard: { validate: Validate } | undefined;
}

/** Each returns `undefined` to leave the decoder to the interpreter. */
export interface Compiler {
  decoder(runner: Runner): Compiled | undefined;
  test(node: Node): Test | undefined;
}

let compiler: Compiler | undefined;
let runsBeforeCompiling = 0;

export function installCompiler(next: Compiler | undefined, runs: number): void {
  compiler = next;
  runsBeforeCompiling = runs;
}

export function createRunner(node: Node, options: Options | undefined): Runner {
  return { node, options, runs: 0, compiled: undefined, accepts: undefined, tests: 0, standard: undefined };
}

export function validatorOf(runner: Runner): Validate {
  return (input, call) => execute(runner, input, call?.libraryOptions as Options | undefined, true);
}

/** Generated code returns the arrays that it has not changed. */
export function mayCompile(options: Options | undefined): boolean {
  return options === undefined || (options.compile !== false && options.copy !== true);
}

/** Has the decoder run as `compiled` from now on, or on the interpreter for good. */
export function adoptCompiled(runner: Runner, compiled: Compiled | undefined): void {
  runner.compiled = compiled ?? { root: runner.node, validate: undefined };
  if (runner.standard && runner.compiled.validate && mayCompile(runner.options)) {
    // Spares frameworks a call. A detached `validate`, or a frozen one, still gets there through `execute`.
    Reflect.set(runner.standard, "validate", runner.compiled.validate);
  }
}

/** Runs a decoder from the top. The result is a promise only if an async check is pending. */
export function execute(
  runner: Runner,
  input: unknown,
  given: Options | undefined,
  mayWait: boolean,
): Verdict | Promise<Verdict> {
  const options = mergeOptions(runner.options, given);
  let root = runner.node;
  if (mayCompile(options)) {
    if (runner.compiled === undefined && compiler && runner.runs++ >= runsBeforeCompiling)
      adoptCompiled(runner, compiler.decoder(runner));
    if (runner.compiled?.validate !== undefined && given === undefined) return runner.compiled.validate(input);
    root = runner.compiled?.root ?? root;
  }
  const run = startRun(options);
  try {
    const value = root.decode(root, input, run);
    return value !== FAILED && run.pending === undefined ? { value } : conclude(value, run, options, mayWait);
  } catch (error) {
    return conclude(recover(error, run), run, options, mayWait);
  }
}

function refuseToWait(): never {
  throw new TypeError("emu: this decoder has an async check; use runAsync");
}

/** A simple decoder leaves nothing in a run that matters to the next, so all its calls can share one. */
function verdictBy(test: Test, { node, options }: Runner): (input: unknown) => boolean {
  const shared = isSimple(node) ? startRun(options) : undefined;
  if (shared) {
    return (input) => {
      const passed = test(input, shared);
      // Either may hold on to the input.
      shared.failure = shared.admitted = undefined as never;
      return passed;
    };
  }
  return (input) => {
    const run = startRun(options);
    try {
      return test(input, run) && (run.pending === undefined || refuseToWait());
    } catch (error) {
      return recover(error, run) !== FAILED;
    }
  };
}

/** Has `accepts` use this test from now on. */
export function adoptTest(runner: Runner, test: Test): (input: unknown) => boolean {
  runner.accepts = verdictBy(test, runner);
  return runner.accepts;
}

export function accepts(runner: Runner, input: unknown): boolean {
  if (
    runner.tests <= runsBeforeCompiling &&
    compiler &&
    runner.tests++ === runsBeforeCompiling &&
    mayCompile(runner.options)
  ) {
    const test = compiler.test(runner.node);
    if (test) adoptTest(runner, test);
  }
  return (runner.accepts ?? adoptTest(runner, interpretedTest(runner.node)))(input);
}

function conclude(
  value: unknown,
  run: Run,
  options: Options | undefined,
  mayWait: boolean,
): Verdict | Promise<Verdict> {
  const failure = value === FAILED ? run.failure : undefined;
  const isFull = failure !== undefined && failure.count >= run.limit;
  const pending = run.pending && !isFull ? takePending(run, undefined, value === FAILED) : undefined;
  if (pending === undefined) return { issues: report(run.failure, run.limit, options?.messages) };
  if (!mayWait) refuseToWait();
  return reportWithLate(
    failure,
    (room) => settle(pending, room, options?.concurrency),
    run.limit,
    options?.messages,
  ).then((issues) => (issues.length > 0 ? { issues } : { value }));
}
