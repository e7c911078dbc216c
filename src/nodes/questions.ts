import { nodesInside } from "./create.ts";
import { targetOf } from "./handle.ts";
import type { Node, ObjectParts } from "./node.ts";
import { traitsOf } from "./traits.ts";

/** A key that a decoder reads from its input, and the decoder of that key's value. */
export type Field = readonly [key: string, node: Node];

/** The node that runs first, on the same input, and whose failure is this node's: `d` in `d.map(fn)`. */
export function firstStepOf(node: Node): Node | undefined {
  if (node.kind === "lazy") return targetOf(node);
  const { reads } = traitsOf(node);
  return reads === "inner" || reads === "inner, then next" ? node.inner : undefined;
}

/** Whether a missing key is decoded as `undefined`. */
export function isOptional(node: Node): boolean {
  node.optional ??= takesMissing(node);
  return node.optional;
}

function takesMissing(node: Node): boolean {
  const { reads } = traitsOf(node);
  if (reads === "inner or fallback" || node.kind === "list" || node.kind === "checkbox") return true;
  if (node.kind === "allow" && node.parts.missing) return true;
  if (reads === "any") return nodesInside(node).some(isOptional);
  const first = firstStepOf(node);
  return first !== undefined && isOptional(first);
}

/** The keys that are always read. */
export function fieldsOf(node: Node): readonly Field[] {
  if (node.kind === "object") return node.children.map((child, index) => [node.parts.keys[index] as string, child]);
  if (node.kind === "key") return [[node.parts.key, node.inner]];
  const { reads } = traitsOf(node);
  if (reads === "all" || reads === "inner, then next") return nodesInside(node).flatMap(fieldsOf);
  const first = firstStepOf(node);
  return first ? fieldsOf(first) : [];
}

/** Whether a callback picks the node that comes next, as in `d.andThen((value) => …)`. */
export function picksNext(node: Node): boolean {
  return (traitsOf(node).reads === "inner, then next" || node.kind === "orElse") && node.children.length === 0;
}

/** Whether the node itself may recurse or queue an async check. */
export function usesRunState(node: Node): boolean {
  return node.kind === "lazy" || node.kind === "checkAsync" || picksNext(node);
}

/** The only inputs that can pass, if they are few and primitive. */
export function constantsOf(node: Node): readonly unknown[] | undefined {
  if (node.kind === "match") return node.parts.isScalar ? node.parts.constants : undefined;
  if (node.kind === "union") {
    const constants = node.children.map(constantsOf);
    return constants.includes(undefined) ? undefined : constants.flat();
  }
  // A `lazy` is left unresolved: a union must not set off a callback for a key that it may never read.
  const first = node.kind === "lazy" || node.kind === "allow" ? undefined : firstStepOf(node);
  return first && constantsOf(first);
}

/** Whether the node is what `defaultInput` makes. */
export function isDefaultInput({ kind, inner }: Node): boolean {
  return (
    kind === "pipe" && inner.kind === "default" && inner.inner.kind === "guard" && inner.inner.parts.name === "raw"
  );
}

export function needsFinishing({ rules, unknownKeys }: ObjectParts): boolean {
  return rules.length > 0 || unknownKeys !== undefined;
}

const MAX_ORDER_MISSES = 16;

/**
 * Whether to read an object's input with `for…in` for as long as its keys are the shape's. Engines then find each by its
 * position, with no search. But to start takes time in proportion to the input, so a shape that meets others gives it up.
 */
export function expectsOrder({ orderMisses, hasBuiltInKey }: ObjectParts): boolean {
  return orderMisses < MAX_ORDER_MISSES && !hasBuiltInKey;
}
