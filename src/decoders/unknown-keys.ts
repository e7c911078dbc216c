import { decodeChild, MISSING } from "../engine/child.ts";
import type { Run } from "../engine/run.ts";
import { type Failure, leaf, nest } from "../issues/failure.ts";
import { BYTE_ORDER_MARK, blameMark } from "../issues/faults.ts";
import { FAILED } from "../nodes/failed.ts";
import type { Node, NodeOf, UnknownKeys } from "../nodes/node.ts";
import { clip, quote } from "../support/text.ts";
import { type Fields, setForeignKey } from "../support/values.ts";
import { planOf } from "./object-kind.ts";

function unknownKeysOf(node: NodeOf<"object">, input: Fields): string[] {
  const plan = planOf(node);
  plan.known ??= new Set([...node.parts.keys, ...node.parts.droppedKeys]);
  const { known } = plan;
  return Object.keys(input).filter((key) => !known.has(key));
}

export function unknownKeyFault(key: string): Failure {
  const failure = leaf((path) => ({
    code: "unknown_key",
    message: `${quote(key)} is not allowed`,
    path,
    key: clip(key),
  }));
  return key.startsWith(BYTE_ORDER_MARK) ? blameMark(failure) : failure;
}

export const refuseUnknownKeys: UnknownKeys = {
  name: "refuse",
  handle(node, input, _output, earlier, run: Run) {
    let failure = earlier;
    for (const key of unknownKeysOf(node, input)) {
      if (failure !== undefined && failure.count >= run.limit) break;
      failure = nest(failure, key, unknownKeyFault(key));
    }
    return failure;
  },
};

export const keepUnknownKeys: UnknownKeys = {
  name: "keep",
  handle(node, input, output, failure) {
    if (failure === undefined) for (const key of unknownKeysOf(node, input)) setForeignKey(output, key, input[key]);
    return failure;
  },
};

/** Under `params` a value may come out as `MISSING`, which leaves its key out. */
export const decodeUnknownKeys: UnknownKeys = {
  name: "keep",
  handle(node, input, output, earlier, run: Run) {
    let failure = earlier;
    for (const key of unknownKeysOf(node, input)) {
      if (failure !== undefined && failure.count >= run.limit) break;
      const value = decodeChild(node.inner as Node, input[key], run, key, failure);
      if (value === FAILED) failure = nest(failure, key, run.failure);
      else if (value !== MISSING) setForeignKey(output, key, value);
    }
    return failure;
  },
};
