import type { Run } from "../engine/run.ts";
import { createNode } from "../nodes/create.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import type { FormValue } from "./tree.ts";

/** A node that has `read` run `inner`, or its compiled copy, on what was sent. */
export function adapter<N extends Node>(inner: N, read: (node: N, sent: FormValue, run: Run) => unknown): Node {
  const decode = (node: NodeOf<"adapter">, sent: unknown, run: Run) => read(node.inner as N, sent as FormValue, run);
  return createNode("adapter", decode, undefined, inner, undefined, inner.primitive);
}
