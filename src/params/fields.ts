import { decodeElements } from "../decoders/arrays.ts";
import { flag } from "../decoders/booleans.ts";
import { decodeChild } from "../engine/child.ts";
import type { Run } from "../engine/run.ts";
import { define } from "../fluent/decoder.ts";
import type { OptionalDecoder } from "../fluent/decoder-types.ts";
import type { Typed } from "../fluent/types.ts";
import { type Failure, nest } from "../issues/failure.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { FAILED, failWith } from "../nodes/trial.ts";
import { type Fields, isPlainObject } from "../support/values.ts";

/** Up to 15 digits, so that an index is exact as a number. Rails uses timestamps. */
const IS_INDEX = /^\d{1,15}$/;

function decodeIndexed(inner: Node, input: Fields, keys: string[], run: Run): unknown {
  const output: unknown[] = [];
  let failure: Failure | undefined;
  for (const key of keys.sort((a, b) => Number(a) - Number(b))) {
    const value = decodeChild(inner, input[key], run, Number(key), failure);
    output.push(value);
    if (value !== FAILED) continue;
    failure = nest(failure, Number(key), run.failure);
    if (failure.count >= run.limit) break;
  }
  return failure === undefined ? output : failWith(run, failure);
}

function decodeList(node: NodeOf<"list">, input: unknown, run: Run): unknown {
  if (input === undefined) return [];
  if (Array.isArray(input)) return decodeElements(node, input, run);
  const keys = isPlainObject(input) ? Object.keys(input) : undefined;
  if (keys?.every((key) => IS_INDEX.test(key))) return decodeIndexed(node.inner, input as Fields, keys, run);
  const value = node.inner.decode(node.inner, input, run);
  return value === FAILED ? FAILED : [value];
}

/**
 * A list as forms send one: nothing, one value, an array, or an object whose keys are all indexes.
 *
 * @example
 * const tags = emu.params(emu.fromKey("tag", emu.list(emu.string)));
 * tags.runOrThrow(""); // => []
 * tags.runOrThrow("tag=a"); // => ["a"]
 * tags.runOrThrow("tag[7]=b&tag[2]=a"); // => ["a", "b"]
 */
export function list<Output, Input>(
  element: Typed<Output, Input>,
): OptionalDecoder<Output[], Input | Input[] | undefined> {
  return define("list", decodeList, { isNumeric: false }, nodeOf(element, "the argument of list"));
}

function decodeCheckbox({ inner }: NodeOf<"checkbox">, input: unknown, run: Run): unknown {
  const last = Array.isArray(input) ? input.at(-1) : input;
  return last === undefined ? false : inner.decode(inner, last, run);
}

/**
 * A `flag` that is `false` when missing. Of repeated values the last wins, so a hidden input before the
 * box works.
 *
 * @example
 * const agreed = emu.params(emu.fromKey("ok", emu.checkbox));
 * agreed.runOrThrow(""); // => false
 * agreed.runOrThrow("ok=0&ok=1"); // => true
 */
export const checkbox: OptionalDecoder<boolean, string | string[] | undefined> = /* @__PURE__ */ define(
  "checkbox",
  decodeCheckbox,
  undefined,
  /* @__PURE__ */ nodeOf(flag, "flag"),
);
