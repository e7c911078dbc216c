import type { Check } from "../fluent/types.ts";
import type { Failure } from "../issues/failure.ts";
import { amended } from "../issues/hints.ts";
import type { BuiltInCheck, Demand } from "../nodes/checks.ts";
import { requireString } from "../support/misuse.ts";

/** `test` must answer for a value of any type, since JavaScript callers have no compiler to stop them. */
export function defineCheck<T>(
  demand: Demand,
  test: (value: unknown) => boolean,
  builtInFault: (value: unknown) => Failure,
  message: string | undefined,
): Check<T> {
  if (message !== undefined) requireString(message, "the message of a check");
  const fault =
    message === undefined
      ? builtInFault
      : (value: unknown) => amended(builtInFault(value), () => ({ message, own: true }));
  return { demand, test, fault } satisfies BuiltInCheck as never;
}
