import { unwatch, watch } from "../../engine/memo.ts";
import type { Run } from "../../engine/run.ts";
import { type Failure, join } from "../../issues/failure.ts";
import { customFault } from "../../issues/faults.ts";
import { type AnyCheck, type BuiltInCheck, isBuiltIn } from "../../nodes/checks.ts";
import type { NodeOf } from "../../nodes/node.ts";
import { passes } from "../../nodes/plain.ts";
import { FAILED, failWith } from "../../nodes/trial.ts";
import { misuse, otherVersion, refusePromise } from "../../support/misuse.ts";

export function requireCheck(check: unknown, index: number): AnyCheck {
  if (typeof check === "function" || (check as BuiltInCheck | undefined)?.demand) return check as AnyCheck;
  const place = `argument ${index + 1} of check`;
  return (check as BuiltInCheck | undefined)?.fault
    ? otherVersion(place)
    : misuse(place, "a check or a function", check);
}

/** The failure that a callback means by an answer other than `true`. */
export function refusal(answer: unknown, place = "a check"): Failure {
  refusePromise(answer, place);
  // `check(emu.email)` for `check(emu.email())` would otherwise refuse every value without a hint.
  if ((answer as BuiltInCheck | undefined)?.fault) misuse(`the result of ${place}`, "a boolean or a message", answer);
  return customFault(answer);
}

export function decodeCheck({ inner, parts: checks }: NodeOf<"check">, input: unknown, run: Run): unknown {
  let value = input;
  if (!passes(inner.plain, input)) {
    value = checks.every(isBuiltIn)
      ? inner.decode(inner, input, run)
      : unwatch(run, watch(run), inner.decode(inner, input, run));
  }
  if (value === FAILED) return FAILED;
  let failure: Failure | undefined;
  for (let index = 0; index < checks.length; index++) {
    const check = checks[index] as AnyCheck;
    if (typeof check === "function") {
      const answer = check(value, input);
      if (answer !== true) failure = join(failure, refusal(answer));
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
    return answer === true ? undefined : customFault(answer);
  };
  run.pending = { sort: "check", earlier: run.pending, check };
  return value;
}
