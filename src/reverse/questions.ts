import { nodesInside } from "../nodes/create.ts";
import { isLeafThatMayGiveUndefined, leafTraitsOf } from "../nodes/leaf-traits.ts";
import type { Node } from "../nodes/node.ts";
import { fieldsOf, firstStepOf } from "../nodes/questions.ts";
import { traitsOf } from "../nodes/traits.ts";
import { nodesUnder, unconverted } from "../nodes/wrappers.ts";

/** Whether `test` holds for the node, or for one whose output it hands on. `false` from it ends the search under a node. */
function mayGive(root: Node, test: (node: Node) => boolean | undefined): boolean {
  const nodes = new Set([root]);
  for (const node of nodes) {
    const answer = test(node);
    if (answer) return true;
    const { gives } = traitsOf(node);
    if (answer === undefined && (gives === "inside" || gives === "next"))
      for (const source of gives === "next" ? node.children : nodesUnder(node)) nodes.add(source as Node);
  }
  return false;
}

/** False only where the output is known never to be `undefined`. */
export function mayGiveUndefined(root: Node): boolean {
  return mayGive(root, (node) => {
    const { reads, gives } = traitsOf(node);
    if (node.kind === "match") return node.parts.has(undefined);
    if (gives === "constant") return node.parts === undefined;
    if (node.kind === "default" && (node.parts.coversOutput || node.parts.value === undefined))
      return node.parts.value === undefined;
    if (node.kind === "catch" && (node.parts === undefined || typeof node.parts === "function")) return true;
    if (node.kind === "allow" && node.parts.missing) return true;
    return isLeafThatMayGiveUndefined(node) || (reads === "inner" && gives === "computed") || undefined;
  });
}

export function mayGiveText(root: Node): boolean {
  return mayGive(root, (node) => leafTraitsOf(node)?.gives === "string" || undefined);
}

/** Whether the node gives a constant whatever its input, as `succeed(1).map(String)` does. */
export function readsNothing(node: Node): boolean {
  return unconverted(node).kind === "succeed";
}

type Sample = { readonly input: unknown } | undefined;

/** An input for a node that takes so few that any will do: `"N"` for `match("N", "north")`, and none for `string`. */
export function sampleOf(node: Node, lazies = new Map<Node, Sample>()): Sample {
  const inside = (child: Node) => sampleOf(child, lazies);
  const type = leafTraitsOf(node)?.gives;
  if (node.kind === "match") return { input: node.parts.constants[0] };
  if (type === "null" || node.kind === "succeed") return { input: null };
  if (type === "undefined") return { input: "" };
  if (node.kind === "union") return node.children.map(inside).find(Boolean);
  if (node.kind === "object" || node.kind === "key" || node.kind === "tuple") {
    const samples = nodesInside(node).map(inside);
    if (samples.includes(undefined)) return undefined;
    const inputs = samples.map((sample) => sample?.input);
    const entries = fieldsOf(node).map(([key], index) => [key, inputs[index]]);
    return { input: node.kind === "tuple" ? inputs : Object.fromEntries(entries) };
  }
  const first = node.kind === "default" ? node.inner : firstStepOf(node);
  if (first === undefined || node.kind !== "lazy") return first && inside(first);
  // While its sample is sought, a target that leads back to itself finds none.
  if (!lazies.has(first)) lazies.set(first, undefined).set(first, inside(first));
  return lazies.get(first);
}
