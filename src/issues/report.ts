import type { Key } from "../support/values.ts";
import type { Failure } from "./failure.ts";
import type { Issue } from "./issue.ts";

type Translate = (issue: Issue) => string | undefined;

interface Listing {
  readonly issues: Issue[];
  readonly limit: number;
  /** Issues under different keys differ, so most reports need no search for duplicates. */
  mayRepeat: boolean;
}

/** An entry that waits its turn, on a stack of our own: a failure can be deeper than the engine's stack allows. */
interface Turn {
  readonly entry: Failure;
  /** The entries around it, innermost first. */
  readonly outer: Turn | undefined;
  readonly depth: number;
  readonly next: Turn | undefined;
}

/** Siblings are linked newest first, so stacking them puts the oldest on top. */
function stack(newest: Failure | undefined, outer: Turn | undefined, rest: Turn | undefined): Turn | undefined {
  let next = rest;
  for (let entry = newest; entry !== undefined; entry = entry.earlier) {
    next = { entry, outer, depth: (outer?.depth ?? 0) + (entry.key === undefined ? 0 : 1), next };
  }
  return next;
}

function issueOf(turn: Turn, describe: (path: Key[]) => Issue, mayBeReworded: boolean): Issue {
  const path = new Array<Key>(turn.depth);
  for (let step: Turn | undefined = turn; step !== undefined; step = step.outer) {
    if (step.entry.key !== undefined) path[step.depth - 1] = step.entry.key;
  }
  const issue = describe(path);
  for (let step: Turn | undefined = turn; mayBeReworded && step !== undefined; step = step.outer) {
    const { reword } = step.entry;
    if (reword !== undefined) issue.message = reword(issue);
  }
  return issue;
}

function list(failure: Failure, listing: Listing): void {
  let turn = stack(failure, undefined, undefined);
  while (turn !== undefined && listing.issues.length < listing.limit) {
    const { key, inner } = turn.entry;
    if (inner !== undefined && key === undefined) listing.mayRepeat = true;
    // An entry around a lone leaf, which is the usual one, stands in for it.
    const { describe } = inner ?? turn.entry;
    if (describe !== undefined) listing.issues.push(issueOf(turn, describe, listing.mayRepeat));
    turn = describe === undefined ? stack(inner, turn, turn.next) : turn.next;
  }
}

function distinct(issues: Issue[]): Issue[] {
  // Keys are numbered so that one huge key is not copied once for each issue under it.
  const numbers = new Map<Key, number>();
  const numberOf = (key: Key) => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  const identify = (issue: Issue) => JSON.stringify({ ...issue, path: issue.path.map(numberOf) });
  return [...new Map(issues.map((issue) => [identify(issue), issue])).values()];
}

function finish({ issues, limit, mayRepeat }: Listing, translate: Translate | undefined): Issue[] {
  const max = limit - 1;
  const wasCut = issues.length > max;
  if (wasCut) issues.length = max;
  const result = mayRepeat && issues.length > 1 ? distinct(issues) : issues;
  if (wasCut) result.push({ code: "too_many_issues", message: `has more than ${max} issues`, path: [], max });
  if (translate) for (const issue of result) issue.message = translate(issue) ?? issue.message;
  return result;
}

/** The usual failure, one fault in each of a few fields, needs no stack. Gives `undefined` for any other. */
function listFlat(failure: Failure): Issue[] | undefined {
  const issues = new Array<Issue>(failure.count);
  for (let entry: Failure | undefined = failure; entry !== undefined; entry = entry.earlier) {
    const describe = entry.inner?.describe;
    if (describe === undefined || entry.key === undefined) return undefined;
    issues[entry.count - 1] = describe([entry.key]);
  }
  return issues;
}

/** Turns a failure into issues, in declaration order. */
export function report(failure: Failure, limit: number, translate?: Translate): Issue[] {
  const flat = failure.count < limit ? listFlat(failure) : undefined;
  const listing: Listing = { issues: flat ?? [], limit, mayRepeat: false };
  if (flat === undefined) list(failure, listing);
  return finish(listing, translate);
}

/** A failure of an async check, and how many issues of the synchronous pass come before its own. */
export type LateFailure = readonly [position: number, failure: Failure];

/** As `report`, with the issues of async checks in order among the others. `settle` is told how many more fit. */
export async function reportWithLate(
  failure: Failure | undefined,
  settle: (room: number) => Promise<LateFailure[]>,
  limit: number,
  translate: Translate | undefined,
): Promise<Issue[]> {
  const early: Listing = { issues: [], limit, mayRepeat: true };
  if (failure) list(failure, early);
  const merged: Listing = { ...early, issues: [] };
  let taken = 0;
  const takeUntil = (position: number): void => {
    while (taken < Math.min(position, early.issues.length)) merged.issues.push(early.issues[taken++] as Issue);
  };
  for (const [position, late] of await settle(limit - early.issues.length)) {
    takeUntil(position);
    list(late, merged);
  }
  takeUntil(limit);
  return finish(merged, translate);
}
