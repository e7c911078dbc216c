import { FATAL, type Failure } from "./failure.ts";
import type { Memo } from "./memo.ts";
import type { Options } from "./options.ts";
import type { Pending } from "./pending.ts";

/**
 * What a decoder returns in place of a value; `run.failure` then says why. It borrows a well-known symbol
 * that is never data: the ESM and CommonJS copies of the package agree on it, and no text can spell it,
 * as text could a `Symbol.for`.
 */
export const FAILED: typeof Symbol.unscopables = Symbol.unscopables;

/** The state of one call of `run`. */
export interface Run {
  /** Meaningful only right after a decoder returned `FAILED`. */
  failure: Failure;
  /** A container stops reading once it holds this many issues. */
  readonly limit: number;
  readonly maxDepth: number;
  /** The steps through `lazy` that are under way, weighed as in `recursion.ts`. */
  depth: number;
  /** The same for decoders that callbacks picked, and the input of the innermost. */
  pickDepth: number;
  pickedFor: unknown;
  /** The recursive steps taken so far. */
  descents: number;
  /** The step at which to take a sample or, once there is a memo, to look into it. */
  nextLookup: number;
  sampled: Set<unknown> | undefined;
  /** Kept from the moment that work is seen to repeat. */
  memo: Memo | undefined;
  pending: Pending | undefined;
}

export const SAMPLING_INTERVAL = 256;

export function startRun(options: Options | undefined): Run {
  return {
    failure: undefined as never,
    limit: Math.min((options?.maxIssues ?? 100) + 1, FATAL),
    maxDepth: options?.maxDepth ?? 512,
    depth: 0,
    pickDepth: 0,
    pickedFor: undefined,
    descents: 0,
    nextLookup: SAMPLING_INTERVAL,
    sampled: undefined,
    memo: undefined,
    pending: undefined,
  };
}

export function failWith(run: Run, failure: Failure): typeof FAILED {
  run.failure = failure;
  return FAILED;
}
