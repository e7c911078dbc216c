import { lazyNode } from "../decoders/lazy.ts";
import { decodeForCallback } from "../engine/memo.ts";
import type { Run } from "../engine/run.ts";
import { decoderOf } from "../fluent/decoder.ts";
import { caught } from "../fluent/kinds/presence.ts";
import { perNode } from "../nodes/cache.ts";
import { isBuiltIn, type Predicate } from "../nodes/checks.ts";
import { copyNode, createNode, mapInside, nodesInside } from "../nodes/create.ts";
import { FAILED, failWith } from "../nodes/failed.ts";
import { findNode, targetOf } from "../nodes/handle.ts";
import { readingOf, takesAnyType } from "../nodes/leaf-traits.ts";
import type { Kind, Node, NodeOf, Reader } from "../nodes/node.ts";
import { traitsOf } from "../nodes/traits.ts";
import { isTransparent } from "../nodes/wrappers.ts";
import { adapter } from "./adapter.ts";
import { convert, toData } from "./data.ts";
import { conflict } from "./faults.ts";
import { asField, entriesReader, keyReader, type Spelling, shapeReader } from "./groups.ts";
import { mayBeUnsent } from "./policy.ts";
import { readIndex, readList, readTuple } from "./sequences.ts";
import { type FormValue, Group, isTreeNode, Mixed } from "./tree.ts";
import { preferringFilled, unionReader } from "./unions.ts";

/** Gives `undefined` for a node that needs no more than ordinary data. */
type Adapted = Node | undefined;

interface Context extends Spelling {
  readonly known: Map<object, Adapted>;
}

function readData(node: Node, sent: FormValue, run: Run): unknown {
  if (!isTreeNode(sent)) return node.decode(node, sent, run);
  const { value, fault } = convert(sent);
  return fault ? failWith(run, fault) : node.decode(node, value, run);
}

/** SvelteKit has already made `true` of a ticked box. */
function readBox(node: Node, sent: FormValue, run: Run): unknown {
  return typeof sent === "boolean" ? sent : readData(node, sent, run);
}

/** A node that takes trees as well as ordinary data. */
function taking(node: Node, context: Context): Node {
  return adapt(node, context) ?? adapter(node, readData);
}

function withAdapted<N extends Node>(node: N, context: Context): N {
  return mapInside(node, (inside) => taking(inside, context));
}

/** For a node that hands its input on to those inside it. Any other, such as a leaf or `json`, needs only ordinary data. */
function handingOn<N extends Node>(node: N, context: Context): N | undefined {
  const needsTrees = traitsOf(node).reads !== "value" && nodesInside(node).some((inside) => adapt(inside, context));
  return needsTrees ? withAdapted(node, context) : undefined;
}

function withDataInput(predicate: Predicate): Predicate {
  return (value, input) => predicate(value, toData(input));
}

function picking<N extends NodeOf<"andThen" | "orElse" | "assign">>(node: N, context: Context): Adapted {
  const { pick } = node.parts;
  if (pick === undefined) return handingOn(node, context);
  const adapted = perNode((target) => decoderOf(adaptToForms(target, context.dots)));
  const adaptedPick = (value: unknown): unknown => {
    const picked = pick(value);
    const target = findNode(picked);
    return target ? adapted(target) : picked;
  };
  return copyNode<Node>(withAdapted(node, context), { parts: { ...node.parts, pick: adaptedPick } });
}

/** Shows a check its value as data, and gives the tree itself. */
function checkingData(check: Node, sent: FormValue, run: Run): unknown {
  const output = decodeForCallback(check.inner as Node, sent, run);
  if (output === FAILED) return FAILED;
  const onData = copyNode<Node>(check, { inner: createNode("succeed", () => toData(output), undefined) });
  return onData.decode(onData, toData(sent), run) === FAILED ? FAILED : output;
}

/**
 * For the start of a pipe that gives some of its input unread, as `fromKey("a", raw)` does: a copy that gives the tree
 * and not its data, so that the next decoder still sees the blanks.
 */
function passingTreeOn(node: Node, context: Context): Adapted {
  if (takesAnyType(node)) return node;
  if (node.kind === "lazy")
    return lazyNode(() => decoderOf(passingTreeOn(targetOf(node), context) ?? taking(targetOf(node), context)));
  if (!isTransparent(node) && node.kind !== "allow" && node.kind !== "default" && node.kind !== "key") return undefined;
  const inner = passingTreeOn(node.inner as Node, context);
  const copy = inner && copyNode<Node>(node, { inner });
  if (copy?.kind === "key") return adapter(copy, keyReader(copy, context));
  return copy?.kind === "check" || copy?.kind === "checkAsync" ? adapter(copy, checkingData) : copy;
}

/** Elsewhere the container refuses a conflict. A group of unticked boxes sends nothing, which is no fault to catch. */
function readCatch(node: NodeOf<"catch">, sent: FormValue, run: Run): unknown {
  if (sent instanceof Mixed) {
    failWith(run, conflict);
    return caught(node, run);
  }
  return node.decode(node, sent === undefined && mayBeUnsent(node.inner) ? new Group() : sent, run);
}

function withEntries(node: NodeOf<"record" | "mapOf">, context: Context): Node {
  const [key, value] = node.children;
  return adapter(copyNode(node, { children: [key, asField(taking(value, context))] }), entriesReader(node));
}

/** The kinds that need more than `handingOn`. */
const ADAPTERS: Partial<Reader<Adapted, [context: Context]>> = {
  parser: (node) => readingOf(node)?.isFlag && adapter(node, readBox),
  // It reads nothing, so a conflict is none of its concern.
  succeed: (node) => node,
  lazy: (node, context) => lazyNode(() => decoderOf(taking(targetOf(node), context))),

  object(node, context) {
    const copy = withAdapted(node, context);
    return adapter(copyNode(copy, { inner: copy.inner && asField(copy.inner) }), shapeReader(node, context));
  },
  key: (node, context) => adapter(withAdapted(node, context), keyReader(node, context)),
  record: withEntries,
  mapOf: withEntries,
  array: (node, context) => adapter(withAdapted(node, context), readList),
  list: (node, context) => adapter(withAdapted(node, context), readList),
  tuple: (node, context) => adapter(withAdapted(node, context), readTuple),
  index: (node, context) => adapter(withAdapted(node, context), readIndex),

  union(node, context) {
    const copy = handingOn(node, context);
    return copy && adapter(preferringFilled(copy), unionReader(context));
  },
  allOf(node, context) {
    const copy = handingOn(node, context);
    return copy && copyNode(copy, { parts: toData });
  },
  pipe(node, context) {
    const next = adapt(node.children[0], context);
    const first = next && passingTreeOn(node.inner, context);
    if (first) return copyNode(node, { inner: first, children: [next] });
    const inner = adapt(node.inner, context);
    return inner && copyNode(node, { inner });
  },
  andThen: picking,
  orElse(node, context) {
    const copy = picking(node, context);
    return copy && preferringFilled(copy);
  },
  assign: picking,

  check(node, context) {
    const copy = handingOn(node, context);
    return (
      copy && copyNode(copy, { parts: node.parts.map((check) => (isBuiltIn(check) ? check : withDataInput(check))) })
    );
  },
  checkAsync(node, context) {
    const copy = handingOn(node, context);
    return copy && copyNode(copy, { parts: withDataInput(node.parts) });
  },
  catch: (node, context) => adapter(withAdapted(node, context), readCatch),
  adapter: () => undefined,
};

function adapt<K extends Kind>(node: NodeOf<K>, context: Context): Adapted {
  const own = ADAPTERS[node.kind];
  if (!context.known.has(node)) context.known.set(node, own ? own(node, context) : handingOn(node as Node, context));
  return context.known.get(node);
}

/** A copy of a decoder's nodes that reads what was sent. Each container asks the policy of each field what its value means. */
export function adaptToForms(node: Node, dots: boolean): Node {
  return taking(node, { dots, heads: new Set(), known: new Map() });
}
