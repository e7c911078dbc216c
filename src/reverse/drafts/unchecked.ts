import { lazyNode } from "../../decoders/lazy.ts";
import { decoderOf } from "../../fluent/decoder.ts";
import { perNode } from "../../nodes/cache.ts";
import { copyNode } from "../../nodes/create.ts";
import { targetOf } from "../../nodes/handle.ts";
import type { Node } from "../../nodes/node.ts";

/** A copy of the node without its checks and rules, by which a draft can be read back although none may run. */
export const unchecked: (node: Node) => Node = /* @__PURE__ */ perNode((node) => {
  if (node.kind === "check" || node.kind === "checkAsync") return unchecked(node.inner);
  if (node.kind === "lazy") return lazyNode(() => decoderOf(unchecked(targetOf(node))));
  const inside = {
    inner: node.inner && unchecked(node.inner),
    children: node.children.map((child) => unchecked(child as Node)),
  };
  return copyNode(
    node,
    (node.kind === "object" ? { ...inside, parts: { ...node.parts, rules: [] } } : inside) as never,
  );
});
