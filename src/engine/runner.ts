import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Issue } from "../issues/issue.ts";
import { report, reportWithLate } from "../issues/report.ts";
import type { Node } from "../nodes/node.ts";
import { FAILED } from "../nodes/trial.ts";
import { recover } from "./depth.ts";
import { mergeOptions, type Options } from "./options.ts";
import { takePending } from "./pending.ts";
import { endCall, type Run, startRun } from "./run.ts";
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

export type Accepts = (input: unknown) => boolean;

/** What a decoder holds: its node, and what it needs to be run in its own right. */
export class Runner {
  declare readonly node: Node;
  declare readonly options: Options | undefined;
  standard: { validate: Validate } | undefined;
  accepts: Accepts | undefined;
  /** The rest is for the compiler to set. */
  calls = 0;
  compiled: Compiled | undefined;
  compiledAccepts: Accepts | undefined;

  constructor(node: Node, options: Options | undefined) {
    this.node = node;
    this.options = options;
  }
}

/** Each counts a call, and gives `undefined` until the decoder is worth compiling. */
export interface WarmUp {
  run(runner: Runner): Compiled | undefined;
  accepts(runner: Runner): Accepts | undefined;
}

let warmUp: WarmUp | undefined;

export function installWarmUp(next: WarmUp | undefined): void {
  warmUp = next;
}

export function validatorOf(runner: Runner): Validate {
  return (input, call) => execute(runner, input, call?.libraryOptions as Options | undefined, true);
}

/** Generated code returns the arrays that it has not changed. */
export function mayCompile(options: Options | undefined): boolean {
  return options === undefined || (options.compile !== false && options.copy !== true);
}

/** Runs a decoder from the top. The result is a promise only if an async check is pending. */
export function execute(
  runner: Runner,
  input: unknown,
  given: Options | undefined,
  mayWait: boolean,
): Verdict | Promise<Verdict> {
  const options = mergeOptions(runner.options, given);
  const compiled = mayCompile(options) ? (runner.compiled ?? warmUp?.run(runner)) : undefined;
  if (compiled?.validate !== undefined && given === undefined) return compiled.validate(input);
  const root = compiled?.root ?? runner.node;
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

/** Makes `accepts` of a test. A simple decoder leaves nothing in a run that matters to the next, so its calls share one. */
export function acceptsBy(test: Test, { node, options }: Runner): Accepts {
  const shared = isSimple(node) ? startRun(options) : undefined;
  if (shared) return (input) => endCall(shared, test(input, shared));
  return (input) => {
    const run = startRun(options);
    try {
      return test(input, run) && (run.pending === undefined || refuseToWait());
    } catch (error) {
      return recover(error, run) !== FAILED;
    }
  };
}

function uncompiledAccepts(runner: Runner): Accepts {
  runner.accepts ??= acceptsBy(interpretedTest(runner.node), runner);
  return warmUp?.accepts(runner) ?? runner.accepts;
}

export function accepts(runner: Runner, input: unknown): boolean {
  return (runner.compiledAccepts ?? uncompiledAccepts(runner))(input);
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
