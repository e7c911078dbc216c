import { define } from "../core/decoder.ts";
import type { Decoder } from "../core/decoder-types.ts";
import { type Failure, leaf } from "../core/failure.ts";
import { constantFact, customFault, listAlternatives } from "../core/faults.ts";
import { misuse, requireString } from "../core/misuse.ts";
import type { Kind } from "../core/node.ts";
import { failWith } from "../core/run.ts";
import { constantSchema, NOTHING } from "../core/schema/algebra.ts";
import type { AnyInput, Mutable } from "../core/types.ts";
import { isPlainObject } from "../core/values.ts";

export interface Match {
  readonly constants: readonly unknown[];
  /** No constant needs comparing by content. */
  readonly isScalar: boolean;
  readonly failure: Failure;
}

function equals(constant: unknown, input: unknown): boolean {
  if (constant === input || Object.is(constant, input)) return true;
  if (Array.isArray(constant)) {
    return (
      Array.isArray(input) && input.length === constant.length && constant.every((item, i) => equals(item, input[i]))
    );
  }
  if (!isPlainObject(constant) || !isPlainObject(input)) return false;
  const keys = Object.keys(constant);
  const hasAll = keys.every((key) => Object.hasOwn(input, key) && equals(constant[key], input[key]));
  return hasAll && Object.keys(input).length === keys.length;
}

const matchKind: Kind<Match> = {
  name: "match",
  keepsInput: true,
  constants: ({ parts }) => (parts.isScalar ? parts.constants : undefined),
  schema: ({ parts }, { side }) => constantSchema(parts.constants, side),
  decode({ parts: { constants, isScalar, failure } }, input, run) {
    if (input === constants[0]) return input;
    const isMatch = isScalar ? constants.includes(input) : constants.some((constant) => equals(constant, input));
    return isMatch ? input : failWith(run, failure);
  },
};

/**
 * Any of the constants. Arrays and plain objects compare by content, and `NaN` matches itself.
 *
 * @example
 * emu.match("asc", "desc").runOrThrow("asc"); // => "asc"
 * emu.match("asc", "desc").runOrThrow("up"); // throws expected "asc" or "desc"
 */
export function match<const T extends readonly unknown[]>(...constants: T): Decoder<T[number], Mutable<T[number]>> {
  if (constants.length === 0) misuse("argument 1 of match", "a constant", undefined);
  const alternatives = { types: [], constants };
  const failure = leaf(
    (path) => ({ code: "match", message: listAlternatives(alternatives), path, expected: constants.map(constantFact) }),
    alternatives,
  );
  const isScalar = constants.every((constant) => typeof constant !== "object" || constant === null);
  return define(matchKind, { constants, isScalar, failure });
}

const succeedKind: Kind = {
  name: "succeed",
  decode: (node) => node.parts,
  schema: (node, { side }) => (side === "input" ? {} : constantSchema([node.parts], side)),
};

/**
 * Ignores the input and gives a value.
 *
 * @example
 * emu.strToInt.or(emu.succeed(0)).runOrThrow("none"); // => 0
 */
export function succeed<const T>(value: T): Decoder<T, AnyInput> {
  return define(succeedKind, value);
}

const failKind: Kind<Failure> = {
  name: "fail",
  decode: (node, _input, run) => failWith(run, node.parts),
  schema: () => NOTHING,
};

/**
 * Ignores the input and fails with a message.
 *
 * @example
 * const positive = emu.strToInt.andThen((n) => (n > 0 ? emu.succeed(n) : emu.fail("must be positive")));
 * positive.runOrThrow("0"); // throws must be positive
 */
export function fail(message: string): Decoder<never, never> {
  return define(failKind, customFault(requireString(message, "the argument of fail")));
}
