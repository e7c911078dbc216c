import type { Run } from "../engine/run.ts";
import { define } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import type { AnyInput, Mutable } from "../fluent/types.ts";
import { leaf } from "../issues/failure.ts";
import { constantFact, customFault, listAlternatives } from "../issues/faults.ts";
import { amended, blameQuotes } from "../issues/hints.ts";
import { failWith } from "../nodes/failed.ts";
import type { Match } from "../nodes/leaves.ts";
import type { NodeOf } from "../nodes/node.ts";
import { equalsConstant } from "../support/equality.ts";
import { misuse, requireString } from "../support/misuse.ts";
import { deepCopy, isReference } from "../support/values.ts";
import { dispatcher } from "./dispatcher.ts";

/** Beyond this many constants, a table beats a search. */
const MAX_SEARCHED = 8;

function testFor(constants: readonly unknown[], isScalar: boolean): Match["has"] {
  if (!isScalar) return (input) => constants.some((constant) => equalsConstant(constant, input));
  if (constants.length <= MAX_SEARCHED) return (input) => constants.includes(input);
  const table = new Set(constants);
  return (input) => table.has(input);
}

function decodeMatch({ parts: { constants, has, failure } }: NodeOf<"match">, input: unknown, run: Run): unknown {
  if ((typeof input === "string" && input === constants[0]) || has(input)) return run.copies ? deepCopy(input) : input;
  // To a person, these two mean that nothing was chosen.
  if (input === undefined || input === null)
    return failWith(
      run,
      amended(failure, () => ({ got: `${input}` })),
    );
  return failWith(run, blameQuotes(failure, input, has));
}

export function matching<D>(constants: readonly unknown[]): D {
  const alternatives = { types: [], constants };
  const failure = leaf(
    (path) => ({ code: "match", message: listAlternatives(alternatives), path, expected: constants.map(constantFact) }),
    alternatives,
  );
  const isScalar = !constants.some(isReference);
  return define("match", decodeMatch, { constants, isScalar, has: testFor(constants, isScalar), failure, dispatcher });
}

/**
 * Any of the constants. Arrays and plain objects compare by content, and `NaN` matches itself.
 *
 * @example
 * emu.match("asc", "desc").runOrThrow("asc"); // => "asc"
 * emu.match("asc", "desc").runOrThrow("up"); // throws expected "asc" or "desc"
 */
export function match<const T extends readonly unknown[]>(...constants: T): Decoder<T[number], Mutable<T[number]>> {
  if (constants.length === 0) misuse("argument 1 of match", "a constant", undefined);
  return matching(constants);
}

function decodeSucceed(node: NodeOf<"succeed">): unknown {
  return node.parts;
}

/**
 * Ignores the input and gives a value: the very value, not a copy.
 *
 * @example
 * emu.strToInt.or(emu.succeed(0)).runOrThrow("none"); // => 0
 */
export function succeed<const T>(value: T): Decoder<T, AnyInput> {
  return define("succeed", decodeSucceed, value);
}

function decodeFail(node: NodeOf<"fail">, _input: unknown, run: Run): unknown {
  return failWith(run, node.parts);
}

/**
 * Ignores the input and fails with a message.
 *
 * @example
 * const positive = emu.strToInt.andThen((n) => (n > 0 ? emu.succeed(n) : emu.fail("must be positive")));
 * positive.runOrThrow("0"); // throws must be positive
 */
export function fail(message: string): Decoder<never, never> {
  return define("fail", decodeFail, customFault(requireString(message, "the argument of fail")));
}
