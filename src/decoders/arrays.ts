import { absence, decodeChild } from "../engine/child.ts";
import type { Run } from "../engine/run.ts";
import { define } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import type { Typed } from "../fluent/types.ts";
import { counted } from "../issues/bounds.ts";
import { type Failure, leaf, nest } from "../issues/failure.ts";
import { notAnArray } from "../issues/faults.ts";
import { nodeOf, nodesOf } from "../nodes/handle.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { PLAIN_NUMBER, passes } from "../nodes/plain.ts";
import { FAILED, failWith } from "../nodes/trial.ts";

/** A sparse array can claim billions of elements in a few bytes, so from this index on a hole is an issue. */
export const FIRST_FAR_INDEX = 65_536;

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

/** Decodes each element with the node's only child or, for a tuple, with the child at its position. */
export function decodeElements(
  { inner, children, parts }: NodeOf<"array" | "tuple" | "list">,
  input: readonly unknown[],
  run: Run,
): unknown {
  let output: unknown[] | undefined;
  let failure: Failure | undefined;
  for (let index = parts.isNumeric ? countLeadingNumbers(input) : 0, { length } = input; index < length; index++) {
    const node = inner ?? (children[index] as Node);
    const item = input[index];
    let value = item;
    if (!passes(node.plain, item)) {
      const isFarHole = item === undefined && index >= FIRST_FAR_INDEX && !(index in input);
      value = isFarHole ? failWith(run, absence(node, index)) : decodeChild(node, item, run, index, failure);
      if (value === FAILED) {
        failure = nest(failure, index, run.failure);
        if (failure.count >= run.limit) break;
      } else if (output === undefined && !Object.is(value, item)) {
        output = copyBefore(input, index);
      }
    }
    if (output !== undefined) output[index] = value;
  }
  if (failure !== undefined) return failWith(run, failure);
  return output ?? (run.copies ? copyBefore(input, input.length) : input);
}

function decodeArray(node: NodeOf<"array">, input: unknown, run: Run): unknown {
  return Array.isArray(input) ? decodeElements(node, input, run) : failWith(run, notAnArray(input));
}

/**
 * An array of any length. When no element changes, the output is the input array itself.
 *
 * @example
 * emu.array(emu.strToInt).runOrThrow(["1", "2"]); // => [1, 2]
 */
export function array<Output, Input>(element: Typed<Output, Input>): Decoder<Output[], Input[]> {
  const inner = nodeOf(element, "the argument of array");
  return define("array", decodeArray, { isNumeric: inner.plain === PLAIN_NUMBER }, inner);
}

export function lengthFault(wanted: number, got: number): Failure {
  const message = `must have exactly ${counted(wanted, "items")}`;
  const facts = { unit: "items", inclusive: true, exact: true } as const;
  return leaf((path) =>
    got < wanted
      ? { code: "too_small", message, path, min: wanted, ...facts }
      : { code: "too_big", message, path, max: wanted, ...facts },
  );
}

function decodeTuple(node: NodeOf<"tuple">, input: unknown, run: Run): unknown {
  if (!Array.isArray(input)) return failWith(run, notAnArray(input));
  const { length } = node.children;
  return input.length === length ? decodeElements(node, input, run) : failWith(run, lengthFault(length, input.length));
}

/**
 * An array of an exact length, with a decoder for each position.
 *
 * @example
 * emu.tuple(emu.string, emu.strToInt).runOrThrow(["a", "1"]); // => ["a", 1]
 */
export function tuple<Ds extends Typed[]>(
  ...elements: Ds
): Decoder<{ [K in keyof Ds]: Ds[K]["~output"] }, { [K in keyof Ds]: Ds[K]["~input"] }> {
  const children = nodesOf(elements, "tuple");
  const isNumeric = children.every((child) => child.plain === PLAIN_NUMBER);
  return define("tuple", decodeTuple, { isNumeric }, undefined, children);
}
