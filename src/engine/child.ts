import { type Failure, reworded } from "../issues/failure.ts";
import { missingFault } from "../issues/faults.ts";
import type { Node } from "../nodes/node.ts";
import { isOptional, leadOf } from "../nodes/questions.ts";
import { FAILED, failWith } from "../nodes/trial.ts";
import type { Key } from "../support/values.ts";
import { type Pending, takePending } from "./pending.ts";
import type { Run } from "./run.ts";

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
  const group = takePending(run, mark, output === FAILED);
  if (group) run.pending = { sort: "part", earlier: mark, group, key, offset: before?.count ?? 0 };
}

/** Decodes a key that the input lacks. */
export function decodeAbsent(node: Node, run: Run, key: Key, before: Failure | undefined): unknown {
  return isOptional(node) ? decodeChild(node, undefined, run, key, before) : failWith(run, absence(node, key));
}

/** The node never runs, yet its `mapError` should word the issue: that is where forms put "Enter a name". */
export function absence(node: Node, key: Key): Failure {
  const lead = leadOf(node);
  const failure = lead ? absence(lead, key) : missingFault(key);
  return node.kind === "mapError" ? reworded(failure, node.parts) : failure;
}
