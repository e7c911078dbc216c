import { fromKey } from "../decoders/keys.ts";
import { raw } from "../decoders/primitives.ts";
import { decoderOf } from "../fluent/decoder.ts";
import { decodeCheck } from "../fluent/kinds/check.ts";
import { decodePipe } from "../fluent/kinds/sequence.ts";
import { decodeMap, decodeMapResult } from "../fluent/kinds/transform.ts";
import type { Typed } from "../fluent/types.ts";
import { READY } from "../issues/complaints.ts";
import type { Failure } from "../issues/failure.ts";
import type { Predicate } from "../nodes/checks.ts";
import { createNode, nodesInside } from "../nodes/create.ts";
import type { RunLike } from "../nodes/failed.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { Kind, Node, Transform } from "../nodes/node.ts";
import type { Primitive } from "../nodes/primitive.ts";

// The small nodes from which a way back is put together. They are of the ordinary kinds, so every reader can read them.

export const anything: Node = /* @__PURE__ */ nodeOf(raw, "raw");

export function mapped(node: Node, transform: (value: never) => unknown): Node {
  return createNode("map", decodeMap, { method: "map", transform: transform as Transform, back: undefined }, node);
}

/** What a callback of `mapResult` answers: `ok(input)`, or `refused(failure)`. */
export type Written =
  | { readonly ok: true; readonly value: unknown }
  | { readonly ok: false; readonly issues: { readonly [READY]: Failure } };

export function refused(failure: Failure): Written {
  return { ok: false, issues: { [READY]: failure } };
}

/** As `mapped`, for a function that may refuse. */
export function written(node: Node, write: (value: never) => Written): Node {
  const parts = { method: "mapResult", transform: write as Transform, back: undefined } as const;
  return createNode("mapResult", decodeMapResult, parts, node);
}

export function piped(first: Node, next: Node): Node {
  if (first === anything || next === anything) return first === anything ? next : first;
  return createNode("pipe", decodePipe, undefined, first, [next]);
}

/** `fault` gets what the node wrote and the value that it wrote it from. */
export function checked(node: Node, fault: (input: unknown, value: unknown) => Failure | undefined): Node {
  const check: Predicate = (input, value) => {
    const failure = fault(input, value);
    return failure === undefined || { [READY]: failure };
  };
  return createNode("check", decodeCheck, [check], node);
}

/** Hands the node `undefined` for a missing key. */
export function passingMissingTo(node: Node): Node {
  return createNode("pipe", decodePipe, undefined, nodeOf(raw.optional(), "raw"), [node]);
}

export function underKey(key: string, node: Node): Node {
  return nodeOf(fromKey(key, decoderOf<Typed>(node)), "fromKey");
}

/** Whether each node inside is its own way back. */
export function isUnchanged(node: Node, reversed: Node): boolean {
  const inside = nodesInside(reversed);
  return nodesInside(node).every((child, index) => child === inside[index]);
}

/** The same wrapper around another node, for a kind that does the same job in both directions. */
export function around(node: Node, inner: Node, primitive: Primitive = inner.primitive): Node {
  if (inner === node.inner) return node;
  const copy = createNode<Kind, RunLike>(node.kind, node.decode, node.parts, inner, undefined, primitive) as Node;
  copy.annotations = node.annotations;
  return copy;
}
