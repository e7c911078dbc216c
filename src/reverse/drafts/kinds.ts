import type { Kind, Node, NodeOf, Reader } from "../../nodes/node.ts";
import { unconverted } from "../../nodes/wrappers.ts";
import { isReference } from "../../support/values.ts";
import { DEAD_ENDS, type DeadEnd, noWayBackError } from "../dead-ends.ts";
import {
  draftArray,
  draftIndex,
  draftKey,
  draftList,
  draftMapOf,
  draftObject,
  draftRecord,
  draftTuple,
} from "./containers.ts";
import { type Drafted, type DraftStyle, misfit, type Place } from "./drafted.ts";
import { draftAllOf, draftAndThen, draftAssign, draftCombine } from "./joins.ts";
import { draftCheckbox, draftGuard, draftMatch, draftParser, draftSucceed, draftTo } from "./leaves.ts";
import {
  draftAllow,
  draftCheck,
  draftConversion,
  draftFallback,
  draftInner,
  draftJson,
  draftLazy,
  draftPipe,
  draftUnion,
} from "./methods.ts";

function noWayBack(deadEnd: DeadEnd): (node: Node, value: unknown, place: Place) => Drafted {
  return (_node, _value, place) => place.stop(deadEnd);
}

function drafters(): Reader<Drafted, [value: unknown, place: Place]> {
  return {
    guard: draftGuard,
    parser: draftParser,
    match: draftMatch,
    succeed: draftSucceed,
    fail: () => misfit(),
    custom: noWayBack(DEAD_ENDS.custom),
    from: noWayBack(DEAD_ENDS.from),
    lazy: draftLazy,

    object: draftObject,
    key: draftKey,
    record: draftRecord,
    mapOf: draftMapOf,
    array: draftArray,
    tuple: draftTuple,
    index: draftIndex,

    union: draftUnion,
    mapN: noWayBack(DEAD_ENDS.mapN),
    combine: draftCombine,
    allOf: draftAllOf,
    pipe: draftPipe,
    andThen: draftAndThen,
    orElse: draftUnion,
    assign: draftAssign,

    map: draftConversion,
    mapResult: draftConversion,
    to: draftTo,
    mapError: draftInner,
    check: draftCheck,
    checkAsync: draftInner,
    allow: draftAllow,
    default: draftFallback,
    catch: draftFallback,

    json: draftJson,
    params: draftInner,
    list: draftList,
    checkbox: draftCheckbox,

    adapter: noWayBack(DEAD_ENDS.adapter),
  };
}

/** Nodes, one inside the other. A form has far fewer levels, but JSON in one of its fields may not. */
const MAX_DEPTH = 1000;

/** What `null` and `undefined` are to a decoder that does not give them: a blank, and nothing. */
function asEmpty(node: Node, value: null | undefined, { isText }: DraftStyle, { fit }: Drafted): Drafted {
  const { kind } = unconverted(node);
  const isBlank = value === null && kind !== "checkbox" && kind !== "list" && kind !== "key";
  return { ...misfit(isBlank ? (isText ? "" : null) : undefined), fit: value === null ? Math.min(fit, 0) : 0 };
}

/** The draft of a value. It throws only for a step with no way back. */
export function drafted(root: Node, rootValue: unknown, rootStyle: DraftStyle): unknown {
  const table = drafters();
  const draftKind = <K extends Kind>(node: NodeOf<K>, value: unknown, place: Place) =>
    table[node.kind](node, value, place);
  const write = (node: Node, value: unknown, place: Place): Drafted => {
    let result = misfit();
    try {
      result = draftKind(node, value, place);
    } catch {
      // A getter, a proxy or a function for the way back threw, so the value is left out.
    }
    return (value === null || value === undefined) && result.flaws > 0
      ? asEmpty(node, value, place.style, result)
      : result;
  };
  // Each branch of a recursive union would otherwise draft the same object again.
  const known = new Map<object, Map<Node, Drafted[]>>();
  const visit = (node: Node, value: unknown, place: Place): Drafted => {
    if (!isReference(value)) return write(node, value, place);
    const byNode = known.get(value) ?? new Map<Node, Drafted[]>();
    const results = byNode.get(node) ?? [];
    known.set(value, byNode.set(node, results));
    const { isText, isTerse, omitsDefaults } = place.style;
    const slot = Number(isText) + 2 * Number(isTerse) + 4 * Number(omitsDefaults) + 8 * Number(place.isChoosing);
    if (results[slot] === undefined) {
      // An object that contains itself finds this.
      results[slot] = misfit();
      results[slot] = write(node, value, place);
    }
    return results[slot];
  };
  const placeAt = (path: string, depth: number, style: DraftStyle, isChoosing: boolean): Place => ({
    style,
    isChoosing,
    draft: (node, value, step = "") =>
      depth > MAX_DEPTH ? misfit() : visit(node, value, placeAt(path + step, depth + 1, style, isChoosing)),
    styled: (change) => placeAt(path, depth, { ...style, ...change }, isChoosing),
    choosing: () => placeAt(path, depth, style, true),
    stop: (deadEnd) => ({ ...misfit(), fit: 1, error: () => noWayBackError(path, ...deadEnd) }),
  });
  const { input, error } = placeAt("", 0, rootStyle, false).draft(root, rootValue);
  if (error) throw error();
  return input;
}
