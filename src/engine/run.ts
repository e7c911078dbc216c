import { FATAL, type Failure } from "../issues/failure.ts";
import type { Trial } from "../nodes/trial.ts";
import type { Options } from "./options.ts";
import type { Pending } from "./pending.ts";

/** The state of one call of `run`. */
export interface Run extends Trial {
  /** A container stops reading once it holds this many issues. */
  readonly limit: number;
  readonly maxDepth: number;
  /** The steps through `lazy` that are under way, weighed as in `recursion.ts`. */
  lazyDepth: number;
  /** The same for decoders that callbacks picked, and the input of the innermost. */
  pickDepth: number;
  pickedFor: unknown;
  /** The recursive steps taken so far. */
  steps: number;
  /** The step from which to go through `memo.ts`: to take a sample or, once there is a memo, to look into it. */
  nextLookup: number;
  sampled: Set<unknown> | undefined;
  /** Kept from the moment that work is seen to repeat. */
  memo: Memo | undefined;
  pending: Pending | undefined;
  /** See `isReadable`. */
  admitted: unknown;
}

/** Outcomes of recursive steps, by input and then by the step's identity. */
export type Memo = Map<unknown, Map<object, Outcome>>;

export interface Outcome {
  readonly value: unknown;
  readonly failure: Failure;
  readonly pending: Pending | undefined;
}

export const SAMPLING_INTERVAL = 256;

export function startRun(options: Options | undefined): Run {
  return {
    failure: undefined as never,
    limit: Math.min((options?.maxIssues ?? 100) + 1, FATAL),
    maxDepth: options?.maxDepth ?? 512,
    lazyDepth: 0,
    pickDepth: 0,
    pickedFor: undefined,
    steps: 0,
    nextLookup: SAMPLING_INTERVAL,
    sampled: undefined,
    memo: undefined,
    pending: undefined,
    admitted: undefined,
  };
}
