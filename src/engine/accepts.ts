import { perNode } from "../nodes/cache.ts";
import { copyNode, mapInside, nodesInside } from "../nodes/create.ts";
import { HANDLE, targetOf } from "../nodes/handle.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { needsFinishing, usesRunState } from "../nodes/questions.ts";
import type { Run } from "./run.ts";

/** Whether a node passes an input. */
export type Test = (input: unknown, run: Run) => boolean;

/** Takes off the methods that cannot change whether an input passes: `d` for `d.map(fn).mapError("…")`. */
export function withoutOutputSteps(node: Node): Node {
  const { kind } = node;
  return kind === "map" || kind === "to" || kind === "mapError" ? withoutOutputSteps(node.inner) : node;
}

/** Whether a test of each key is all that an object asks. */
export function asksOnlyForKeys({ parts }: NodeOf<"object">): boolean {
  return !needsFinishing(parts) && !parts.hasBuiltInKey;
}

/** Whether the node can neither queue a check nor end a run as too deep, as `lazy` and `params` can. */
export const isSimple: (node: Node) => boolean = /* @__PURE__ */ perNode(
  (node) => !usesRunState(node) && node.kind !== "params" && nodesInside(node).every(isSimple),
);

/**
 * A test stops at the first fault, where `run` would read on and might meet input that is too deep, which ends the run.
 * So only a simple branch may be followed by another.
 */
export function mayTestInTurn(branches: readonly Node[]): boolean {
  return branches.slice(0, -1).every(isSimple);
}

/**
 * A node that passes the same inputs, and whose output means nothing. Most of the time to decode an object goes into
 * building the new one, so it leaves that out wherever no check or callback would look at it.
 */
export const withoutOutput: (node: Node) => Node = /* @__PURE__ */ perNode((original) => {
  const node = withoutOutputSteps(original);
  if (node.kind === "lazy") {
    const get = () => ({ [HANDLE]: () => ({ node: withoutOutput(targetOf(node)) }) });
    return copyNode(node, { parts: { get, target: undefined } });
  }
  if (node.kind === "object" && asksOnlyForKeys(node))
    return mapInside(copyNode(node, { parts: { ...node.parts, buildsOutput: false } }), withoutOutput);
  if (node.kind === "union") return mayTestInTurn(node.children) ? mapInside(node, withoutOutput) : node;
  const isUnread = node.kind === "allow" || node.kind === "default" || (node.kind === "array" && !node.parts.skip);
  return isUnread ? mapInside(node, withoutOutput) : node;
});
