import { nodesInside } from "../nodes/create.ts";
import { targetOf } from "../nodes/handle.ts";
import type { Node } from "../nodes/node.ts";
import { fieldsOf, firstStepOf } from "../nodes/questions.ts";

/** The nodes of which one gives this node's output, or `undefined` if it makes the output itself. */
function sourcesOf(node: Node): readonly Node[] | undefined {
  if (node.kind === "lazy") return [targetOf(node)];
  if (node.kind === "pipe" || node.kind === "andThen") return node.children as readonly Node[];
  const handsOn = /^(key|index|union|orElse|mapError|check|checkAsync|allow|json|params)$/.test(node.kind);
  return handsOn ? nodesInside(node) : undefined;
}

/** False only where the output is known never to be `undefined`. */
export function mayGiveUndefined(node: Node, seen = new Set<Node>()): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  switch (node.kind) {
    case "guard":
    case "parser":
      return node.parts.name === "raw" || node.parts.name === "blank";
    case "match":
      return node.parts.has(undefined);
    case "succeed":
    case "to":
      return node.parts === undefined;
    case "default":
      return node.parts.value === undefined || (!node.parts.coversOutput && mayGiveUndefined(node.inner, seen));
    case "catch":
      return node.parts === undefined || typeof node.parts === "function" || mayGiveUndefined(node.inner, seen);
    case "map":
    case "mapResult":
      return true;
    default:
      if (node.kind === "allow" && node.parts.missing) return true;
      return sourcesOf(node)?.some((source) => mayGiveUndefined(source, seen)) ?? false;
  }
}

export function givesText(node: Node): boolean {
  if (node.kind === "guard" || node.kind === "parser")
    return /^(string|asString|trimmed|lowerCased|upperCased|multiline)$/.test(node.parts.name);
  return node.kind !== "lazy" && (sourcesOf(node)?.some(givesText) ?? false);
}

/** Whether the node gives a constant whatever its input. */
export function readsNothing(node: Node): boolean {
  if (node.kind === "succeed") return true;
  return /^(map|mapResult|to|check|checkAsync|mapError)$/.test(node.kind) && readsNothing(node.inner as Node);
}

/** An input that the node may accept, if it takes so few that the choice is none of the program's. */
export function sampleInput(node: Node): [input: unknown] | undefined {
  if (node.kind === "match") return [node.parts.constants[0]];
  if (node.kind === "guard") return node.parts.name === "nil" ? [null] : undefined;
  if (node.kind === "parser") return node.parts.name === "blank" ? [""] : undefined;
  if (node.kind === "succeed") return [null];
  if (node.kind === "union") return node.children.map(sampleInput).find(Boolean);
  if (node.kind === "allow" || node.kind === "default") return sampleInput(node.inner);
  if (node.kind === "object" || node.kind === "key" || node.kind === "tuple") {
    const samples = nodesInside(node).map(sampleInput);
    if (samples.includes(undefined)) return undefined;
    const values = samples.map((sample) => sample?.[0]);
    return [
      node.kind === "tuple" ? values : Object.fromEntries(fieldsOf(node).map(([key], index) => [key, values[index]])),
    ];
  }
  const first = node.kind === "lazy" ? undefined : firstStepOf(node);
  return first && sampleInput(first);
}
