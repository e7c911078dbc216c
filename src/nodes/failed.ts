import type { Failure } from "../issues/failure.ts";

/**
 * What a decoder returns in place of a value; `failure` then says why. It borrows a well-known symbol
 * that is never data: the ESM and CommonJS copies of the package agree on it, and no text can spell it,
 * as text could a `Symbol.for`. Hermes has no `Symbol.unscopables`.
 */
export const FAILED: typeof Symbol.unscopables = Symbol.unscopables ?? Symbol.isConcatSpreadable;

/** The part of the engine's `Run` that a leaf needs. */
export interface RunLike {
  /** Meaningful only right after a decoder returned `FAILED`. */
  failure: Failure;
}

export function failWith(run: RunLike, failure: Failure): typeof FAILED {
  run.failure = failure;
  return FAILED;
}

/** For the hottest loops: V8 compares values of unknown type through a call, and asks for a type in place. */
export function isFailed(output: unknown): output is typeof FAILED {
  return typeof output === "symbol" && output === FAILED;
}
