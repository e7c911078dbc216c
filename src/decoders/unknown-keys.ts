import { type Failure, leaf, nest } from "../core/failure.ts";
import type { Node } from "../core/node.ts";
import { clip, quote } from "../core/text.ts";
import { type Fields, setKey } from "../core/values.ts";
import type { ObjectParts, UnknownKeys } from "./object-kind.ts";

/** From this index on, V8 stores an object's numbered keys in a table and not in an array. */
const FAR_INDEX = 2 ** 32 - 2;

/**
 * Assigns a key that the input chose. Left alone, V8 answers a lone key such as "1000" by reserving
 * an array of that length, so that a few bytes of input would hold kilobytes.
 */
export function setForeignKey(target: Fields, key: string | number, value: unknown): void {
  const index = typeof key === "number" || key.charCodeAt(0) <= 0x39 ? Number(key) : 0;
  if (index > 16 && !(index - 1 in target) && !(FAR_INDEX in target)) {
    target[FAR_INDEX] = undefined;
    delete target[FAR_INDEX];
  }
  setKey(target, key, value);
}

function unknownKeysOf(node: Node<ObjectParts>, input: Fields): string[] {
  node.plan ??= new Set(node.parts.keys);
  const known = node.plan as Set<string>;
  return Object.keys(input).filter((key) => !known.has(key));
}

function unknownKeyFault(key: string): Failure {
  return leaf((path) => ({ code: "unknown_key", message: `${quote(key)} is not allowed`, path, key: clip(key) }));
}

export const refuseUnknownKeys: UnknownKeys = {
  schema: { additionalProperties: false },
  handle(node, input, _output, earlier, run) {
    let failure = earlier;
    for (const key of unknownKeysOf(node, input)) {
      if (failure !== undefined && failure.count >= run.limit) break;
      failure = nest(failure, key, unknownKeyFault(key));
    }
    return failure;
  },
};

export const keepUnknownKeys: UnknownKeys = {
  schema: {},
  handle(node, input, output, failure) {
    if (failure === undefined) for (const key of unknownKeysOf(node, input)) setForeignKey(output, key, input[key]);
    return failure;
  },
};
