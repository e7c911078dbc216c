import { type Failure, nest, type Reword, reworded } from "./failure.ts";
import { missingFault } from "./faults.ts";
import type { Key } from "./issue.ts";
import { isOptional, type Node } from "./node.ts";
import { groupPending, type Pending } from "./pending.ts";
import { FAILED, failWith, type Run } from "./run.ts";

/** Decodes one part of a container, which so far has failed with `before`. */
export function decodeChild(
  node: Node,
  value: unknown,
  run: Run,
  key: Key | undefined,
  before: Failure | undefined,
): unknown {
  const mark = run.pending;
  const output = node.decode(node, value, run);
  if (run.pending !== mark) placePending(run, mark, output, key, before);
  return output;
}

export function placePending(
  run: Run,
  mark: Pending | undefined,
  output: unknown,
  key: Key | undefined,
  before: Failure | undefined,
): void {
  groupPending(run, mark, output === FAILED, (failure) => nest(undefined, key, failure), before?.count);
}

/** Decodes a key that the input lacks. */
export function decodeAbsent(node: Node, run: Run, key: Key, before: Failure | undefined): unknown {
  return isOptional(node) ? decodeChild(node, undefined, run, key, before) : failWith(run, absence(node, key));
}

/** The node never runs, yet its `mapError` should word the issue: that is where forms put "Enter a name". */
export function absence(node: Node, key: Key): Failure {
  const failure = node.kind.lead ? absence(node.kind.lead(node), key) : missingFault(key);
  return node.kind.name === "mapError" ? reworded(failure, node.parts as Reword) : failure;
}
