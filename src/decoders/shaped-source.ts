import { findNode } from "../nodes/handle.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { traitsOf } from "../nodes/traits.ts";
import { objectNode } from "./objects.ts";

/** The method that made a node of an object decoder, if one did: "check" for `o.check(fn).optional()`. */
function methodAfterObject(node: Node): string | undefined {
  const { reads } = traitsOf(node);
  if (!node.inner || reads === "value" || reads === "keys" || reads === "items") return undefined;
  if (node.inner.kind !== "object") return methodAfterObject(node.inner);
  if (node.kind === "allow") return node.parts.missing ? (node.parts.null ? "nullish" : "optional") : "nullable";
  return node.kind === "mapResult" ? node.parts.method : node.kind;
}

function gotAndRemedy(node: Node, owner: string): string {
  if (node.kind === "union") return `a union; call ${owner} on each branch, and join the results with oneOf`;
  const method = methodAfterObject(node);
  if (!method) return "a decoder without a shape; start from object({ … }), or merge decoders with allOf";
  const rule = method === "check" ? ", or write the check as a rule" : "";
  return `one that lost its shape to ${method}; call ${owner} first and ${method} after it${rule}`;
}

/** The node of an argument that must be an object decoder. Of any other decoder, it says what to write. */
export function shapedNode(source: unknown, owner: string, position = 1): NodeOf<"object"> {
  const node = findNode(source);
  if (node === undefined || node.kind === "object") return objectNode(source, owner);
  throw new TypeError(
    `emu: argument ${position} of ${owner} must be an object decoder, got ${gotAndRemedy(node, owner)}`,
  );
}
