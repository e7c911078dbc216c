import { type Failure, join } from "../failure.ts";
import { customFault } from "../faults.ts";
import { misuse, refusePromise } from "../misuse.ts";
import { innerOf, type Kind, passes } from "../node.ts";
import { FAILED, failWith } from "../run.ts";
import { anyOf, isUnknown } from "../schema/algebra.ts";
import { intersect } from "../schema/intersect.ts";
import { inputGiving } from "../schema/passage.ts";
import type { JsonSchema } from "../schema/types.ts";
import { innerSchema } from "./transform.ts";

export type Predicate = (value: unknown, input: unknown) => unknown;

/** What stands behind the public `Check` type. */
export interface BuiltInCheck {
  /** Never throws, whatever the value. */
  readonly test: (value: unknown) => boolean;
  readonly fault: (value: unknown) => Failure;
  /** One schema for each JSON type that the check applies to; none if JSON Schema cannot say it. */
  readonly schemas: readonly JsonSchema[];
}

export type AnyCheck = BuiltInCheck | Predicate;

export function requireCheck(check: unknown, index: number): AnyCheck {
  const isCheck = typeof check === "function" || typeof (check as BuiltInCheck | undefined)?.fault === "function";
  return isCheck ? (check as AnyCheck) : misuse(`argument ${index + 1} of check`, "a check or a function", check);
}

/** The failure that a callback means by an answer other than `true`. */
export function refusal(answer: unknown, place = "a check"): Failure {
  refusePromise(answer, place);
  // `check(emu.email)` for `check(emu.email())` would otherwise refuse every value without a hint.
  if ((answer as BuiltInCheck | undefined)?.fault) misuse(`the result of ${place}`, "a boolean or a message", answer);
  return customFault(answer);
}

export const checkKind: Kind<readonly AnyCheck[]> = {
  name: "check",
  keepsInput: true,
  lead: innerOf,
  decode({ inner, parts: checks }, input, run) {
    const value = passes(inner.plain, input) ? input : inner.decode(inner, input, run);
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
  },
  schema({ inner, parts: checks }, writer) {
    const schema = writer.write(inner);
    const demands = checks.flatMap((check) =>
      typeof check === "function" || check.schemas.length === 0 ? [] : [anyOf(check.schemas)],
    );
    if (writer.side === "output") return isUnknown(schema) ? schema : demands.reduce(intersect, schema);
    return demands.map((demand) => inputGiving(demand, inner, "size")).reduce(intersect, schema);
  },
};

export const checkAsyncKind: Kind<Predicate> = {
  name: "checkAsync",
  keepsInput: true,
  lead: innerOf,
  schema: innerSchema,
  decode({ inner, parts: predicate }, input, run) {
    const value = inner.decode(inner, input, run);
    if (value === FAILED) return FAILED;
    const check = async () => {
      const answer = await predicate(value, input);
      return answer === true ? undefined : customFault(answer);
    };
    run.pending = { earlier: run.pending, check };
    return value;
  },
};
