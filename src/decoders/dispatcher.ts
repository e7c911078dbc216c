import type { Run } from "../engine/run.ts";
import { type Attempt, closest, isRightType, keysFound, unionFault } from "../fluent/kinds/union-report.ts";
import { type Failure, nest } from "../issues/failure.ts";
import { missingFault, notAnObject } from "../issues/faults.ts";
import type { Dispatcher, Tag } from "../nodes/node.ts";
import { fieldsOf } from "../nodes/questions.ts";
import { findTag, findValues, readTag } from "../nodes/tags.ts";
import { oldestFirst } from "../support/chains.ts";
import { type Fields, hasKey, isObject } from "../support/values.ts";

/** What is wrong at the tag, or on the way to it. */
function tagFault([key = "", ...rest]: readonly string[], constants: unknown[], holder: unknown): Failure {
  if (!isObject(holder)) return notAnObject(holder);
  if (!hasKey(holder, key)) return nest(undefined, key, missingFault(key));
  const value = holder[key];
  return nest(
    undefined,
    key,
    rest.length > 0 ? tagFault(rest, constants, value) : unionFault({ types: [], constants }, value),
  );
}

/** The report of a union whose branches a tag tells apart. The async checks of the branch that it chose still run. */
function tagFailure({ path, branches, untagged }: Tag, newest: Attempt | undefined, input: unknown, run: Run): Failure {
  const attempts = oldestFirst(newest);
  const chosen = closest(
    attempts.filter(({ branch }) => !untagged.includes(branch)),
    input,
  );
  if (chosen) run.pending = chosen.pending;
  const hasTag = hasKey(input as Fields, path[0] as string);
  // Beside tagged branches, `object({ url })` gives the report for `{ url: 1 }`, but not for `{ type: "x", url: 1 }`.
  const speaks = (attempt: Attempt) =>
    isRightType(attempt) && (fieldsOf(attempt.branch).length === 0 || (!hasTag && keysFound(attempt, input) > 0));
  return (chosen ?? closest(attempts.filter(speaks), input))?.failure ?? tagFault(path, [...branches.keys()], input);
}

/** What each `match` offers to the unions around it. */
export const dispatcher: Dispatcher = {
  byValue: findValues,
  byTag(branches) {
    const tag = findTag(branches);
    return tag && { ...tag, read: readTag, failure: tagFailure };
  },
};
