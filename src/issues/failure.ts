import type { Key } from "../support/values.ts";
import type { Issue } from "./issue.ts";

export type Reword = (issue: Issue) => string;

/** What a decoder would have accepted, so that a union can list it beside the other branches'. */
export interface Alternatives {
  readonly types: readonly string[];
  readonly constants: readonly unknown[];
}

/**
 * Why a decoder failed: an immutable tree whose leaves turn into issues only when somebody asks.
 * Adding a key or sharing a subtree is one small allocation, so a lost union branch costs little.
 */
export interface Failure {
  /** The siblings that failed before this one. */
  readonly earlier: Failure | undefined;
  readonly key: Key | undefined;
  readonly inner: Failure | undefined;
  readonly describe: ((path: Key[]) => Issue) | undefined;
  readonly reword: Reword | undefined;
  /** Set when the input was of the wrong sort altogether. */
  readonly alternatives: Alternatives | undefined;
  /** The issues here and in `earlier`. */
  readonly count: number;
}

/** A count above every cap: each container stops, and no union tries another branch. */
export const FATAL = 2 ** 29;

export function isFatal(failure: Failure): boolean {
  return failure.count >= FATAL;
}

function entry(
  earlier: Failure["earlier"],
  key: Failure["key"],
  inner: Failure["inner"],
  count: number,
  alternatives?: Alternatives,
  describe?: Failure["describe"],
  reword?: Reword,
): Failure {
  return { earlier, key, inner, describe, reword, alternatives, count };
}

export function leaf(describe: (path: Key[]) => Issue, alternatives?: Alternatives, count = 1): Failure {
  return entry(undefined, undefined, undefined, count, alternatives, describe);
}

/** Adds the failure of the value under `key` to those of its siblings. */
export function nest(earlier: Failure | undefined, key: Key | undefined, inner: Failure): Failure {
  return entry(earlier, key, inner, earlier === undefined ? inner.count : earlier.count + inner.count);
}

/** Places a failure at the end of a path. */
export function under(path: readonly Key[], failure: Failure): Failure {
  return path.reduceRight((inner: Failure, key) => nest(undefined, key, inner), failure);
}

/** Adds another failure of the same value, unless it repeats one and would only use up the cap. */
export function join(earlier: Failure | undefined, next: Failure): Failure {
  if (earlier === undefined) return next;
  for (let seen: Failure | undefined = earlier; seen; seen = seen.earlier) {
    if (isSame(seen, next) || (seen.key === undefined && !seen.reword && isSame(seen.inner, next))) return earlier;
  }
  return nest(earlier, undefined, next);
}

function isSame(first: Failure | undefined, second: Failure): boolean {
  if (first?.key !== second.key || first?.count !== second.count) return false;
  const pairs = [first, second] as (Failure | undefined)[];
  while (pairs.length > 0) {
    const [a, b] = pairs.splice(-2);
    if (a === b) continue;
    if (!a || !b || a.key !== b.key || a.count !== b.count || a.reword !== b.reword) return false;
    if (a.describe && JSON.stringify(a.describe([])) !== JSON.stringify(b.describe?.([]))) return false;
    pairs.push(a.earlier, b.earlier, a.inner, b.inner);
  }
  return true;
}

export function reworded(inner: Failure, reword: Reword): Failure {
  return entry(undefined, undefined, inner, inner.count, inner.alternatives, undefined, reword);
}
