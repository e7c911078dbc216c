import type { Failure } from "../core/failure.ts";
import type { BuiltInCheck } from "../core/kinds/check.ts";
import { requireString } from "../core/misuse.ts";
import type { JsonSchema } from "../core/schema/types.ts";
import type { Check } from "../core/types.ts";

/** `test` must answer for a value of any type, since JavaScript callers have no compiler to stop them. */
export function defineCheck<T>(
  test: (value: unknown) => boolean,
  fault: (value: unknown) => Failure,
  schemas: readonly JsonSchema[],
  message: string | undefined,
): Check<T> {
  if (message !== undefined) requireString(message, "the message of a check");
  return { test, fault, schemas } satisfies BuiltInCheck as never;
}
