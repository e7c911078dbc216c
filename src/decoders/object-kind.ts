import { absenceFrom, decodeAbsent, decodeChild, isReadable } from "../engine/child.ts";
import { decodeForCallback } from "../engine/memo.ts";
import type { Run } from "../engine/run.ts";
import { failureOfAnswer } from "../fluent/kinds/check.ts";
import { type Failure, nest } from "../issues/failure.ts";
import { notAnObject } from "../issues/faults.ts";
import { failWith, isFailed } from "../nodes/failed.ts";
import type { Node, NodeOf, ObjectPlan, Rule } from "../nodes/node.ts";
import { isPrimitive } from "../nodes/primitive.ts";
import { expectsOrder, isOptional, needsFinishing } from "../nodes/questions.ts";
import { type Fields, hasKey, readKey, setKey } from "../support/values.ts";

export function applyRules(rules: readonly Rule[], output: Fields, ofFields: Failure | undefined): Failure | undefined {
  const failedKeys = new Set<unknown>();
  for (let entry = ofFields; entry; entry = entry.earlier) failedKeys.add(entry.key);
  let failure = ofFields;
  for (const { keys, test } of rules) {
    if (keys.some((key) => failedKeys.has(key))) continue;
    const values: Fields = {};
    for (const key of keys) if (Object.hasOwn(output, key)) setKey(values, key, output[key]);
    const answer = test(values);
    const refused = answer !== true && failureOfAnswer(answer, "a rule", keys.slice(-1));
    // Without a key of its own, the entry is searched for duplicates: two rules may say the same.
    if (refused) failure = nest(failure, undefined, refused);
  }
  return failure;
}

/** All that follows the decoding of the shape's own keys. */
export function finishObject(
  node: NodeOf<"object">,
  input: Fields,
  output: Fields,
  ofFields: Failure | undefined,
  run: Run,
): unknown {
  const { rules, unknownKeys } = node.parts;
  let failure = rules.length > 0 ? applyRules(rules, output, ofFields) : ofFields;
  if (unknownKeys !== undefined) failure = unknownKeys.handle(node, input, output, failure, run);
  return failure === undefined ? output : failWith(run, failure);
}

export function planOf(node: NodeOf<"object">): ObjectPlan {
  node.plan ??= { known: undefined, absences: [] };
  return node.plan;
}

/** Decodes the key at `index`, whose value is `value` unless the input lacks it. Gives the output, or `FAILED`. */
function decodeField(
  node: NodeOf<"object">,
  index: number,
  value: unknown,
  input: Fields,
  run: Run,
  before?: Failure,
): unknown {
  const child = node.children[index] as Node;
  const key = node.parts.keys[index] as string;
  if (value !== undefined || hasKey(input, key)) return decodeChild(child, value, run, key, before);
  if (isOptional(child)) return decodeAbsent(child, run, key, before);
  const { absences } = planOf(node);
  absences[index] ??= absenceFrom(child, key);
  return failWith(run, absences[index](input));
}

export function decodeObject(node: NodeOf<"object">, input: unknown, run: Run): unknown {
  if (!isReadable(node, input, run)) return failWith(run, notAnObject(input));
  const { children, parts } = node;
  const { keys, hasBuiltInKey, buildsOutput } = parts;
  const limit = buildsOutput ? run.limit : 1;
  // Without a prototype, any key can be assigned.
  const output: Fields = hasBuiltInKey ? Object.create(null) : buildsOutput ? {} : input;
  let failure: Failure | undefined;
  let index = 0;
  if (expectsOrder(parts)) {
    for (const key in input) {
      if (index === keys.length || key !== keys[index]) {
        parts.orderMisses++;
        break;
      }
      const child = children[index++] as Node;
      let value = input[key];
      if (!isPrimitive(child.primitive, value)) {
        value = decodeChild(child, value, run, key, failure);
        if (isFailed(value)) {
          failure = nest(failure, key, run.failure);
          if (failure.count >= limit) return failWith(run, failure);
          continue;
        }
      }
      if (buildsOutput) output[key] = value;
    }
  }
  for (; index < keys.length; index++) {
    const key = keys[index] as string;
    let value = hasBuiltInKey ? readKey(input, key) : input[key];
    if (!isPrimitive((children[index] as Node).primitive, value)) {
      value = decodeField(node, index, value, input, run, failure);
      if (isFailed(value)) {
        failure = nest(failure, key, run.failure);
        if (failure.count >= limit) return failWith(run, failure);
        continue;
      }
      if (value === undefined && !hasKey(input, key)) continue;
    }
    if (buildsOutput) output[key] = value;
  }
  if (hasBuiltInKey) Object.setPrototypeOf(output, Object.prototype);
  return failure === undefined && !needsFinishing(parts) ? output : finishObject(node, input, output, failure, run);
}

/** Rules get the outputs of the valid keys, whatever becomes of the others. */
export function withRules<N extends Node>(decode: (node: N, input: unknown, run: Run) => unknown): typeof decode {
  return (node, input, run) => decodeForCallback(node, input, run, decode, true);
}
