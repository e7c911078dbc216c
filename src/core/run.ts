import { FATAL, type Failure } from "./failure.ts";
import type { Node } from "./node.ts";
import type { Options } from "./options.ts";
import type { Pending } from "./pending.ts";

/**
 * What a decoder returns in place of a value; `run.failure` then says why. It is a registered
 * symbol so that the ESM and CommonJS copies of the package agree on it.
 */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol.for("emu-decode.failed");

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
  /** The recursive steps taken so far. */
  descents: number;
  /** The input of the latest recursive step. */
  subject: unknown;
  sampled: Set<unknown> | undefined;
  /** Outcomes of recursive steps, kept from the moment that work is seen to repeat. */
  memo: WeakMap<Node, Map<unknown, Outcome>> | undefined;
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
