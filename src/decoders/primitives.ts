import type { Decoder } from "../fluent/decoder-types.ts";
import type { AnyInput } from "../fluent/types.ts";
import type { Failure } from "../issues/failure.ts";
import { notAString, typeFault } from "../issues/faults.ts";
import { hinted } from "../issues/hints.ts";
import { FAILED } from "../nodes/failed.ts";
import { ANY_BOOLEAN, ANY_INTEGER, ANY_NUMBER, ANY_STRING } from "../nodes/primitive.ts";
import { requireCallback } from "../support/misuse.ts";
import { isReference, timeOf, typeName } from "../support/values.ts";
import { guard } from "./leaf.ts";

function nameNonInteger(value: unknown): string {
  if (!Number.isFinite(value)) return typeName(value);
  return Number.isInteger(value) ? "unsafe integer" : "fraction";
}

/**
 * A string.
 *
 * @example
 * emu.string.runOrThrow("emu"); // => "emu"
 * emu.string.runOrThrow(1); // throws expected a string, got a number
 */
export const string: Decoder<string, string> = /* @__PURE__ */ guard(
  "string",
  (input) => typeof input === "string",
  notAString,
  ANY_STRING,
);

/**
 * A finite number. `float` is the same decoder.
 *
 * @example
 * emu.number.runOrThrow(4.5); // => 4.5
 * emu.float.runOrThrow(Number.NaN); // throws expected a number, got NaN
 */
export const number: Decoder<number, number> = /* @__PURE__ */ guard(
  "number",
  (input) => Number.isFinite(input),
  /* @__PURE__ */ typeFault("number"),
  ANY_NUMBER,
);

/**
 * A safe integer.
 *
 * @example
 * emu.integer.runOrThrow(4); // => 4
 * emu.integer.runOrThrow(4.5); // throws expected an integer, got a fraction
 */
export const integer: Decoder<number, number> = /* @__PURE__ */ guard(
  "integer",
  (input) => Number.isSafeInteger(input),
  /* @__PURE__ */ typeFault("integer", nameNonInteger),
  ANY_INTEGER,
);

/**
 * `true` or `false`.
 *
 * @example
 * emu.boolean.runOrThrow(false); // => false
 * emu.boolean.runOrThrow("true"); // throws expected a boolean, got a string
 */
export const boolean: Decoder<boolean, boolean> = /* @__PURE__ */ guard(
  "boolean",
  (input) => typeof input === "boolean",
  /* @__PURE__ */ typeFault("boolean"),
  ANY_BOOLEAN,
);

/**
 * A bigint.
 *
 * @example
 * emu.bigint.runOrThrow(1n); // => 1n
 */
export const bigint: Decoder<bigint, bigint> = /* @__PURE__ */ guard(
  "bigint",
  (input) => typeof input === "bigint",
  /* @__PURE__ */ typeFault("bigint"),
);

/**
 * A valid `Date`.
 *
 * @example
 * emu.date.runOrThrow(new Date(0)); // => new Date(0)
 * emu.date.runOrThrow(new Date("soon")); // throws expected a date, got an invalid date
 */
export const date: Decoder<Date, Date> = /* @__PURE__ */ guard(
  "date",
  (input) => !Number.isNaN(timeOf(input)),
  /* @__PURE__ */ typeFault("date"),
);

/**
 * `null`, and nothing else.
 *
 * @example
 * emu.nil.or(emu.string).runOrThrow(null); // => null
 */
export const nil: Decoder<null, null> = /* @__PURE__ */ guard(
  "nil",
  (input) => input === null,
  /* @__PURE__ */ typeFault("null"),
);

const notAValue = /* @__PURE__ */ typeFault("value");

/**
 * Anything, as it is. In an object it still needs its key.
 *
 * @example
 * emu.raw.runOrThrow([1, "a"]); // => [1, "a"]
 */
export const raw: Decoder<unknown, AnyInput> = /* @__PURE__ */ guard("raw", (input) => input !== FAILED, notAValue);

/**
 * Anything but `null` and `undefined`.
 *
 * @example
 * emu.present.runOrThrow(0); // => 0
 * emu.present.runOrThrow(null); // throws expected a value, got null
 */
export const present: Decoder<NonNullable<unknown>, AnyInput> = /* @__PURE__ */ guard(
  "present",
  (input) => input !== null && input !== undefined && input !== FAILED,
  notAValue,
);

/**
 * An instance of a class.
 *
 * @example
 * emu.instanceOf(URL).runOrThrow("https://example.org"); // throws expected a URL, got a string
 */
export function instanceOf<T>(type: abstract new (...args: never) => T): Decoder<T, T> {
  requireCallback(type, "the argument of instanceOf");
  const notAnInstance = typeFault(type.name || "instance");
  const fault = (input: unknown): Failure =>
    isReference(input) && type.name !== "" && Object.getPrototypeOf(input)?.constructor?.name === type.name
      ? hinted(
          notAnInstance(input),
          "realm",
          "its class has the same name, but is from another realm or another copy of its module",
        )
      : notAnInstance(input);
  return guard("instanceOf", (input) => input instanceof type, fault);
}
