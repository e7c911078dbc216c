import { type Failure, isFatal } from "../issues/failure.ts";
import type { Issue } from "../issues/issue.ts";
import { report } from "../issues/report.ts";
import type { Skip } from "../nodes/node.ts";
import { misuse } from "../support/misuse.ts";
import type { Run } from "./run.ts";

/** Whether a container goes on without a member that has lost. `failure` is that member's, under its key. */
export function leavesOut(skip: Skip, failure: Failure, run: Run): boolean {
  if (isFatal(failure)) return false;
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
