import { type Failure, isFatal } from "../issues/failure.ts";
import type { Issue } from "../issues/issue.ts";
import { report } from "../issues/report.ts";
import type { Skip } from "../nodes/node.ts";
import { misuse } from "../support/misuse.ts";
import { abandon } from "./memo.ts";
import type { Pending } from "./pending.ts";
import type { Run } from "./run.ts";

/**
 * Whether a container goes on without the member that just failed. `failure` is that member's, under its key, and
 * `pending` and `steps` are the run's from before it.
 */
export function leavesOut(
  skip: Skip | undefined,
  failure: Failure,
  run: Run,
  pending: Pending | undefined,
  steps: number,
): boolean {
  if (skip === undefined || isFatal(failure)) return false;
  abandon(run, pending, steps);
  if (skip !== true) skip(report(failure, run.limit));
  return true;
}

/**
 * What `array`, `list` and `record` do with a member that fails.
 *
 * @example
 * const options: emu.SkipOptions = { skipInvalid: true };
 * emu.array(emu.strToInt, options).runOrThrow(["1", "x", "3"]); // => [1, 3]
 */
export interface SkipOptions {
  /** Leaves such members out. A function is also told the issues of each. */
  readonly skipInvalid?: boolean | ((issues: Issue[]) => void) | undefined;
}

export function skipIn(options: SkipOptions | undefined): Skip | undefined {
  const skip = options?.skipInvalid;
  if (skip === undefined || skip === false) return undefined;
  return skip === true || typeof skip === "function"
    ? skip
    : misuse("the option skipInvalid", "a boolean or a function", skip);
}
