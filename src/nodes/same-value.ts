import { readingOf, takesAnyType } from "./leaf-traits.ts";
import type { Node } from "./node.ts";
import { firstStepOf } from "./questions.ts";
import { traitsOf } from "./traits.ts";
import { nodesUnder, unwrapped } from "./wrappers.ts";

// Which nodes of a decoder see the same value: in `trimmed.pipe(match("a")).or(nil)`, all of them.

function underAdapters(node: Node): Node {
  const inside = unwrapped(node);
  return inside.kind === "adapter" ? underAdapters(inside.inner) : inside;
}

/** Whether the node is `raw.default(value).pipe(next)`, as `defaultInput` makes it, under any checks. */
export function pipesDefault(node: Node): boolean {
  const first = node.kind === "pipe" ? underAdapters(node.inner) : undefined;
  return first?.kind === "default" && readingOf(underAdapters(first.inner))?.gives === "unknown";
}

/** The nodes directly inside that get the node's input. Text that a pipe has only cleaned counts as the same. */
export function nextOnSameValue(node: Node): readonly Node[] {
  if (node.kind === "pipe") {
    const first = underAdapters(node.inner);
    if (takesAnyType(first) || pipesDefault(node)) return node.children;
    if (readingOf(first)?.gives !== "string") return [node.inner];
  }
  const { reads } = traitsOf(node);
  return reads === "value" || reads === "keys" || reads === "items" ? [] : nodesUnder(node);
}

/** The node, and all inside it that get its input, in the order in which they run. */
export function nodesOnSameValue(node: Node, found = new Set<Node>()): Set<Node> {
  found.add(node);
  for (const next of nextOnSameValue(node)) if (!found.has(next)) nodesOnSameValue(next, found);
  return found;
}

/** Whether a `catch` stands around all that the node does first: `d.catch(0).map(fn)`. */
export function catches(node: Node | undefined): boolean {
  return (
    node !== undefined && (node.kind === "catch" || catches(node.kind === "default" ? node.inner : firstStepOf(node)))
  );
}
