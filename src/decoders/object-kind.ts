import { absenceFrom, decodeAbsent, decodeChild, isReadable } from "../engine/child.ts";
import { unwatch, watch } from "../engine/memo.ts";
import type { Run } from "../engine/run.ts";
import { refusal } from "../fluent/kinds/check.ts";
import { type Failure, nest } from "../issues/failure.ts";
import { notAnObject } from "../issues/faults.ts";
import type { Node, NodeOf, ObjectPlan, Rule } from "../nodes/node.ts";
import { passes } from "../nodes/plain.ts";
import { expectsOrder, isOptional, needsFinishing } from "../nodes/questions.ts";
import { failWith, isFailed } from "../nodes/trial.ts";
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
    const refused = answer !== true && refusal(answer, "a rule", keys.slice(-1));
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

/** Decodes the key at `index`, which the input lacks. */
function decodeMissing(node: NodeOf<"object">, index: number, input: Fields, run: Run, before?: Failure): unknown {
  const child = node.children[index] as Node;
  const key = node.parts.keys[index] as string;
  if (isOptional(child)) return decodeAbsent(child, run, key, before);
  const { absences } = planOf(node);
  absences[index] ??= absenceFrom(child, key);
  return failWith(run, absences[index](input));
}

export function decodeObject(node: NodeOf<"object">, input: unknown, run: Run): unknown {
  if (!isReadable(node, input, run)) return failWith(run, notAnObject(input));
  const { children, parts } = node;
  const { keys, hasBuiltInKey } = parts;
  // Without a prototype, any key can be assigned.
  const output: Fields = hasBuiltInKey ? Object.create(null) : {};
  let failure: Failure | undefined;
  let index = 0;
  if (expectsOrder(parts)) {
    for (const key in input) {
      if (index === keys.length || key !== keys[index]) {
        parts.detours++;
        break;
      }
      const child = children[index++] as Node;
      const value = input[key];
      const result = passes(child.plain, value) ? value : decodeChild(child, value, run, key, failure);
      if (!isFailed(result)) output[key] = result;
      else failure = nest(failure, key, run.failure);
      if (failure !== undefined && failure.count >= run.limit) return failWith(run, failure);
    }
  }
  for (; index < keys.length; index++) {
    const child = children[index] as Node;
    const key = keys[index] as string;
    const value = hasBuiltInKey ? readKey(input, key) : input[key];
    const isPresent = value !== undefined || (hasBuiltInKey ? hasKey(input, key) : key in input);
    let result = value;
    if (!isPresent) result = decodeMissing(node, index, input, run, failure);
    else if (!passes(child.plain, value)) result = decodeChild(child, value, run, key, failure);
    if (isFailed(result)) failure = nest(failure, key, run.failure);
    else if (isPresent || result !== undefined) output[key] = result;
    if (failure !== undefined && failure.count >= run.limit) return failWith(run, failure);
  }
  if (hasBuiltInKey) Object.setPrototypeOf(output, Object.prototype);
  return failure === undefined && !needsFinishing(parts) ? output : finishObject(node, input, output, failure, run);
}

/** Rules get the outputs of the valid keys, whatever becomes of the others. */
export function withRules<N extends Node>(decode: (node: N, input: unknown, run: Run) => unknown): typeof decode {
  return (node, input, run) => {
    const mark = watch(run);
    const output = decode(node, input, run);
    unwatch(run, mark, undefined);
    return output;
  };
}
