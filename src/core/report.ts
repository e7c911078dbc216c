import type { Failure } from "./failure.ts";
import type { Issue, Key } from "./issue.ts";
import type { Options } from "./options.ts";
import { oldestFirst, settle, type Task } from "./pending.ts";

interface Listing {
  readonly issues: Issue[];
  readonly limit: number;
  /** Issues under different keys differ, so most reports need no search for duplicates. */
  mayRepeat: boolean;
}

/** Longer lists of siblings are walked in a loop, to spare the stack. */
const SHORT_LIST = 8;

function list(failure: Failure, path: Key[], listing: Listing): void {
  if (failure.earlier !== undefined) {
    if (failure.count <= SHORT_LIST) list(failure.earlier, path, listing);
    else for (const sibling of oldestFirst(failure.earlier)) listEntry(sibling, path, listing);
  }
  listEntry(failure, path, listing);
}

function listEntry({ key, inner, describe, reword }: Failure, path: Key[], listing: Listing): void {
  const { issues } = listing;
  const start = issues.length;
  if (start >= listing.limit) return;
  if (describe !== undefined) {
    issues.push(describe(path));
  } else if (key !== undefined) {
    list(inner as Failure, path.length === 0 ? [key] : [...path, key], listing);
  } else {
    listing.mayRepeat = true;
    list(inner as Failure, [...path], listing);
    if (reword) for (const issue of issues.slice(start)) issue.message = reword(issue);
  }
}

function distinct(issues: Issue[]): Issue[] {
  // Keys are numbered so that one huge key is not copied once for each issue under it.
  const numbers = new Map<Key, number>();
  const numberOf = (key: Key) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  const identify = (issue: Issue) => JSON.stringify({ ...issue, path: issue.path.map(numberOf) });
  return [...new Map(issues.map((issue) => [identify(issue), issue])).values()];
}

function finish({ issues, limit, mayRepeat }: Listing, options: Options | undefined): Issue[] {
  const max = limit - 1;
  const wasCut = issues.length > max;
  if (wasCut) issues.length = max;
  const result = mayRepeat && issues.length > 1 ? distinct(issues) : issues;
  if (wasCut) result.push({ code: "too_many_issues", message: `has more than ${max} issues`, path: [], max });
  const translate = options?.messages;
  if (translate) for (const issue of result) issue.message = translate(issue) ?? issue.message;
  return result;
}

/** Turns a failure into issues, in declaration order. */
export function report(failure: Failure, limit: number, options?: Options): Issue[] {
  const listing: Listing = { issues: [], limit, mayRepeat: false };
  list(failure, [], listing);
  return finish(listing, options);
}

/** Runs the async checks, and puts their issues in order among those of the synchronous pass. */
export async function reportAfter(
  tasks: readonly Task[],
  failure: Failure | undefined,
  limit: number,
  options: Options | undefined,
): Promise<Issue[]> {
  const early: Listing = { issues: [], limit, mayRepeat: true };
  if (failure) list(failure, [], early);
  const merged: Listing = { ...early, issues: [] };
  let taken = 0;
  const takeUntil = (position: number): void => {
    while (taken < Math.min(position, early.issues.length)) merged.issues.push(early.issues[taken++] as Issue);
  };
  (await settle(tasks, limit - early.issues.length)).forEach((late, index) => {
    takeUntil((tasks[index] as Task).position);
    if (late) list(late, [], merged);
  });
  takeUntil(limit);
  return finish(merged, options);
}
