import { FATAL, type Failure } from "./failure.ts";
import type { Options } from "./options.ts";
import type { Pending } from "./pending.ts";

/**
 * What a decoder returns in place of a value; `run.failure` then says why. It borrows a well-known symbol
 * that is never data: the ESM and CommonJS copies of the package agree on it, and no text can spell it,
 * as text could a `Symbol.for`.
 */
export const FAILED: typeof Symbol.unscopables = Symbol.unscopables;

export interface Outcome {
  readonly value: unknown;
  readonly failure: Failure;
  readonly pending: Pending | undefined;
}

/** The state of one call of `run`. */
export interface Run {
  /** Meaningful only right after a decoder returned `FAILED`. */
  failure: Failure;
  /** A container stops reading once it holds this many issues. */
  readonly limit: number;
  readonly maxDepth: number;
  /** The recursive steps under way, weighed as in `recursion.ts`. */
  depth: number;
  /** The recursive steps into objects taken so far. */
  descents: number;
  /** The input of the innermost recursive step. */
  subject: unknown;
  sampled: Set<unknown> | undefined;
  /** Outcomes of recursive steps by input and identity, kept from the moment that work is seen to repeat. */
  memo: Map<unknown, Map<object, Outcome>> | undefined;
  pending: Pending | undefined;
}

export function startRun(options: Options | undefined): Run {
  return {
    failure: undefined as never,
    limit: Math.min((options?.maxIssues ?? 100) + 1, FATAL),
    maxDepth: options?.maxDepth ?? 512,
    depth: 0,
    descents: 0,
    subject: undefined,
    sampled: undefined,
    memo: undefined,
    pending: undefined,
  };
}

export function failWith(run: Run, failure: Failure): typeof FAILED {
  run.failure = failure;
  return FAILED;
}
