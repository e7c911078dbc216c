import { depthFault } from "../issues/faults.ts";
import { type FAILED, failWith } from "../nodes/failed.ts";
import { isStackOverflow } from "../support/stack.ts";
import type { Run } from "./run.ts";

/**
 * Depth is counted in eighths of a level. A step into a part of the input adds 8. One that stays on the same value, as
 * `lazy(() => lazy(() => d))` does, adds 1, so that it comes to an end too without using up the limit.
 */
export const LEVEL = 8;

export function isTooDeep(depth: number, run: Run): boolean {
  return depth > run.maxDepth * LEVEL;
}

/** Notes a depth, or fails the run if it is too great. */
export function mayReach(depth: number, run: Run): boolean {
  if (depth <= run.peak) return true;
  if (isTooDeep(depth, run)) run.failure = depthFault(run.maxDepth);
  else run.peak = depth;
  return run.peak === depth;
}

/** With `lazy(() => tag.andThen(pick))`, one level of the input takes a step of each sort, so the two are counted apart. */
export function depthOf(run: Run): number {
  return Math.max(run.lazyDepth, run.pickDepth);
}

/** Ends the run short of `maxDepth`, with the depth reached as the limit. */
export function failAtThisDepth(run: Run): typeof FAILED {
  return failWith(run, depthFault(Math.floor(depthOf(run) / LEVEL)));
}

/** The stack can run out before `maxDepth` does. Outside recursion, an overflow is a callback's own. */
export function recover(error: unknown, run: Run): typeof FAILED {
  if (depthOf(run) <= LEVEL || !isStackOverflow(error)) throw error;
  return failAtThisDepth(run);
}
