import { decodeForCallback } from "../../engine/memo.ts";
import type { Run } from "../../engine/run.ts";
import { complaintFailure, complaintsIn, READY } from "../../issues/complaints.ts";
import { type Failure, join, under } from "../../issues/failure.ts";
import { customFault } from "../../issues/faults.ts";
import { type AnyCheck, type BuiltInCheck, isBuiltIn } from "../../nodes/checks.ts";
import { FAILED, failWith } from "../../nodes/failed.ts";
import type { NodeOf } from "../../nodes/node.ts";
import { isPrimitive } from "../../nodes/primitive.ts";
import { misuse, otherVersion, refusePromise } from "../../support/misuse.ts";
import { isReference, type Key } from "../../support/values.ts";

export function requireCheck(check: unknown, index: number): AnyCheck {
  if (typeof check === "function" || (check as BuiltInCheck | undefined)?.demand) return check as AnyCheck;
  const place = `argument ${index + 1} of check`;
  return (check as BuiltInCheck | undefined)?.fault
    ? otherVersion(place)
    : misuse(place, "a check or a function", check);
}

/** The failure that a callback means by an answer other than `true`. An empty array means none. */
export function failureOfAnswer(answer: unknown, place = "a check", path: readonly Key[] = []): Failure | undefined {
  if (!isReference(answer)) return under(path, customFault(answer));
  if (READY in answer) return answer[READY] as Failure;
  refusePromise(answer, place);
  // `check(emu.email)` for `check(emu.email())` would otherwise refuse every value without a hint.
  if ("fault" in answer) misuse(`the result of ${place}`, "a boolean or a message", answer);
  return complaintFailure(complaintsIn(answer) ?? [{ message: "" }], path);
}

/** Adds what a check's callback answered to the failure so far. */
export function addAnswer(failure: Failure | undefined, answer: unknown): Failure | undefined {
  const refused = failureOfAnswer(answer);
  return refused ? join(failure, refused) : failure;
}

export function decodeCheck({ inner, parts: checks }: NodeOf<"check">, input: unknown, run: Run): unknown {
  let value = input;
  if (!isPrimitive(inner.primitive, input)) {
    value = checks.every(isBuiltIn) ? inner.decode(inner, input, run) : decodeForCallback(inner, input, run);
    if (value === FAILED) return FAILED;
  }
  let failure: Failure | undefined;
  for (let index = 0; index < checks.length; index++) {
    const check = checks[index] as AnyCheck;
    if (typeof check === "function") {
      const answer = check(value, input);
      if (answer !== true) failure = addAnswer(failure, answer);
    } else if (!check.test(value)) {
      failure = join(failure, check.fault(value));
    }
  }
  return failure === undefined ? value : failWith(run, failure);
}

export function decodeCheckAsync({ inner, parts: predicate }: NodeOf<"checkAsync">, input: unknown, run: Run): unknown {
  const value = inner.decode(inner, input, run);
  if (value === FAILED) return FAILED;
  const check = async () => {
    const answer = await predicate(value, input);
    return answer === true ? undefined : failureOfAnswer(answer);
  };
  run.pending = { sort: "check", earlier: run.pending, check };
  return value;
}
