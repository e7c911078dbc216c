import { admit, decodeChild } from "../../engine/child.ts";
import { abandon } from "../../engine/memo.ts";
import { descendPicked } from "../../engine/recursion.ts";
import type { Run } from "../../engine/run.ts";
import { isFatal, join } from "../../issues/failure.ts";
import { report } from "../../issues/report.ts";
import { nodeOf } from "../../nodes/handle.ts";
import type { NodeOf } from "../../nodes/node.ts";
import { FAILED, failWith } from "../../nodes/trial.ts";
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

export function decodePipe({ inner, children }: NodeOf<"pipe">, input: unknown, run: Run): unknown {
  const value = inner.decode(inner, input, run);
  const next = children[0];
  return value === FAILED ? FAILED : next.decode(next, value, run);
}

export function decodeAndThen(node: NodeOf<"andThen">, input: unknown, run: Run): unknown {
  admit(node, input, run);
  const value = node.inner.decode(node.inner, input, run);
  return value === FAILED ? FAILED : decodeNext(node, value, input, run);
}

export function decodeOrElse(node: NodeOf<"orElse">, input: unknown, run: Run): unknown {
  const { pending, steps } = run;
  const value = node.inner.decode(node.inner, input, run);
  if (value !== FAILED || isFatal(run.failure)) return value;
  abandon(run, pending, steps);
  return decodeNext(node, report(run.failure, run.limit), input, run);
}

function grow(soFar: unknown, key: string, value: unknown): Fields {
  const grown = isObject(soFar) ? copyFields(soFar) : misuse("the output before assign", "an object", soFar);
  if (value === undefined) delete grown[key];
  else setKey(grown, key, value);
  return grown;
}

export function decodeAssign(node: NodeOf<"assign">, input: unknown, run: Run): unknown {
  admit(node, input, run);
  const soFar = node.inner.decode(node.inner, input, run);
  if (soFar !== FAILED) {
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
