import type { Node } from "./node.ts";

/** Works an answer out once for each node. */
export function perNode<T>(compute: (node: Node) => T): (node: Node) => T {
  const known = new WeakMap<Node, T>();
  return (node) => (known.has(node) ? known : known.set(node, compute(node))).get(node) as T;
}
