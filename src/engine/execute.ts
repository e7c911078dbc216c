import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Issue } from "../issues/issue.ts";
import { report, reportWithLate } from "../issues/report.ts";
import { FAILED, isFailed } from "../nodes/failed.ts";
import type { Node } from "../nodes/node.ts";
import { isSimple, type Test, withoutOutput } from "./accepts.ts";
import { recover } from "./depth.ts";
import { mergeOptions, type Options } from "./options.ts";
import { takePending } from "./pending.ts";
import { emptied, type Run, startRun } from "./run.ts";
import { settle } from "./settle.ts";

export type StandardResult = { value: unknown; issues?: undefined } | { issues: Issue[] };
export type Validate = (input: unknown, call?: StandardSchemaV1.Options) => StandardResult | Promise<StandardResult>;

export interface Compiled {
  /** Stands in for the node. */
  readonly root: Node;
  /** A whole run under the built-in options, for a decoder that can neither recurse nor wait. */
  readonly validate: Validate | undefined;
}

export type Accepts = (input: unknown) => boolean;

/** What a decoder holds: its node, and what it needs to be run in its own right. */
export class DecoderState {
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
  run(state: DecoderState): Compiled | undefined;
  accepts(state: DecoderState): Accepts | undefined;
}

let warmUp: WarmUp | undefined;

export function installWarmUp(next: WarmUp | undefined): void {
  warmUp = next;
}

export function validatorOf(state: DecoderState): Validate {
  return (input, call) => execute(state, input, call?.libraryOptions as Options | undefined, true);
}

/** Generated code returns the arrays that it has not changed. */
export function mayCompile(options: Options | undefined): boolean {
  return options === undefined || (options.compile !== false && options.copy !== true);
}

/** Runs a decoder from the top. The result is a promise only if an async check is pending. */
export function execute(
  state: DecoderState,
  input: unknown,
  given: Options | undefined,
  mayWait: boolean,
): StandardResult | Promise<StandardResult> {
  const options = mergeOptions(state.options, given);
  const compiled = mayCompile(options) ? (state.compiled ?? warmUp?.run(state)) : undefined;
  if (compiled?.validate !== undefined && given === undefined) return compiled.validate(input);
  const root = compiled?.root ?? state.node;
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

/** Makes `accepts` of a test. A simple decoder keeps a spare run, as `takeRun` does for generated code. */
export function acceptsBy(test: Test, { node, options }: DecoderState): Accepts {
  const keepsSpare = isSimple(node);
  let spare: Run | undefined;
  return (input) => {
    const run = spare ?? startRun(options);
    spare = undefined;
    try {
      const passes = test(input, run) && (run.pending === undefined || refuseToWait());
      if (keepsSpare) spare = emptied(run);
      return passes;
    } catch (error) {
      return recover(error, run) !== FAILED;
    }
  };
}

function uncompiledAccepts(state: DecoderState): Accepts {
  if (state.accepts === undefined) {
    const node = withoutOutput(state.node);
    state.accepts = acceptsBy((input, run) => !isFailed(node.decode(node, input, run)), state);
  }
  return warmUp?.accepts(state) ?? state.accepts;
}

export function accepts(state: DecoderState, input: unknown): boolean {
  return (state.compiledAccepts ?? uncompiledAccepts(state))(input);
}

function conclude(
  value: unknown,
  run: Run,
  options: Options | undefined,
  mayWait: boolean,
): StandardResult | Promise<StandardResult> {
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
