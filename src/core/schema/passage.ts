import { fieldsOf, type Node } from "../node.ts";
import { objectSchema } from "./algebra.ts";
import type { JsonSchema } from "./types.ts";

/** The whole value, or only its type, its range and its length. */
type Respect = "whole" | "size";

/** Whether the node's output equals its input. */
export function keepsInput(node: Node, respect: Respect, seen = new Set<Node>()): boolean {
  if (seen.has(node) || (respect === "size" && /^(array|tuple)$/.test(node.kind.name))) return true;
  if (!node.kind.keepsInput) return false;
  seen.add(node);
  const inner = node.kind.lead?.(node) ?? (node.inner as Node | undefined);
  return [inner, ...node.children].every((child) => !child || keepsInput(child, respect, seen));
}

/** What the node's input must satisfy for its output to satisfy `output`, as far as that can be told. */
export function inputGiving(output: JsonSchema, node: Node, respect: Respect): JsonSchema {
  if (keepsInput(node, respect)) return output;
  if (node.kind.name === "check") return inputGiving(output, node.inner, respect);
  if (node.kind.name !== "key") return {};
  return objectSchema(fieldsOf(node).map(([key, inner]) => [key, inputGiving(output, inner, respect), false]));
}
