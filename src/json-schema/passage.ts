import type { Node } from "../nodes/node.ts";
import { keepsInput, type Respect } from "../nodes/wrappers.ts";
import { objectSchema } from "./algebra.ts";
import type { JsonSchema } from "./types.ts";

/** What the node's input must satisfy for its output to satisfy `output`, as far as that can be told. */
export function inputGiving(output: JsonSchema, node: Node, respect: Respect): JsonSchema {
  if (keepsInput(node, respect)) return output;
  if (node.kind === "check") return inputGiving(output, node.inner, respect);
  return node.kind === "key" ? objectSchema([[node.parts.key, inputGiving(output, node.inner, respect), false]]) : {};
}
