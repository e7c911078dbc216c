import { type Failure, leaf, nest } from "../core/failure.ts";
import type { Node } from "../core/node.ts";
import { clip, quote } from "../core/text.ts";
import { type Fields, setForeignKey } from "../core/values.ts";
import type { ObjectParts, UnknownKeys } from "./object-kind.ts";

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
  // Spelled out, since some tools close an object that does not say so.
  schema: { additionalProperties: {} },
  handle(node, input, output, failure) {
    if (failure === undefined) for (const key of unknownKeysOf(node, input)) setForeignKey(output, key, input[key]);
    return failure;
  },
};
