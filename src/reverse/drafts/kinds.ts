import { perNode } from "../../nodes/cache.ts";
import { hasEndlessLazy } from "../../nodes/endless.ts";
import { targetOf } from "../../nodes/handle.ts";
import type { Kind, Node, NodeOf, Reader } from "../../nodes/node.ts";
import { traitsOf } from "../../nodes/traits.ts";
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
  draftPresent,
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
    lazy: (node, value, place) => place.draft(targetOf(node), value),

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
    params: ({ inner }, value, place) => draftPresent(inner, value, place),
    list: draftList,
    checkbox: draftCheckbox,

    adapter: noWayBack(DEAD_ENDS.adapter),
  };
}

/** Nodes, one inside the other. A form has far fewer levels, but JSON in one of its fields may not. */
const MAX_DEPTH = 1000;

/** A getter or a way back can make up new values without end. */
const MAX_STEPS = 5_000_000;

/** What an object that contains itself finds. */
const UNDER_WAY = /* @__PURE__ */ misfit();

/** A callback of `lazy` that throws is a fault of the program, and must not be taken for one of the value. */
const resolveLazies = /* @__PURE__ */ perNode(hasEndlessLazy);

/** To a `Map`, -0 is 0. */
const NEGATIVE_ZERO = {};

/** What `null` and `undefined` are to a decoder that does not give them: a blank, and nothing. */
function asEmpty(node: Node, value: null | undefined, { isText }: DraftStyle, drafted: Drafted): Drafted {
  // The node inside has answered already, and `fromKey` has put that under its key.
  if (traitsOf(node).gives === "inside" && node.kind !== "json" && !drafted.error) return drafted;
  const { kind } = unconverted(node);
  const isBlank = value === null && kind !== "checkbox" && kind !== "list";
  return { ...misfit(isBlank ? (isText ? "" : null) : undefined), fit: value === null ? Math.min(drafted.fit, 0) : 0 };
}

/** The draft of a value. It throws only for a step with no way back. */
export function drafted(root: Node, rootValue: unknown, rootStyle: DraftStyle): unknown {
  resolveLazies(root);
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
  // Each branch of a recursive union would otherwise draft the same value again.
  const known = new Map<unknown, Map<Node, Drafted[]>>();
  let steps = 0;
  const visit = (node: Node, value: unknown, place: Place): Drafted => {
    if (++steps > MAX_STEPS) return misfit();
    if (!isReference(value) && node.kind !== "lazy") return write(node, value, place);
    const key = Object.is(value, -0) ? NEGATIVE_ZERO : value;
    const byNode = known.get(key) ?? new Map<Node, Drafted[]>();
    const results = byNode.get(node) ?? [];
    known.set(key, byNode.set(node, results));
    const { isText, isTerse, omitsDefaults } = place.style;
    const slot = Number(isText) + 2 * Number(isTerse) + 4 * Number(omitsDefaults) + 8 * Number(place.isChoosing);
    if (results.includes(UNDER_WAY)) return misfit();
    if (results[slot] === undefined) {
      results[slot] = UNDER_WAY;
      results[slot] = write(node, value, place);
    }
    return results[slot];
  };
  const placeAt = (path: string, depth: number, style: DraftStyle, isChoosing: boolean): Place => ({
    style,
    path,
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
