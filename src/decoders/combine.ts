import { decodeChild } from "../core/child.ts";
import { define } from "../core/decoder.ts";
import type { Decoder } from "../core/decoder-types.ts";
import { type Failure, join } from "../core/failure.ts";
import type { MergeAll } from "../core/merge-types.ts";
import { requireCallback } from "../core/misuse.ts";
import { fieldsOf, type Kind, type Node, nodesOf } from "../core/node.ts";
import { FAILED, failWith, type Run } from "../core/run.ts";
import { computedProperty, objectSchema } from "../core/schema/algebra.ts";
import { intersect } from "../core/schema/intersect.ts";
import type { JsonSchema, SchemaWriter } from "../core/schema/types.ts";
import type { Typed } from "../core/types.ts";
import { type Fields, isBuiltInKey, setKey } from "../core/values.ts";
import type { CombinedInput, CombinedOutput, Inputs, Outputs, TakesValues } from "./combine-types.ts";
import type { Shape } from "./object-types.ts";
import { nodesOfShape } from "./objects.ts";

function decodeAll(children: readonly Node[], input: unknown, run: Run): unknown[] | typeof FAILED {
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

function allFields(node: Node) {
  return node.children.flatMap(fieldsOf);
}

function allInputs({ children }: Node, writer: SchemaWriter): JsonSchema {
  return children.map(writer.write).reduce(intersect, {});
}

const mapNKind: Kind<(...values: unknown[]) => unknown> = {
  name: "mapN",
  fields: allFields,
  schema: (node, writer) => (writer.side === "input" ? allInputs(node, writer) : {}),
  decode({ children, parts: transform }, input, run) {
    const values = decodeAll(children, input, run);
    return values === FAILED ? FAILED : transform(...values);
  },
};

/**
 * Runs all the decoders on the same input, and passes their outputs to a function.
 *
 * @example
 * emu.mapN(emu.string, emu.strToInt, (text, n) => text.repeat(n)).runOrThrow("3"); // => "333"
 */
export function mapN<Ds extends Typed[], Output, Callback>(
  ...args: [
    ...decoders: Ds,
    transform: ((...values: NoInfer<Outputs<Ds>>) => Output) & Callback & TakesValues<Callback, Ds>,
  ]
): Decoder<Output, MergeAll<Inputs<Ds>>> {
  const transform = requireCallback(args.at(-1) as (...values: unknown[]) => unknown, "the last argument of mapN");
  return define(mapNKind, transform, undefined, nodesOf(args.slice(0, -1), "mapN"));
}

export interface CombineParts {
  readonly keys: readonly string[];
  readonly hasBuiltInKey: boolean;
}

const combineKind: Kind<CombineParts> = {
  name: "combine",
  fields: allFields,
  decode({ children, parts: { keys, hasBuiltInKey } }, input, run) {
    const values = decodeAll(children, input, run);
    if (values === FAILED) return FAILED;
    const output: Fields = {};
    for (let index = 0; index < keys.length; index++) {
      const value = values[index];
      if (value === undefined) continue;
      if (hasBuiltInKey) setKey(output, keys[index] as string, value);
      else output[keys[index] as string] = value;
    }
    return output;
  },
  schema(node, writer) {
    if (writer.side === "input") return allInputs(node, writer);
    const outputs = node.children.map(writer.write);
    return objectSchema(outputs.map((schema, index) => computedProperty(node.parts.keys[index] as string, schema)));
  },
};

/**
 * An object in which each decoder reads the whole input: the way to rename and regroup. A key whose
 * value is `undefined` is left out.
 *
 * @example
 * const order = emu.combine({ id: emu.fromKey("ref_no", emu.string), city: emu.at("ship", "city", emu.string) });
 * order.runOrThrow({ ref_no: "a1", ship: { city: "Oslo" } }); // => { id: "a1", city: "Oslo" }
 */
export function combine<S extends Shape>(shape: S): Decoder<CombinedOutput<S>, CombinedInput<S>> {
  const children = nodesOfShape(shape, "combine");
  const keys = Object.keys(shape);
  return define(combineKind, { keys, hasBuiltInKey: keys.some(isBuiltInKey) }, undefined, children);
}
