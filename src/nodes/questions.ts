import { nodesInside } from "./create.ts";
import { targetOf } from "./handle.ts";
import type { Node, ObjectParts } from "./node.ts";

/** A key that a decoder reads from its input, and the decoder of that key's value. */
export type Field = readonly [key: string, node: Node];

type Leaf = "guard" | "parser" | "match" | "succeed" | "fail" | "custom" | "from";
type Container = "object" | "key" | "record" | "mapOf" | "array" | "tuple" | "index" | "json" | "params";
type Chooser = "union" | "orElse" | "default" | "catch" | "list" | "checkbox";

/** The node that runs first, on the same input, and whose failure is this node's. */
export function leadOf(node: Node): Node | undefined {
  switch (node.kind) {
    case "lazy":
      return targetOf(node);
    case "pipe":
    case "andThen":
    case "assign":
    case "map":
    case "mapResult":
    case "to":
    case "mapError":
    case "check":
    case "checkAsync":
    case "allow":
    case "adapter":
      return node.inner;
    default:
      node.kind satisfies Leaf | Container | Chooser | "mapN" | "combine" | "allOf";
      return undefined;
  }
}

/** Whether a missing key is decoded as `undefined`. */
export function isOptional(node: Node): boolean {
  node.optional ??= takesMissing(node);
  return node.optional;
}

function takesMissing(node: Node): boolean {
  if (node.kind === "default" || node.kind === "catch" || node.kind === "list" || node.kind === "checkbox") return true;
  if (node.kind === "allow" && node.parts.missing) return true;
  if (node.kind === "union" || node.kind === "orElse") return nodesInside(node).some(isOptional);
  const lead = leadOf(node);
  return lead !== undefined && isOptional(lead);
}

/** The keys that are always read. */
export function fieldsOf(node: Node): readonly Field[] {
  switch (node.kind) {
    case "object":
      return node.children.map((child, index) => [node.parts.keys[index] as string, child]);
    case "key":
      return [[node.parts.key, node.inner]];
    case "mapN":
    case "combine":
    case "allOf":
    case "andThen":
    case "assign":
      return nodesInside(node).flatMap(fieldsOf);
    default: {
      const lead = leadOf(node);
      return lead ? fieldsOf(lead) : [];
    }
  }
}

/** The only inputs that can pass, if they are few and primitive. */
export function constantsOf(node: Node): readonly unknown[] | undefined {
  if (node.kind === "match") return node.parts.isScalar ? node.parts.constants : undefined;
  if (node.kind === "union") {
    const constants = node.children.map(constantsOf);
    return constants.includes(undefined) ? undefined : constants.flat();
  }
  // A `lazy` is left unresolved: a union must not set off a callback for a key that it may never read.
  const lead = node.kind === "lazy" || node.kind === "allow" ? undefined : leadOf(node);
  return lead && constantsOf(lead);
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

const MAX_DETOURS = 16;

/**
 * Whether to read an object's input with `for…in` for as long as its keys are the shape's. Engines then find each by its
 * position, with no search. But to start takes time in proportion to the input, so a shape that meets others gives it up.
 */
export function expectsOrder({ detours, hasBuiltInKey }: ObjectParts): boolean {
  return detours < MAX_DETOURS && !hasBuiltInKey;
}
