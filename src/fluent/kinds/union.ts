import { tryBranch } from "../../engine/memo.ts";
import type { Run } from "../../engine/run.ts";
import { isFatal } from "../../issues/failure.ts";
import { createNode } from "../../nodes/create.ts";
import { branchesFor, tagsFor } from "../../nodes/dispatch.ts";
import { failWith, isFailed } from "../../nodes/failed.ts";
import type { Node, NodeOf, TagDispatch } from "../../nodes/node.ts";
import { isPrimitive } from "../../nodes/primitive.ts";
import { type Attempt, unionFailure } from "./union-report.ts";

/**
 * Returns the first success. With `tags`, the branches are those that the input's tag leaves. `view` makes the value
 * that a report speaks of, where that is not the input itself.
 */
export function tryInOrder(
  branches: readonly Node[],
  input: unknown,
  run: Run,
  tags: TagDispatch | null,
  view?: () => unknown,
): unknown {
  let attempts: Attempt | undefined;
  for (let index = 0; index < branches.length; index++) {
    const branch = branches[index] as Node;
    if (isPrimitive(branch.primitive, input)) return input;
    const value = tryBranch(branch, input, run);
    if (!isFailed(value) || isFatal(run.failure)) return value;
    attempts = { earlier: attempts, branch, failure: run.failure, pending: run.dropped };
  }
  const seen = view ? view() : input;
  return failWith(run, tags ? tags.failure(tags, attempts, seen, run) : unionFailure(attempts, seen));
}

function decodeUnion(node: NodeOf<"union">, input: unknown, run: Run): unknown {
  const tags = tagsFor(node, input);
  return tryInOrder(branchesFor(node, input, tags), input, run, tags);
}

export function unionOf(branches: readonly Node[]): Node {
  const flat = branches.flatMap((node) => (node.kind === "union" && !node.annotations ? node.children : node));
  return createNode("union", decodeUnion, undefined, undefined, flat);
}
