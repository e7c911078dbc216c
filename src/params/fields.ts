import { decodeChild } from "../core/child.ts";
import { define } from "../core/decoder.ts";
import type { OptionalDecoder } from "../core/decoder-types.ts";
import { type Failure, nest } from "../core/failure.ts";
import { type Kind, type Node, nodeOf } from "../core/node.ts";
import { FAILED, failWith, type Run } from "../core/run.ts";
import { anyOf } from "../core/schema/algebra.ts";
import type { Typed } from "../core/types.ts";
import { type Fields, isPlainObject } from "../core/values.ts";
import { arrayKind } from "../decoders/arrays.ts";
import { flag } from "../decoders/booleans.ts";

/** Up to 15 digits, so that an index is exact as a number. Rails uses timestamps. */
const INDEX = "^\\d{1,15}$";
const IS_INDEX = /* @__PURE__ */ new RegExp(INDEX);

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

const listKind: Kind = {
  name: "list",
  optional: () => true,
  decode(node, input, run) {
    if (input === undefined) return [];
    if (Array.isArray(input)) return arrayKind.decode(node, input, run);
    const keys = isPlainObject(input) ? Object.keys(input) : undefined;
    if (keys?.every((key) => IS_INDEX.test(key))) return decodeIndexed(node.inner, input as Fields, keys, run);
    const value = node.inner.decode(node.inner, input, run);
    return value === FAILED ? FAILED : [value];
  },
  schema(node, writer) {
    const array = arrayKind.schema(node, writer);
    if (writer.side === "output") return array;
    const item = writer.write(node.inner);
    return anyOf([
      array,
      item,
      { type: "object", propertyNames: { type: "string", pattern: INDEX }, additionalProperties: item },
    ]);
  },
};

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
  return define(listKind, undefined, nodeOf(element, "the argument of list"));
}

const checkboxKind: Kind = {
  name: "checkbox",
  optional: () => true,
  decode({ inner }, input, run) {
    const last = Array.isArray(input) ? input.at(-1) : input;
    return last === undefined ? false : inner.decode(inner, last, run);
  },
  schema: ({ inner }, { side, write }) =>
    side === "output" ? write(inner) : anyOf([write(inner), { type: "array", items: {} }]),
};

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
  checkboxKind,
  undefined,
  /* @__PURE__ */ nodeOf(flag, "flag"),
);
