import { copyNode } from "../nodes/create.ts";
import { hasEndlessLazy } from "../nodes/endless.ts";
import type { Kind, Node, NodeOf, Reader } from "../nodes/node.ts";
import { reverseArray, reverseMapOf, reverseObject, reverseRecord, reverseTuple } from "./containers.ts";
import { DEAD_ENDS, noWayBackError } from "./dead-ends.ts";
import { reverseAllOf, reverseAndThen, reverseAssign, reverseCombine, reverseIndex, reverseKey } from "./joins.ts";
import { constantFor, reverseCheckbox, reverseParser, reverseTo } from "./leaves.ts";
import {
  reverseAllow,
  reverseCheck,
  reverseCheckAsync,
  reverseConversion,
  reverseFallback,
  reverseLazy,
  reversePipe,
} from "./methods.ts";
import { around } from "./steps.ts";
import { reverseJson, reverseParams } from "./texts.ts";
import { reverseUnion } from "./unions.ts";
import type { Style, Walk } from "./walk.ts";

const itself = (node: Node): Node => node;

function noWayBack(step: string, remedy: string): (node: Node, walk: Walk) => never {
  return (_node, walk) => walk.stop(step, remedy);
}

function reversers(): Reader<Node, [walk: Walk]> {
  return {
    guard: itself,
    parser: reverseParser,
    match: itself,
    succeed: ({ parts: value }) => constantFor(value, value),
    fail: itself,
    custom: noWayBack(...DEAD_ENDS.custom),
    from: noWayBack(...DEAD_ENDS.from),
    lazy: reverseLazy,

    object: reverseObject,
    key: reverseKey,
    record: reverseRecord,
    mapOf: reverseMapOf,
    array: reverseArray,
    tuple: reverseTuple,
    index: reverseIndex,

    union: reverseUnion,
    mapN: noWayBack(...DEAD_ENDS.mapN),
    combine: reverseCombine,
    allOf: reverseAllOf,
    pipe: reversePipe,
    andThen: reverseAndThen,
    orElse: reverseUnion,
    assign: reverseAssign,

    map: reverseConversion,
    mapResult: reverseConversion,
    to: reverseTo,
    mapError: (node, walk) => around(node, walk.back(node.inner)),
    check: reverseCheck,
    checkAsync: reverseCheckAsync,
    allow: reverseAllow,
    default: reverseFallback,
    catch: reverseFallback,

    json: reverseJson,
    params: reverseParams,
    list: reverseArray,
    checkbox: reverseCheckbox,

    adapter: noWayBack(...DEAD_ENDS.adapter),
  };
}

/** For each way back that was handed out, the node that it undoes. */
const originals = /* @__PURE__ */ new WeakMap<Node, Node>();

/** What the output's description says holds for the way back, but for its examples and its name. */
function described(reversed: Node, { annotations }: Node): Node {
  if (annotations === undefined) return reversed;
  const { examples: _examples, id: _id, ...rest } = annotations;
  const copy = copyNode(reversed);
  copy.annotations = rest;
  return copy;
}

/** The way back from a node. Every step is looked at now, so that one without a way back is found at once. */
export function reversed(root: Node, rootStyle: Style): Node {
  const table = reversers();
  const known = new Map<Style, Map<Node, Node>>();
  const deferred: (() => void)[] = [];
  const reverseKind = <K extends Kind>(node: NodeOf<K>, walk: Walk): Node => table[node.kind](node, walk);
  const visit = (node: Node, path: string, style: Style): Node => {
    const ofStyle = known.get(style) ?? new Map<Node, Node>();
    known.set(style, ofStyle);
    if (!ofStyle.has(node)) {
      const result = originals.get(node) ?? reverseKind(node, walkAt(path, style));
      ofStyle.set(node, result === node ? node : described(result, node));
    }
    return ofStyle.get(node) as Node;
  };
  const walkAt = (path: string, style: Style): Walk => ({
    style,
    back: (node, step = "", inStyle = style) => visit(node, path + step, inStyle),
    later(node) {
      deferred.push(() => visit(node, path, style));
      return () => visit(node, path, style);
    },
    stop(step, remedy) {
      throw noWayBackError(path, step, remedy);
    },
  });
  if (hasEndlessLazy(root))
    walkAt("", rootStyle).stop("a lazy that builds new decoders at every level", "have it return a constant");
  const result = visit(root, "", rootStyle);
  for (const finish of deferred) finish();
  if (result === root || originals.has(root)) return result;
  // A node that others share, such as `string`, must not be taken for the way back of this one.
  const own = copyNode(result);
  originals.set(own, root);
  return own;
}
