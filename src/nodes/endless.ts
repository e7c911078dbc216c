import type { Node } from "./node.ts";
import { nodesUnder } from "./wrappers.ts";

/** No program writes this many decoders, each behind a `lazy` in the one before. */
const MAX_NESTED_LAZIES = 10_000;

/**
 * Whether a walk through every `lazy` under the node would never end, even one that visits no node twice. It is `true`
 * for `tree = () => array(lazy(() => tree()))`, where each level is a new decoder, and `false` with `lazy(tree)`.
 * This runs the callbacks of those `lazy`s, so ask once for a whole walk.
 */
export function hasEndlessLazy(root: Node): boolean {
  const seen = new Set<Node>();
  // Depth first: a tree with two new branches at every level is too wide to cross.
  const stack: [node: Node, lazies: number][] = [[root, 0]];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [node, lazies] = top;
    if (lazies > MAX_NESTED_LAZIES) return true;
    if (!seen.has(node)) for (const next of nodesUnder(node)) stack.push([next, lazies + Number(node.kind === "lazy")]);
    seen.add(node);
  }
  return false;
}
