import type { Pending } from "../../engine/pending.ts";
import { type Alternatives, type Failure, leaf } from "../../issues/failure.ts";
import { constantFact, listAlternatives } from "../../issues/faults.ts";
import { blameQuotes } from "../../issues/hints.ts";
import type { Node } from "../../nodes/node.ts";
import { fieldsOf } from "../../nodes/questions.ts";
import { oldestFirst } from "../../support/chains.ts";
import { withArticle } from "../../support/text.ts";
import { hasKey, isObject, typeName } from "../../support/values.ts";

/** The branches that lost, newest first. */
export interface Attempt {
  readonly earlier: Attempt | undefined;
  readonly branch: Node;
  readonly failure: Failure;
  /** The queue of async checks as the branch left it. */
  readonly pending?: Pending | undefined;
}

export function unionFault(alternatives: Alternatives, input: unknown): Failure {
  const { types, constants } = alternatives;
  const failure = leaf((path) => {
    const got = typeName(input);
    const message = listAlternatives(alternatives) + (constants.length > 0 ? "" : `, got ${withArticle(got)}`);
    return { code: "union", message, path, expected: constants.map(constantFact), types: [...types], got };
  }, alternatives);
  return blameQuotes(failure, input, (text) => constants.includes(text));
}

export function keysFound({ branch }: Attempt, input: unknown): number {
  return isObject(input) ? fieldsOf(branch).filter(([key]) => hasKey(input, key)).length : 0;
}

/** Closest is the branch that finds most of its keys, then one that got inside the value, then the fewest issues. */
export function closest(attempts: readonly Attempt[], input: unknown): Attempt | undefined {
  if (attempts.length < 2) return attempts[0];
  const wentInside = (failure: Failure) => Number(failure.inner !== undefined);
  const ranked = attempts
    .map((attempt) => ({ ...attempt, found: keysFound(attempt, input) }))
    .sort(
      (a, b) => b.found - a.found || wentInside(b.failure) - wentInside(a.failure) || a.failure.count - b.failure.count,
    );
  return ranked[0];
}

/** Whether the branch took the type of the input, and found fault with something else. */
export function isRightType({ failure }: Attempt): boolean {
  return failure.alternatives === undefined;
}

export function unionFailure(newest: Attempt | undefined, input: unknown): Failure {
  const attempts = oldestFirst(newest);
  const near = closest(attempts.filter(isRightType), input);
  if (near) return near.failure;
  const offered = attempts.map(({ failure }) => failure.alternatives as Alternatives);
  const types = [...new Set(offered.flatMap((alternatives) => alternatives.types))];
  const constants = [...new Set(offered.flatMap((alternatives) => alternatives.constants))];
  const isOneType = types.length === 1 && constants.length === 0;
  return isOneType ? (attempts[0] as Attempt).failure : unionFault({ types, constants }, input);
}
