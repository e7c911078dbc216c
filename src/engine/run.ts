import { FATAL } from "../issues/failure.ts";
import type { RunLike } from "../nodes/failed.ts";
import type { Key } from "../support/values.ts";
import type { Options } from "./options.ts";
import type { Memo } from "./outcomes.ts";
import type { Pending } from "./pending.ts";

/** The state of one call of `run`. */
export interface Run extends RunLike {
  /** A container stops reading once it holds this many issues. */
  readonly limit: number;
  readonly maxDepth: number;
  readonly copies: boolean;
  /** The depth of the steps through `lazy` that are under way, in the units of `depth.ts`. */
  lazyDepth: number;
  /** The same for decoders that callbacks picked, and the input of the innermost. */
  pickDepth: number;
  pickedFor: unknown;
  /** The greatest of these depths so far, in the step that the memo is recording. */
  peak: number;
  /** The recursive steps taken so far. */
  steps: number;
  /** The step from which to go through `memo.ts`: to take a sample or, once there is a memo, to look into it. */
  nextLookup: number;
  sampled: Set<unknown> | undefined;
  /** Kept from the moment that work is seen to repeat. */
  memo: Memo | undefined;
  /** How many callbacks wait for an output that is being decoded. */
  waitingCallbacks: number;
  pending: Pending | undefined;
  /** The queue as the branch that lost last had left it. A union that reports that branch puts it back. */
  dropped: Pending | undefined;
  /** The missing key that `undefined` stands for, while a decoder gets that. */
  absent: Key | undefined;
  /** The `File`, `Response` or the like that was found to have a key that is read. */
  hostObject: unknown;
}

export const SAMPLING_INTERVAL = 256;

export function startRun(options: Options | undefined): Run {
  return {
    failure: undefined as never,
    limit: Math.min((options?.maxIssues ?? 100) + 1, FATAL),
    maxDepth: options?.maxDepth ?? 512,
    copies: options?.copy === true,
    lazyDepth: 0,
    pickDepth: 0,
    pickedFor: undefined,
    peak: 0,
    steps: 0,
    nextLookup: SAMPLING_INTERVAL,
    sampled: undefined,
    memo: undefined,
    waitingCallbacks: 0,
    pending: undefined,
    dropped: undefined,
    absent: undefined,
    hostObject: undefined,
  };
}

/**
 * Saves making a run for each call, where a decoder can neither recurse nor wait. A call takes the run out while it lasts:
 * one that a callback starts meanwhile gets another, and one that throws leaves none behind.
 */
export interface SpareRun {
  readonly options: Options | undefined;
  run: Run | undefined;
}

export function takeRun(spare: SpareRun): Run {
  const run = spare.run ?? startRun(spare.options);
  spare.run = undefined;
  return run;
}

export function putBack(spare: SpareRun, run: Run): void {
  spare.run = emptied(run);
}

/** Drops what may hold on to the input. */
export function emptied(run: Run): Run {
  run.failure = run.hostObject = undefined as never;
  return run;
}
