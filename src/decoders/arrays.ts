import { absence, decodeChild, tryChild } from "../engine/child.ts";
import type { Run } from "../engine/run.ts";
import { leavesOut, type SkipOptions, skipIn } from "../engine/skip.ts";
import { define } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import type { Typed } from "../fluent/types.ts";
import { type Failure, nest } from "../issues/failure.ts";
import { notAnArray } from "../issues/faults.ts";
import { FAILED, failWith, isFailed } from "../nodes/failed.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { Node, NodeOf, Skip } from "../nodes/node.ts";
import { ANY_NUMBER, isPrimitive } from "../nodes/primitive.ts";
import { FIRST_FAR_INDEX, isFarHole } from "../support/values.ts";

/** The start of an array's output once an element has changed. A plain array, whatever the input's class. */
export function copyBefore(input: readonly unknown[], end: number): unknown[] {
  const output = new Array<unknown>(Math.min(input.length, FIRST_FAR_INDEX));
  for (let index = 0; index < end; index++) output[index] = input[index];
  return output;
}

/**
 * Numbers get a loop of their own. Where one loop reads arrays of doubles and arrays of objects alike,
 * V8 converts the former to the latter, which is slow and leaves the caller's arrays larger.
 */
function countLeadingNumbers(input: readonly unknown[]): number {
  let count = 0;
  while (count < input.length && Number.isFinite(input[count])) count++;
  return count;
}

/** `Object.is` is a call where the types are unknown, and objects need none. */
function differs(value: unknown, item: unknown): boolean {
  return typeof value === "object" ? value !== item : !Object.is(value, item);
}

/** Decodes each element with the node's only child or, for a tuple, with the child at its position or the last. */
export function decodeElements(
  { inner, children, parts }: NodeOf<"array" | "tuple">,
  input: readonly unknown[],
  run: Run,
): unknown {
  let output: unknown[] | undefined;
  let failure: Failure | undefined;
  for (let index = parts.isNumeric ? countLeadingNumbers(input) : 0, { length } = input; index < length; index++) {
    const node = inner ?? children[index] ?? (children.at(-1) as Node);
    const item = input[index];
    let value = item;
    if (!isPrimitive(node.primitive, item)) {
      value = isFarHole(input, index, item)
        ? failWith(run, absence(node, index))
        : decodeChild(node, item, run, index, failure);
      if (isFailed(value)) {
        failure = nest(failure, index, run.failure);
        if (failure.count >= run.limit) break;
      } else if (output === undefined && differs(value, item)) {
        output = copyBefore(input, index);
      }
    }
    if (output !== undefined) output[index] = value;
  }
  if (failure !== undefined) return failWith(run, failure);
  return output ?? (run.copies ? copyBefore(input, input.length) : input);
}

/** A far hole is no member to leave out: skipping billions of them would be a hang. */
function decodeValidElements({ inner, parts }: NodeOf<"array">, input: readonly unknown[], run: Run): unknown {
  const output: unknown[] = [];
  for (let index = 0; index < input.length; index++) {
    const item = input[index];
    if (isFarHole(input, index, item)) return failWith(run, nest(undefined, index, absence(inner, index)));
    const value = tryChild(inner, item, run, index, undefined);
    const failure = value === FAILED ? nest(undefined, index, run.failure) : undefined;
    if (failure === undefined) output.push(value);
    else if (!leavesOut(parts.skip as Skip, failure, run)) return failWith(run, failure);
  }
  return output;
}

function decodeArray(node: NodeOf<"array">, input: unknown, run: Run): unknown {
  if (!Array.isArray(input)) return failWith(run, notAnArray(input));
  if (node.parts.skip) return decodeValidElements(node, input, run);
  return input.length === 0 && !run.copies ? input : decodeElements(node, input, run);
}

/**
 * An array of any length. When no element changes, the output is the input array itself.
 *
 * @example
 * emu.array(emu.strToInt).runOrThrow(["1", "2"]); // => [1, 2]
 */
export function array<Output, Input>(
  element: Typed<Output, Input>,
  options: SkipOptions | undefined,
): Decoder<Output[], Input[]>;
export function array<Output, Input>(element: Typed<Output, Input>): Decoder<Output[], Input[]>;
export function array(element: Typed, options?: SkipOptions): Typed {
  const inner = nodeOf(element, "the argument of array");
  return define("array", decodeArray, { isNumeric: inner.primitive === ANY_NUMBER, skip: skipIn(options) }, inner);
}
