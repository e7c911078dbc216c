import { lazyNode } from "../decoders/lazy.ts";
import type { Run } from "../engine/run.ts";
import { decoderOf } from "../fluent/decoder.ts";
import { isBuiltIn, type Predicate } from "../nodes/checks.ts";
import { copyNode, createNode, mapInside, nodesInside } from "../nodes/create.ts";
import { failWith } from "../nodes/failed.ts";
import { findNode, targetOf } from "../nodes/handle.ts";
import type { Kind, Node, NodeOf, Reader } from "../nodes/node.ts";
import { conflict } from "./faults.ts";
import { keyReader, readEntries, type Spelling, shapeReader } from "./groups.ts";
import { plainOf, settled } from "./plain.ts";
import { readIndex, readList, readTuple } from "./sequences.ts";
import { Part, type Sent, Shapes } from "./tree.ts";
import { unionReader } from "./unions.ts";

/** Gives `undefined` for a node that needs no more than the plain value. */
type Adapted = Node | undefined;

interface Context extends Spelling {
  readonly known: Map<Node, Adapted>;
}

function adapter<N extends Node>(inner: N, read: (node: N, sent: Sent, run: Run) => unknown): Node {
  const decode = (node: NodeOf<"adapter">, sent: Sent, run: Run) => read(node.inner as N, sent, run);
  return createNode("adapter", decode, undefined, inner, undefined, inner.primitive);
}

function readPlain({ inner }: NodeOf<"adapter">, sent: Sent, run: Run): unknown {
  if (!(sent instanceof Part)) return inner.decode(inner, sent, run);
  const { value, fault } = settled(sent);
  return fault ? failWith(run, fault) : inner.decode(inner, value, run);
}

/** A node that takes parts as well as plain values. */
function taking(node: Node, context: Context): Node {
  return adapt(node, context) ?? createNode("adapter", readPlain, undefined, node, undefined, node.primitive);
}

function withAdapted<N extends Node>(node: N, context: Context): N {
  return mapInside(node, (inside) => taking(inside, context));
}

/** For a node that hands its input on to those inside it. */
function handingOn<N extends Node>(node: N, context: Context): N | undefined {
  return nodesInside(node).some((inside) => adapt(inside, context)) ? withAdapted(node, context) : undefined;
}

function withPlainInput(predicate: Predicate): Predicate {
  return (value, input) => predicate(value, plainOf(input));
}

function picking<N extends NodeOf<"andThen" | "orElse" | "assign">>(node: N, context: Context): Adapted {
  const { pick } = node.parts;
  if (pick === undefined) return handingOn(node, context);
  const known = new WeakMap<Node, unknown>();
  const adaptedPick = (value: unknown): unknown => {
    const picked = pick(value);
    const target = findNode(picked);
    if (target && !known.has(target)) known.set(target, decoderOf(adaptToForms(target, context.dots)));
    return target ? known.get(target) : picked;
  };
  return copyNode<Node>(withAdapted(node, context), { parts: { ...node.parts, pick: adaptedPick } });
}

/** For a node whose output is a part of its input that it has not looked at: the same, giving the very part. */
function passingPartOn(node: Node, context: Context): Adapted {
  if (node.kind === "guard") return node.parts.name === "raw" || node.parts.name === "present" ? node : undefined;
  if (node.kind !== "allow" && node.kind !== "default" && node.kind !== "mapError" && node.kind !== "key")
    return undefined;
  const inner = passingPartOn(node.inner, context);
  const copy = inner && copyNode(node, { inner });
  return copy?.kind === "key" ? adapter(copy, keyReader(copy, context)) : copy;
}

/** Elsewhere the container refuses a conflict, before the node could catch it. */
function refusingConflicts(node: Node, sent: Sent, run: Run): unknown {
  return sent instanceof Shapes ? failWith(run, conflict) : node.decode(node, sent, run);
}

const plain = (): Adapted => undefined;

const ADAPTERS: Reader<Adapted, [context: Context]> = {
  guard: plain,
  parser: plain,
  match: plain,
  // It reads nothing, so a conflict is none of its concern.
  succeed: (node) => node,
  fail: plain,
  custom: plain,
  from: plain,
  lazy: (node, context) => lazyNode(() => decoderOf(taking(targetOf(node), context))),

  object: (node, context) => adapter(withAdapted(node, context), shapeReader(node, context)),
  key: (node, context) => adapter(withAdapted(node, context), keyReader(node, context)),
  record: (node, context) => adapter(withAdapted(node, context), readEntries),
  mapOf: (node, context) => adapter(withAdapted(node, context), readEntries),
  array: (node, context) => adapter(withAdapted(node, context), readList),
  tuple: (node, context) => adapter(withAdapted(node, context), readTuple),
  index: (node, context) => adapter(withAdapted(node, context), readIndex),

  union(node, context) {
    const copy = handingOn(node, context);
    return copy && adapter(copy, unionReader(context));
  },
  mapN: handingOn,
  combine: handingOn,
  allOf(node, context) {
    const copy = handingOn(node, context);
    return copy && copyNode(copy, { parts: plainOf });
  },
  pipe(node, context) {
    const next = adapt(node.children[0], context);
    const first = next && passingPartOn(node.inner, context);
    if (first) return copyNode(node, { inner: first, children: [next] });
    const inner = adapt(node.inner, context);
    return inner && copyNode(node, { inner });
  },
  andThen: picking,
  orElse: picking,
  assign: picking,

  map: handingOn,
  mapResult: handingOn,
  to: handingOn,
  mapError: handingOn,
  check(node, context) {
    const copy = handingOn(node, context);
    return (
      copy && copyNode(copy, { parts: node.parts.map((check) => (isBuiltIn(check) ? check : withPlainInput(check))) })
    );
  },
  checkAsync(node, context) {
    const copy = handingOn(node, context);
    return copy && copyNode(copy, { parts: withPlainInput(node.parts) });
  },
  allow: handingOn,
  default: handingOn,
  catch: (node, context) => copyNode(node, { inner: adapter(taking(node.inner, context), refusingConflicts) }),

  json: plain,
  params: plain,
  list: (node, context) => adapter(withAdapted(node, context), readList),
  checkbox: plain,
  adapter: plain,
};

function adaptKind<K extends Kind>(node: NodeOf<K>, context: Context): Adapted {
  return ADAPTERS[node.kind](node, context);
}

function adapt(node: Node, context: Context): Adapted {
  if (!context.known.has(node)) context.known.set(node, adaptKind(node, context));
  return context.known.get(node);
}

/** A copy of a decoder's nodes that reads what was sent. Each container asks its parts what their values mean. */
export function adaptToForms(node: Node, dots: boolean): Node {
  return taking(node, { dots, heads: new Set(), known: new Map() });
}
