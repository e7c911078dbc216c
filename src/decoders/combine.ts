import { decodeChild, mayReadHostObject } from "../engine/child.ts";
import { decodeForCallback } from "../engine/memo.ts";
import type { Run } from "../engine/run.ts";
import { define } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import type { MergeAll } from "../fluent/merge-types.ts";
import type { Typed, Uninferred } from "../fluent/types.ts";
import { type Failure, join } from "../issues/failure.ts";
import { FAILED, failWith } from "../nodes/failed.ts";
import { nodesOf } from "../nodes/handle.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { requireCallback } from "../support/misuse.ts";
import { type Fields, isBuiltInKey, setKey } from "../support/values.ts";
import type { CombinedInput, CombinedOutput, Inputs, Outputs, TakesValues } from "./combine-types.ts";
import type { Shape } from "./object-types.ts";
import { keysOf, readShape } from "./shapes.ts";

export function decodeAll(
  node: NodeOf<"mapN" | "combine" | "allOf">,
  input: unknown,
  run: Run,
): unknown[] | typeof FAILED {
  const { children } = node;
  mayReadHostObject(node, input, run);
  const values = new Array<unknown>(children.length);
  let failure: Failure | undefined;
  for (let index = 0; index < children.length; index++) {
    const value = decodeChild(children[index] as Node, input, run, undefined, failure);
    values[index] = value;
    if (value !== FAILED) continue;
    failure = join(failure, run.failure);
    if (failure.count >= run.limit) break;
  }
  return failure === undefined ? values : failWith(run, failure);
}

function decodeMapN(node: NodeOf<"mapN">, input: unknown, run: Run): unknown {
  const values = decodeForCallback(node, input, run, decodeAll) as unknown[] | typeof FAILED;
  const transform = node.parts;
  return values === FAILED ? FAILED : transform(...values);
}

/**
 * Runs all the decoders on the same input, and passes their outputs to a function.
 *
 * @example
 * emu.mapN(emu.string, emu.strToInt, (text, n) => text.repeat(n)).runOrThrow("3"); // => "333"
 */
export function mapN<Ds extends Typed[], Output, Callback>(
  ...args: [
    ...decoders: Ds,
    transform: ((...values: Uninferred<Outputs<Ds>>) => Output) & Callback & TakesValues<Callback, Ds>,
  ]
): Decoder<Output, MergeAll<Inputs<Ds>>> {
  const transform = requireCallback(args.at(-1) as (...values: unknown[]) => unknown, "the last argument of mapN");
  return define("mapN", decodeMapN, transform, undefined, nodesOf(args.slice(0, -1), "mapN"));
}

function decodeCombine(node: NodeOf<"combine">, input: unknown, run: Run): unknown {
  const values = decodeAll(node, input, run);
  if (values === FAILED) return FAILED;
  const { keys, hasBuiltInKey } = node.parts;
  const output: Fields = {};
  for (let index = 0; index < keys.length; index++) {
    const value = values[index];
    if (value === undefined) continue;
    if (hasBuiltInKey) setKey(output, keys[index] as string, value);
    else output[keys[index] as string] = value;
  }
  return output;
}

/**
 * An object in which each decoder reads the whole input: the way to rename and regroup. A key whose
 * value is `undefined` is left out.
 *
 * @example
 * const order = emu.combine({ id: emu.fromKey("ref_no", emu.string), city: emu.at("ship", "city", emu.string) });
 * order.runOrThrow({ ref_no: "a1", ship: { city: "Oslo" } }); // => { id: "a1", city: "Oslo" }
 */
export function combine<S extends Shape>(shape: S): Decoder<CombinedOutput<S>, CombinedInput<S>> {
  const keys = keysOf(shape, "combine");
  const children = readShape(shape, keys, "combine").nodes;
  return define("combine", decodeCombine, { keys, hasBuiltInKey: keys.some(isBuiltInKey) }, undefined, children);
}
