import type { Check } from "../fluent/types.ts";
import type { Failure } from "../issues/failure.ts";
import { amended } from "../issues/hints.ts";
import type { BuiltInCheck, Demand } from "../nodes/checks.ts";
import { requireString } from "../support/misuse.ts";

/** The failure in the program's words, if it gave any. */
export function withMessage(failure: Failure, message: string | undefined): Failure {
  if (message === undefined) return failure;
  requireString(message, "the message of a check");
  return amended(failure, () => ({ message, own: true }));
}

/** `test` must answer for a value of any type, since JavaScript callers have no compiler to stop them. */
export function defineCheck<T>(
  demand: Demand,
  test: (value: unknown) => boolean,
  fault: (value: unknown) => Failure,
  message: string | undefined,
): Check<T> {
  if (message !== undefined) requireString(message, "the message of a check");
  return { demand, test, fault: (value) => withMessage(fault(value), message) } satisfies BuiltInCheck as never;
}
