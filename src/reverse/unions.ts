import { tryBranch } from "../engine/memo.ts";
import type { Pending } from "../engine/pending.ts";
import type { Run } from "../engine/run.ts";
import { unionOf } from "../fluent/kinds/union.ts";
import type { Attempt } from "../fluent/kinds/union-report.ts";
import { unionFailure } from "../fluent/kinds/union-report.ts";
import { isFatal } from "../issues/failure.ts";
import { copyNode, createNode, nodesInside } from "../nodes/create.ts";
import { FAILED, failWith } from "../nodes/failed.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { keepsInput } from "../nodes/wrappers.ts";
import { DEAD_ENDS } from "./dead-ends.ts";
import { differenceOf, isSame } from "./difference.ts";
import { isExclusive } from "./overlap.ts";
import { irreversible, readBack, readOtherwise } from "./proof.ts";
import type { Reverser } from "./walk.ts";

const readByEarlier = /* @__PURE__ */ irreversible("another branch of the union would read it as a different value");

/** What a branch wrote, and what that branch and the whole union make of it. */
interface Candidate {
  readonly input: unknown;
  readonly own: unknown;
  readonly whole: unknown;
  readonly pending: Pending | undefined;
}

function firstOutput(branches: readonly Node[], input: unknown, run: Run): unknown {
  for (const branch of branches) {
    const output = readBack(branch, input, run.absent);
    if (output !== FAILED) return output;
  }
  return FAILED;
}

/**
 * Takes the first branch whose input the union reads as the very value. Failing that, the value may have keys that no
 * branch knows: they are dropped if all branches that take it agree on the rest.
 */
function writeWithProof(originals: readonly Node[], union: NodeOf<"union">, value: unknown, run: Run): unknown {
  const candidates: Candidate[] = [];
  let attempts: Attempt | undefined;
  for (const [index, branch] of union.children.entries()) {
    let isExact = false;
    const input = tryBranch(branch, value, run, branch.decode, (written) => {
      const own = readBack(originals[index] as Node, written, run.absent);
      const earlier = firstOutput(originals.slice(0, index), written, run);
      const whole = earlier === FAILED ? own : earlier;
      isExact = isSame(whole, value);
      if (own !== FAILED) candidates.push({ input: written, own, whole, pending: run.pending });
      return isExact;
    });
    if (isExact || (input === FAILED && isFatal(run.failure))) return input;
    if (input === FAILED) attempts = { earlier: attempts, branch, failure: run.failure };
  }
  const [first] = candidates;
  if (first === undefined) return failWith(run, attempts ? unionFailure(attempts, value) : readOtherwise);
  const agree = candidates.every(({ own }) => isSame(own, first.whole));
  if (!agree || differenceOf(first.whole, value, true)) return failWith(run, readByEarlier);
  run.pending = first.pending;
  return first.input;
}

export const reverseUnion: Reverser<"union" | "orElse"> = (node, walk) => {
  if (node.kind === "orElse" && node.parts.pick) return walk.stop(...DEAD_ENDS.orElse);
  const originals = nodesInside(node);
  const branches = originals.map((branch) => walk.back(branch));
  const isOwnWayBack = branches.every((branch, index) => branch === originals[index]);
  if (isOwnWayBack && keepsInput(node, "whole")) return node;
  // Branches keep their places, which `unionOf` would change by flattening.
  const empty = unionOf([]) as NodeOf<"union">;
  const [forward, reversed] = [copyNode(empty, { children: originals }), copyNode(empty, { children: branches })];
  if (isOwnWayBack && isExclusive(forward)) return node;
  // Asked on first use, when every `lazy` in the branches has its way back.
  let needsProof: boolean | undefined;
  const decode = ({ inner }: NodeOf<"adapter">, value: unknown, run: Run): unknown => {
    needsProof ??= !isExclusive(forward) || !isExclusive(reversed);
    return needsProof
      ? writeWithProof(originals, inner as NodeOf<"union">, value, run)
      : inner.decode(inner, value, run);
  };
  return createNode("adapter", decode, undefined, reversed);
};
