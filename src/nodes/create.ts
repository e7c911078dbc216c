import type { RunLike } from "./failed.ts";
import type { Kind, Kinds, Node, NodeOf } from "./node.ts";
import { NO_PRIMITIVE, type Primitive } from "./primitive.ts";

const NO_CHILDREN: readonly Node[] = [];

/**
 * A class and no object literal, as `DecoderState` is too. V8 notices that what one literal makes at start-up lives long, and
 * then puts all that it makes in the old heap, which triples the cost of a decoder that is made for one request.
 */
class Layout {
  declare annotations: undefined;
  declare optional: undefined;
  declare plan: undefined;
  declare kind: Kind;
  declare decode: unknown;
  declare primitive: Primitive;
  declare inner: unknown;
  declare children: unknown;
  declare parts: unknown;

  constructor(kind: Kind, decode: unknown, parts: unknown, inner: unknown, children: unknown, primitive: Primitive) {
    this.kind = kind;
    this.decode = decode;
    this.primitive = primitive;
    this.inner = inner;
    this.children = children;
    this.parts = parts;
    this.annotations = this.optional = this.plan = undefined;
  }
}

export function createNode<K extends Kind, Run extends RunLike>(
  kind: K,
  decode: (node: NodeOf<K>, input: unknown, run: Run) => unknown,
  parts: Kinds[K]["parts"],
  inner?: Kinds[K]["inner"],
  children?: Kinds[K]["children"],
  primitive: Primitive = NO_PRIMITIVE,
): NodeOf<K> {
  return new Layout(kind, decode, parts, inner, children ?? NO_CHILDREN, primitive) as never;
}

/** A copy with some members changed, and with nothing worked out yet. */
export function copyNode<N extends Node>(
  node: N,
  changes?: Partial<Pick<N, "parts" | "inner" | "children" | "decode">>,
): N {
  const { kind, decode, parts, inner, children, primitive, annotations } = { ...node, ...changes } as Node;
  const copy = createNode<Kind, RunLike>(kind, decode, parts, inner, children, primitive);
  copy.annotations = annotations;
  return copy as N;
}

/** The nodes directly inside a node. The target of a `lazy` is not among them. */
export function nodesInside({ inner, children }: Node): readonly Node[] {
  return (inner ? [inner, ...children] : children) as readonly Node[];
}

/** A copy with each node directly inside it changed. */
export function mapInside<N extends Node>(node: N, change: (inside: Node) => Node): N {
  const inner = node.inner && change(node.inner);
  return copyNode<Node>(node, { inner, children: (node.children as readonly Node[]).map(change) }) as N;
}
