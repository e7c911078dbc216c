import { nodesInside } from "./create.ts";
import { targetOf } from "./handle.ts";
import type { Kind, Node, Skip } from "./node.ts";

/** Whether a kind's output is its input, provided that the same holds for the nodes inside. */
const PASSES_INPUT_ON: Record<Kind, boolean> = {
  guard: true,
  parser: false,
  match: true,
  succeed: false,
  fail: false,
  custom: false,
  from: false,
  lazy: true,
  object: false,
  key: false,
  record: false,
  mapOf: false,
  array: true,
  tuple: true,
  index: false,
  union: true,
  mapN: false,
  combine: false,
  allOf: false,
  pipe: true,
  andThen: false,
  orElse: false,
  assign: false,
  map: false,
  mapResult: false,
  to: false,
  mapError: true,
  check: true,
  checkAsync: true,
  allow: true,
  default: true,
  catch: false,
  json: false,
  params: false,
  list: false,
  checkbox: false,
  adapter: false,
};

/** The whole value, or only its type, its range and its length. */
export type Respect = "whole" | "size";

function skipOf(node: Node): Skip | undefined {
  if (node.kind === "record") return node.parts;
  return node.kind === "array" || node.kind === "list" ? node.parts.skip : undefined;
}

export function passesInputOn(node: Node): boolean {
  return PASSES_INPUT_ON[node.kind] && !skipOf(node);
}

/** Whether the node's output equals its input. */
export function keepsInput(node: Node, respect: Respect, seen = new Set<Node>()): boolean {
  if (!passesInputOn(node)) return false;
  if (seen.has(node) || (respect === "size" && /^(array|tuple)$/.test(node.kind))) return true;
  seen.add(node);
  const inside = node.kind === "lazy" ? [targetOf(node)] : nodesInside(node);
  return inside.every((child) => keepsInput(child, respect, seen));
}
