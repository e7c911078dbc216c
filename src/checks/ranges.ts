import type { Check } from "../fluent/types.ts";
import { tooBig, tooSmall } from "../issues/bounds.ts";
import { READY } from "../issues/complaints.ts";
import { formatFault } from "../issues/faults.ts";
import { amended } from "../issues/hints.ts";
import type { BuiltInCheck, Relation } from "../nodes/checks.ts";
import { zoneOfDate } from "../support/date-zones.ts";
import { misuse, requireString } from "../support/misuse.ts";
import { timeOf } from "../support/values.ts";
import { defineCheck } from "./check.ts";
import { timeOfIso } from "./formats.ts";

type Numeric = number | bigint;
type Limit = Numeric | Date;
// Spelled out here and in `multipleOf`, so that compiler messages show no private name.
type RangeCheck<L> = L extends Date | (() => Date) ? Check<Date | string> : Check<number | bigint>;

interface Comparison {
  readonly name: Relation;
  readonly words: readonly [forNumbers: string, forDates: string];
  readonly fault: typeof tooSmall;
  /** Each comparison makes a test of its own, which the engine can inline. */
  readonly testFor: (bound: Numeric, isDate: boolean) => BuiltInCheck["test"];
}

function isNumeric(value: unknown): value is Numeric {
  return typeof value === "number" || typeof value === "bigint";
}

/** Anything that cannot be compared with the limit becomes `NaN`, which fails every comparison. */
function magnitude(value: unknown, isDate: boolean): Numeric {
  if (isDate) return typeof value === "string" ? timeOfIso(value) : timeOf(value);
  return isNumeric(value) ? value : Number.NaN;
}

function fixed({ name, words, fault, testFor }: Comparison, limit: Limit, message?: string): unknown {
  const isDate = !isNumeric(limit);
  const bound = isDate ? timeOf(limit) : limit;
  if (typeof bound === "number" && !Number.isFinite(bound))
    misuse(`the limit of ${name}`, "a finite number, a bigint or a date", limit);
  const fact = typeof limit === "number" ? limit + 0 : isDate ? new Date(limit).toISOString() : `${limit}`;
  const wording = `must be ${words[isDate ? 1 : 0]} ${fact}`;
  const failure = fault(fact, isDate ? "date" : "value", name === "min" || name === "max", wording);
  return defineCheck(
    { name, limit: isDate ? new Date(limit) : limit },
    testFor(bound, isDate),
    (value) => (isDate ? amended(failure, () => ({ ...zoneOfDate.get(value as object) })) : failure),
    message,
  );
}

/** A function gives the limit anew for each value. */
function range<L>(comparison: Comparison, limit: Limit | (() => Limit), message?: string): RangeCheck<L> {
  if (typeof limit !== "function") return fixed(comparison, limit, message) as RangeCheck<L>;
  if (message !== undefined) requireString(message, "the message of a check");
  return ((value: unknown) => {
    const { test, fault } = fixed(comparison, limit(), message) as BuiltInCheck;
    return test(value) || { [READY]: fault(value) };
  }) as never;
}

/**
 * A number, bigint or date that is at least the limit. A `Date` also bounds ISO date text, and a function gives the limit
 * anew each time. The same holds for `max`, `gt` and `lt`.
 *
 * @example
 * emu.integer.check(emu.min(18)).runOrThrow(17); // throws must be at least 18
 */
export function min<L extends number | bigint | Date | (() => number | bigint | Date)>(
  limit: L,
  message?: string,
): RangeCheck<L> {
  const comparison: Comparison = {
    name: "min",
    words: ["at least", "on or after"],
    fault: tooSmall,
    testFor: (bound, isDate) => (value) => magnitude(value, isDate) >= bound,
  };
  return range(comparison, limit, message);
}

/**
 * A number, bigint or date that is at most the limit.
 *
 * @example
 * emu.number.check(emu.max(5, "Five stars at most")).runOrThrow(6); // throws Five stars at most
 */
export function max<L extends number | bigint | Date | (() => number | bigint | Date)>(
  limit: L,
  message?: string,
): RangeCheck<L> {
  const comparison: Comparison = {
    name: "max",
    words: ["at most", "on or before"],
    fault: tooBig,
    testFor: (bound, isDate) => (value) => magnitude(value, isDate) <= bound,
  };
  return range(comparison, limit, message);
}

/**
 * A number, bigint or date that is greater than the limit.
 *
 * @example
 * emu.number.check(emu.gt(0)).runOrThrow(0); // throws must be greater than 0
 */
export function gt<L extends number | bigint | Date | (() => number | bigint | Date)>(
  limit: L,
  message?: string,
): RangeCheck<L> {
  const comparison: Comparison = {
    name: "gt",
    words: ["greater than", "after"],
    fault: tooSmall,
    testFor: (bound, isDate) => (value) => magnitude(value, isDate) > bound,
  };
  return range(comparison, limit, message);
}

/**
 * A number, bigint or date that is less than the limit.
 *
 * @example
 * emu.date.check(emu.lt(new Date("2000-01-01"))).runOrThrow(new Date("2001-01-01")); // throws must be before 2000-01-01
 */
export function lt<L extends number | bigint | Date | (() => number | bigint | Date)>(
  limit: L,
  message?: string,
): RangeCheck<L> {
  const comparison: Comparison = {
    name: "lt",
    words: ["less than", "before"],
    fault: tooBig,
    testFor: (bound, isDate) => (value) => magnitude(value, isDate) < bound,
  };
  return range(comparison, limit, message);
}

/** A number as the decimal that it prints as: `digits` times ten to the `exponent`. */
function toDecimal(value: Numeric): [digits: bigint, exponent: number] {
  if (typeof value === "bigint") return [value, 0];
  const [mantissa = "", exponent] = value.toExponential().split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

export function divides(divisor: Numeric, value: unknown): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor))
    return (value as number) % (divisor as number) === 0;
  if (typeof value !== "bigint" && !Number.isFinite(value)) return false;
  const [digits, exponent] = toDecimal(value as Numeric);
  const [step, stepExponent] = toDecimal(divisor);
  const scale = 10n ** BigInt(Math.abs(exponent - stepExponent));
  return exponent >= stepExponent ? (digits * scale) % step === 0n : digits % (step * scale) === 0n;
}

/**
 * A multiple of the divisor, judged on the decimals as written and so free of binary rounding.
 *
 * @example
 * emu.number.check(emu.multipleOf(0.07)).runOrThrow(4.06); // => 4.06
 */
export function multipleOf(divisor: number | bigint, message?: string): Check<number | bigint> {
  if (!isNumeric(divisor) || !(divisor > 0) || divisor === Number.POSITIVE_INFINITY) {
    misuse("the divisor of multipleOf", "a positive number or bigint", divisor);
  }
  const fact = typeof divisor === "number" ? divisor : `${divisor}`;
  const failure = formatFault({ format: "multipleOf", divisor: fact }, `must be a multiple of ${fact}`);
  return defineCheck(
    { name: "multipleOf", divisor },
    (value) => divides(divisor, value),
    () => failure,
    message,
  );
}
