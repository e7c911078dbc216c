import { decodeAbsent, decodeChild, isReadable } from "../engine/child.ts";
import { unwatch, watch } from "../engine/memo.ts";
import type { Run } from "../engine/run.ts";
import { refusal } from "../fluent/kinds/check.ts";
import { type Failure, nest } from "../issues/failure.ts";
import { notAnObject } from "../issues/faults.ts";
import type { Node, NodeOf, Rule } from "../nodes/node.ts";
import { passes } from "../nodes/plain.ts";
import { expectsOrder, needsFinishing } from "../nodes/questions.ts";
import { FAILED, failWith } from "../nodes/trial.ts";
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

/** Decodes one key's value into `output`, and gives the failure so far. */
function decodeField(
  node: Node,
  key: string,
  value: unknown,
  input: Fields,
  output: Fields,
  run: Run,
  failure: Failure | undefined,
): Failure | undefined {
  const isPresent = value !== undefined || hasKey(input, key);
  const result = isPresent ? decodeChild(node, value, run, key, failure) : decodeAbsent(node, run, key, failure, input);
  if (result === FAILED) return nest(failure, key, run.failure);
  if (result !== undefined || isPresent) output[key] = result;
  return failure;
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
      if (key !== keys[index]) {
        parts.detours++;
        break;
      }
      const child = children[index++] as Node;
      const value = input[key];
      if (passes(child.plain, value)) output[key] = value;
      else failure = decodeField(child, key, value, input, output, run, failure);
      if (failure !== undefined && failure.count >= run.limit) return failWith(run, failure);
    }
  }
  for (; index < keys.length; index++) {
    const child = children[index] as Node;
    const key = keys[index] as string;
    const value = hasBuiltInKey ? readKey(input, key) : input[key];
    if (passes(child.plain, value)) output[key] = value;
    else failure = decodeField(child, key, value, input, output, run, failure);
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
