import { nodesInside } from "../nodes/create.ts";
import { takesAnyType } from "../nodes/leaf-traits.ts";
import type { Node } from "../nodes/node.ts";
import { traitsOf } from "../nodes/traits.ts";
import { keepsInput } from "../nodes/wrappers.ts";
import { hasSameContent } from "../support/difference.ts";
import { type Key, partOf } from "../support/values.ts";
import { parseJson } from "./json.ts";
import { positionOf } from "./keys.ts";

// Tells a value that a decoder made from one that it only passed on. In `json(looseObject({}))` the output's `n` cannot
// be compared with the input's, as the input is text. So this follows the decoder to the place that it read.

/** What may have given one part of an output, and what it was given. Under a union, a part has several. */
export interface Origin {
  /** `"unread"` is what `raw` or a loose object let through, and `"tested"` what a decoder such as `string` did. */
  readonly maker: "unread" | "tested" | "computed" | Container;
  readonly input: unknown;
}

/** A node that builds an object or an array of its parts' outputs. */
type Container = Node;

/** Each JSON text is parsed once, so that two decoders of one text have the very same input. */
export type ParsedTexts = Map<string, unknown>;

/** What a node hands to the nodes inside it. */
function inputInside(node: Node, input: unknown, parsed: ParsedTexts): unknown {
  if (node.kind === "key") return partOf(input, node.parts.key);
  if (node.kind === "index") return Array.isArray(input) ? input[positionOf(node.parts, input.length)] : undefined;
  if (node.kind !== "json" || typeof input !== "string") return input;
  if (!parsed.has(input)) parsed.set(input, parseJson(input, { failure: undefined as never }));
  return parsed.get(input);
}

function makerOf(node: Node): Origin["maker"] {
  const { gives } = traitsOf(node);
  if (gives === "input") return takesAnyType(node) ? "unread" : "tested";
  return gives === "object" || gives === "array" ? node : "computed";
}

/** The origins of a node's whole output: the containers, leaves and callbacks under its methods and branches. */
export function originsOf(root: Node, rootInput: unknown, parsed: ParsedTexts): Origin[] {
  const origins: Origin[] = [];
  let followed: Map<Node, Set<unknown>> | undefined;
  const steps = [{ node: root, input: rootInput, isComputed: false }];
  for (const { node, input, isComputed } of steps) {
    const { reads, gives } = traitsOf(node);
    const follow = (inside: Node, computes = isComputed) =>
      steps.push({ node: inside, input: inputInside(node, input, parsed), isComputed: computes });
    const [next] = node.children;
    if (node.kind === "lazy") {
      followed ??= new Map();
      const inputs = followed.get(node) ?? new Set();
      // Without a target, it has never run.
      if (node.parts.target && !inputs.has(input)) follow(node.parts.target);
      followed.set(node, inputs.add(input));
    } else if (gives === "inside" || node.kind === "allOf") {
      for (const inside of nodesInside(node)) follow(inside);
      const hasFallback = reads === "inner or fallback" || (node.kind === "orElse" && !next);
      if (hasFallback) origins.push({ maker: "computed", input });
    } else if (gives === "next" && next && (node.kind === "andThen" || keepsInput(node.inner as Node, "whole"))) {
      follow(next);
    } else if (reads === "inner") {
      follow(node.inner as Node, true);
    } else {
      origins.push({ maker: isComputed ? "computed" : makerOf(node), input });
    }
  }
  return origins;
}

function ofPart({ maker, input }: Origin, key: Key, parsed: ParsedTexts): Origin[] {
  const part = partOf(input, key);
  if (typeof maker === "string") return [{ maker, input: part }];
  // It is a branch that gives the other sort of container.
  if (traitsOf(maker).gives !== (typeof key === "number" ? "array" : "object")) return [];
  const of = (node: Node | undefined, from = part) => (node ? originsOf(node, from, parsed) : []);
  switch (maker.kind) {
    case "object": {
      const child = maker.children[maker.parts.keys.indexOf(`${key}`)] ?? maker.inner;
      return child || maker.parts.unknownKeys?.name !== "keep" ? of(child) : [{ maker: "unread", input: part }];
    }
    case "combine":
      return of(maker.children[maker.parts.keys.indexOf(`${key}`)], input);
    case "assign":
      if (maker.parts.key !== key) return originsOfPart(of(maker.inner, input), key, parsed);
      return maker.children[0] ? of(maker.children[0], input) : [{ maker: "computed", input }];
    case "tuple":
      return of(maker.children[key as number] ?? maker.children.at(-1));
    default:
      // The items of an array or a list, or the values of a record.
      return of(maker.inner ?? maker.children[1]);
  }
}

/** The origins of what an output has under a key, which is a number for an array. */
export function originsOfPart(origins: readonly Origin[], key: Key, parsed: ParsedTexts): Origin[] {
  return origins.flatMap((origin) => ofPart(origin, key, parsed));
}

export function isUnread(origins: readonly Origin[]): boolean {
  return origins.length > 0 && origins.every(({ maker }) => maker === "unread");
}

export function isUnchanged(value: unknown, origins: readonly Origin[]): boolean {
  if (origins.some(({ input }) => Object.is(input, value))) return true;
  return origins.length > 0 && origins.every(({ maker }) => maker === "unread" || maker === "tested");
}

/** Whether the value is only a copy, as `array(string)` and `match([1])` give under the option `copy`. */
export function isCopy(value: unknown, origins: readonly Origin[], parsed: ParsedTexts): boolean {
  if (origins.length === 0 || origins.some(({ maker }) => maker === "computed")) return false;
  if (!Array.isArray(value))
    return origins.some(({ maker, input }) => maker === "tested" && hasSameContent(input, value));
  return value.every((item, index) => {
    const ofItem = originsOfPart(origins, index, parsed);
    return isUnchanged(item, ofItem) || isCopy(item, ofItem, parsed);
  });
}

export function haveSameInput(first: readonly Origin[], second: readonly Origin[]): boolean {
  const inputs = new Set(first.map(({ input }) => input));
  return second.some(({ input }) => inputs.has(input));
}
