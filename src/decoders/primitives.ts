import type { Decoder } from "../core/decoder-types.ts";
import { notAString, typeFault } from "../core/faults.ts";
import { requireCallback } from "../core/misuse.ts";
import { PLAIN_BOOLEAN, PLAIN_INTEGER, PLAIN_NUMBER, PLAIN_STRING } from "../core/node.ts";
import { FAILED } from "../core/run.ts";
import { NOTHING } from "../core/schema/algebra.ts";
import type { JsonSchema } from "../core/schema/types.ts";
import type { AnyInput } from "../core/types.ts";
import { timeOf, typeName } from "../core/values.ts";
import { guard } from "./leaf.ts";

export const SAFE_INTEGER: JsonSchema = { type: "integer", minimum: -9007199254740991, maximum: 9007199254740991 };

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
  { test: (input) => typeof input === "string", fault: notAString, input: { type: "string" } },
  PLAIN_STRING,
);

/**
 * A finite number. `float` is the same decoder.
 *
 * @example
 * emu.number.runOrThrow(4.5); // => 4.5
 * emu.float.runOrThrow(Number.NaN); // throws expected a number, got NaN
 */
export const number: Decoder<number, number> = /* @__PURE__ */ guard(
  { test: (input) => Number.isFinite(input), fault: /* @__PURE__ */ typeFault("number"), input: { type: "number" } },
  PLAIN_NUMBER,
);

/**
 * A safe integer.
 *
 * @example
 * emu.integer.runOrThrow(4); // => 4
 * emu.integer.runOrThrow(4.5); // throws expected an integer, got a fraction
 */
export const integer: Decoder<number, number> = /* @__PURE__ */ guard(
  {
    test: (input) => Number.isSafeInteger(input),
    fault: /* @__PURE__ */ typeFault("integer", nameNonInteger),
    input: SAFE_INTEGER,
  },
  PLAIN_INTEGER,
);

/**
 * `true` or `false`.
 *
 * @example
 * emu.boolean.runOrThrow(false); // => false
 * emu.boolean.runOrThrow("true"); // throws expected a boolean, got a string
 */
export const boolean: Decoder<boolean, boolean> = /* @__PURE__ */ guard(
  {
    test: (input) => typeof input === "boolean",
    fault: /* @__PURE__ */ typeFault("boolean"),
    input: { type: "boolean" },
  },
  PLAIN_BOOLEAN,
);

/**
 * A bigint.
 *
 * @example
 * emu.bigint.runOrThrow(1n); // => 1n
 */
export const bigint: Decoder<bigint, bigint> = /* @__PURE__ */ guard({
  test: (input) => typeof input === "bigint",
  fault: /* @__PURE__ */ typeFault("bigint"),
  input: NOTHING,
  output: {},
});

/**
 * A valid `Date`.
 *
 * @example
 * emu.date.runOrThrow(new Date(0)); // => new Date(0)
 * emu.date.runOrThrow(new Date("soon")); // throws expected a date, got an invalid date
 */
export const date: Decoder<Date, Date> = /* @__PURE__ */ guard({
  test: (input) => !Number.isNaN(timeOf(input)),
  fault: /* @__PURE__ */ typeFault("date"),
  input: NOTHING,
  output: {},
});

/**
 * `null`, and nothing else.
 *
 * @example
 * emu.nil.or(emu.string).runOrThrow(null); // => null
 */
export const nil: Decoder<null, null> = /* @__PURE__ */ guard({
  test: (input) => input === null,
  fault: /* @__PURE__ */ typeFault("null"),
  input: { type: "null" },
});

const notAValue = /* @__PURE__ */ typeFault("value");

/**
 * Anything, as it is. In an object it still needs its key.
 *
 * @example
 * emu.raw.runOrThrow([1, "a"]); // => [1, "a"]
 */
export const raw: Decoder<unknown, AnyInput> = /* @__PURE__ */ guard({
  test: (input) => input !== FAILED,
  fault: notAValue,
  input: {},
});

/**
 * Anything but `null` and `undefined`.
 *
 * @example
 * emu.present.runOrThrow(0); // => 0
 * emu.present.runOrThrow(null); // throws expected a value, got null
 */
export const present: Decoder<NonNullable<unknown>, AnyInput> = /* @__PURE__ */ guard({
  test: (input) => input !== null && input !== undefined && input !== FAILED,
  fault: notAValue,
  input: { not: { type: "null" } },
});

/**
 * An instance of a class.
 *
 * @example
 * emu.instanceOf(URL).runOrThrow("https://example.org"); // throws expected a URL, got a string
 */
export function instanceOf<T>(type: abstract new (...args: never) => T): Decoder<T, T> {
  requireCallback(type, "the argument of instanceOf");
  return guard({ test: (input) => input instanceof type, fault: typeFault(type.name || "instance"), input: {} });
}
