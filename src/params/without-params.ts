import { copyNode } from "../nodes/create.ts";
import { targetOf } from "../nodes/handle.ts";
import type { Node, ParamsSettings } from "../nodes/node.ts";
import { firstStepOf } from "../nodes/questions.ts";

/** The node with the `params` at its start taken out, and the settings of that. */
export function withoutParams(node: Node): readonly [bare: Node, settings: ParamsSettings] | undefined {
  if (node.kind === "params") return [node.inner, node.parts];
  if (node.kind === "lazy") return withoutParams(targetOf(node));
  const found = node.inner && firstStepOf(node) && withoutParams(node.inner);
  return found && [copyNode<Node>(node, { inner: found[0] }), found[1]];
}
