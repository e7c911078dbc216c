import { decodeChild, mayReadHostObject } from "../../engine/child.ts";
import { decodeForCallback, tryBranch } from "../../engine/memo.ts";
import { descendPicked } from "../../engine/recursion.ts";
import type { Run } from "../../engine/run.ts";
import { isFatal, join } from "../../issues/failure.ts";
import { notAnObject } from "../../issues/faults.ts";
import { report } from "../../issues/report.ts";
import { FAILED, failWith } from "../../nodes/failed.ts";
import { nodeOf } from "../../nodes/handle.ts";
import type { NodeOf } from "../../nodes/node.ts";
import { misuse } from "../../support/misuse.ts";
import { copyFields, type Fields, isObject, setKey } from "../../support/values.ts";

function decodeNext(
  node: NodeOf<"andThen" | "orElse" | "assign">,
  argument: unknown,
  input: unknown,
  run: Run,
): unknown {
  const next = node.children[0];
  if (next !== undefined) return next.decode(next, input, run);
  const { pick } = node.parts;
  const picked = nodeOf(pick?.(argument), `the result of the callback of ${node.kind}`);
  return descendPicked(node.parts, picked, input, run);
}

function decodeFirst(node: NodeOf<"andThen" | "assign">, input: unknown, run: Run): unknown {
  const { inner, parts } = node;
  mayReadHostObject(node, input, run);
  return parts.pick ? decodeForCallback(inner, input, run) : inner.decode(inner, input, run);
}

export function decodePipe({ inner, children }: NodeOf<"pipe">, input: unknown, run: Run): unknown {
  const value = decodeForCallback(inner, input, run);
  const next = children[0];
  if (value === FAILED) return FAILED;
  // Once a default has taken the place of a missing key, an `undefined` inside that default is not missing.
  const { absent } = run;
  if (value !== undefined) run.absent = undefined;
  const output = next.decode(next, value, run);
  run.absent = absent;
  return output;
}

export function decodeAndThen(node: NodeOf<"andThen">, input: unknown, run: Run): unknown {
  const value = decodeFirst(node, input, run);
  return value === FAILED ? FAILED : decodeNext(node, value, input, run);
}

export function decodeOrElse(node: NodeOf<"orElse">, input: unknown, run: Run): unknown {
  const value = tryBranch(node.inner, input, run);
  if (value !== FAILED || isFatal(run.failure)) return value;
  return decodeNext(node, node.parts.pick && report(run.failure, run.limit), input, run);
}

function grow(soFar: Fields, key: string, value: unknown): Fields {
  const grown = copyFields(soFar);
  if (value === undefined) delete grown[key];
  else setKey(grown, key, value);
  return grown;
}

export function decodeAssign(node: NodeOf<"assign">, input: unknown, run: Run): unknown {
  const soFar = decodeFirst(node, input, run);
  if (soFar !== FAILED) {
    if (!isObject(soFar)) {
      // After `string` no input could pass, which is the program's mistake. After `present`, it is the input's.
      return node.inner.primitive
        ? misuse("the output before assign", "an object", soFar)
        : failWith(run, notAnObject(soFar));
    }
    const value = decodeNext(node, soFar, input, run);
    return value === FAILED ? FAILED : grow(soFar, node.parts.key, value);
  }
  // A decoder that needs nothing from the output so far still has issues to report.
  const { failure } = run;
  const next = node.children[0];
  if (next === undefined || failure.count >= run.limit) return FAILED;
  const value = decodeChild(next, input, run, undefined, failure);
  return failWith(run, value === FAILED ? join(failure, run.failure) : failure);
}
