import { nodesInside } from "./create.ts";
import { targetOf } from "./handle.ts";
import type { Node, Skip } from "./node.ts";
import { traitsOf } from "./traits.ts";

// Which nodes leave a value as it is. Readers ask here, so that they agree on what to look through.

/** The nodes directly inside, or the target of a `lazy`. */
export function nodesUnder(node: Node): readonly Node[] {
  return node.kind === "lazy" ? [targetOf(node)] : nodesInside(node);
}

/**
 * Whether the node can do no more than refuse what the node inside it gives, or word that: `check`, `checkAsync`,
 * `mapError` and `lazy`. An `allow` takes more values, and an `adapter` runs its node in a way of its own.
 */
export function isTransparent(node: Node): boolean {
  const { reads, gives } = traitsOf(node);
  return reads === "inner" && gives === "inside" && node.kind !== "allow" && node.kind !== "adapter";
}

/** A `lazy` may lead straight back to itself, or to a new one every time. */
const MAX_WRAPPERS = 1000;

/** The transparent nodes from this one inwards, and last the node that they wrap. */
export function layersOf(node: Node): Node[] {
  const layers = [node];
  for (let layer = node; isTransparent(layer) && layers.length < MAX_WRAPPERS; layers.push(layer))
    layer = nodesUnder(layer)[0] as Node;
  return layers;
}

/** The node under all transparent ones: `trimmed` for `lazy(() => trimmed.check(email())).mapError("…")`. */
export function unwrapped(node: Node): Node {
  return layersOf(node).at(-1) as Node;
}

/** As `unwrapped`, and under `map`, `mapResult` and `to` too: `checkbox` for `checkbox.map(Number).check(fn)`. */
export function unconverted(node: Node): Node {
  const core = unwrapped(node);
  const { reads, gives } = traitsOf(core);
  return reads === "inner" && (gives === "computed" || gives === "constant") ? unconverted(core.inner as Node) : core;
}

function skipOf(node: Node): Skip | undefined {
  return node.kind === "array" || node.kind === "list" ? node.parts.skip : undefined;
}

/** Whether the node's output is its input, provided that the same holds for the nodes inside. */
export function passesInputOn(node: Node): boolean {
  const { reads, gives } = traitsOf(node);
  // A `list` makes an array of a lone value.
  if (gives === "array") return node.kind !== "list" && !skipOf(node);
  if (reads === "inner") return (gives === "inside" || gives === "next") && node.kind !== "adapter";
  // Of those that choose, `catch` replaces a bad input and `orElse` may pick any decoder.
  return gives === "input" || node.kind === "union" || node.kind === "default";
}

/** The whole value, or only its type, its range and its length. */
export type Respect = "whole" | "size";

/** Whether the node's output equals its input. `array(strToInt)` keeps the size, and `array(string)` the whole. */
export function keepsInput(node: Node, respect: Respect, seen = new Set<Node>()): boolean {
  if (!passesInputOn(node)) return false;
  if (seen.has(node) || (respect === "size" && traitsOf(node).gives === "array")) return true;
  seen.add(node);
  return nodesUnder(node).every((child) => keepsInput(child, respect, seen));
}
