import type { Run } from "../engine/run.ts";
import { define } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import type { MergeAll } from "../fluent/merge-types.ts";
import type { Typed } from "../fluent/types.ts";
import { FAILED } from "../nodes/failed.ts";
import { nodesOf } from "../nodes/handle.ts";
import type { NodeOf } from "../nodes/node.ts";
import { misuse } from "../support/misuse.ts";
import { copyFields, type Fields, isPlainObject, isReference, readKey, setForeignKey } from "../support/values.ts";
import { decodeAll } from "./combine.ts";
import type { Inputs, Outputs } from "./combine-types.ts";

/** The merges so far, by both of their parts: an output may hold one object in many places. */
type Merges = Map<unknown, Map<unknown, unknown>>;

/** Where the two differ, what was decoded wins over what a loose object only passed on, and otherwise the second. */
export function mergeOutputs(first: unknown, second: unknown, input: unknown, merges: Merges = new Map()): unknown {
  if (Object.is(first, second) || (Object.is(second, input) && input !== undefined)) return first;
  const areArrays = Array.isArray(first) && Array.isArray(second) && first.length === second.length;
  if (first === input || (!areArrays && !(isPlainObject(first) && isPlainObject(second)))) return second;
  const known = merges.get(first)?.get(second);
  if (known) return known;
  const [mine, theirs] = [first as Fields, second as Fields];
  const merged = areArrays ? ([...(first as unknown[])] as unknown as Fields) : copyFields(mine);
  merges.set(first, (merges.get(first) ?? new Map()).set(second, merged));
  for (const key of Object.keys(theirs)) {
    const part = isReference(input) ? readKey(input as Fields, key) : undefined;
    const value = Object.hasOwn(mine, key) ? mergeOutputs(mine[key], theirs[key], part, merges) : theirs[key];
    if (areArrays) merged[key] = value;
    else setForeignKey(merged, key, value);
  }
  return merged;
}

function decodeAllOf(node: NodeOf<"allOf">, input: unknown, run: Run): unknown {
  const values = decodeAll(node, input, run);
  if (values === FAILED) return FAILED;
  const seen = node.parts(input);
  return values.reduce((merged, value) => mergeOutputs(merged, value, seen));
}

/**
 * All the decoders on the same input, with their outputs merged at every depth. For two objects, `extend` is cheaper
 * and keeps the `shape`.
 *
 * @example
 * const kind = emu.oneOf(emu.object({ url: emu.string }), emu.object({ path: emu.string }));
 * emu.allOf(emu.object({ id: emu.strToInt }), kind).runOrThrow({ id: "1", path: "/" }); // => { id: 1, path: "/" }
 */
export function allOf<Ds extends Typed[]>(
  ...decoders: Ds
): Decoder<MergeAll<Outputs<Ds>, unknown>, MergeAll<Inputs<Ds>>> {
  if (decoders.length === 0) misuse("argument 1 of allOf", "a decoder", undefined);
  return define("allOf", decodeAllOf, (input) => input, undefined, nodesOf(decoders, "allOf"));
}
