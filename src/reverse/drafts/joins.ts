import { FAILED } from "../../nodes/failed.ts";
import type { Node } from "../../nodes/node.ts";
import { fieldsOf } from "../../nodes/questions.ts";
import { ownFieldsOf, policyOf } from "../../params/policy.ts";
import { copyFields, type Fields, hasKey, isObject, isPlainObject, readKey } from "../../support/values.ts";
import { DEAD_ENDS } from "../dead-ends.ts";
import { isSame } from "../difference.ts";
import { losesOutput } from "../joins.ts";
import { mergeInputs } from "../merge.ts";
import { comesBack, readBack } from "../proof.ts";
import { mayGiveUndefined, readsNothing, sampleOf } from "../questions.ts";
import { anything } from "../steps.ts";
import { draftMember, keysOutside } from "./containers.ts";
import { type Drafted, type Drafter, draftEach, flawed, joined, misfit, NOTHING, type Place } from "./drafted.ts";
import { unchecked } from "./unchecked.ts";

// A join reads one input with several decoders, so their drafts are merged.

/** The keys that a node reads, with no values: `{ page: { size: undefined } }` for `at("page", "size", d)`. */
export function outlineOf(node: Node): unknown {
  const outlines = policyOf(node).readers.flatMap((reader) =>
    ownFieldsOf(reader).map(([key, field]) => ({
      [key]: reader.kind === "key" && field.kind === "key" ? outlineOf(field) : undefined,
    })),
  );
  return mergeInputs(outlines);
}

/** A constant in a join has no place in the input. */
function asPiece(node: Node, drafted: Drafted): Drafted {
  return readsNothing(node) ? { ...drafted, input: undefined } : drafted;
}

/** A member that is left out still names its keys, so that a link drops them. */
function draftPiece(node: Node, holder: Fields, key: string, place: Place): Drafted {
  if (!hasKey(holder, key)) {
    if (!mayGiveUndefined(node)) return misfit();
    // Otherwise it counts as `undefined`, for which `at("page", "size", d.optional())` needs its group.
    if (place.style.isChange) return NOTHING;
  }
  const drafted = asPiece(node, draftMember(node, holder, key, place));
  const needsOutline = place.style.isOutline || drafted.input === undefined || drafted.input === "";
  return needsOutline ? { ...drafted, input: outlineOf(node) ?? drafted.input } : drafted;
}

/** Where two write to one place, the first stands, unless only the last reads back: "01" for both 1 and "01". */
function merged(node: Node, value: unknown, parts: readonly Drafted[]): Drafted {
  const all = parts.map((part) => part.input);
  // A stray value does not push a group aside.
  const inputs = all.some(isPlainObject) ? all.filter(isPlainObject) : all;
  const [first, last] = [mergeInputs(inputs), mergeInputs([...inputs].reverse())];
  const readsBack = (input: unknown) => comesBack(unchecked(node), input, value);
  return joined(isSame(first, last) || readsBack(first) || !readsBack(last) ? first : last, parts);
}

export const draftCombine: Drafter<"combine"> = (node, value, place) => {
  const {
    children,
    parts: { keys },
  } = node;
  if (!isObject(value)) return misfit();
  const drafted = merged(
    node,
    value,
    draftEach(keys.entries(), ([index, key]) => draftPiece(children[index] as Node, value, key, place)),
  );
  return flawed({ ...drafted, input: drafted.input ?? {} }, keysOutside(value, keys).length);
};

export const draftAssign: Drafter<"assign"> = (node, value, place) => {
  const {
    inner,
    children: [next],
    parts: { key },
  } = node;
  if (!isObject(value)) return misfit();
  const rest = copyFields(value);
  if (!fieldsOf(inner).some(([read]) => read === key)) delete rest[key];
  const earlier = asPiece(inner, place.draft(inner, rest));
  if (next) return merged(node, value, [earlier, draftPiece(next, value, key, place)]);
  return readKey(value, key) === undefined ? earlier : place.stop(DEAD_ENDS.assign);
};

export const draftAllOf: Drafter<"allOf"> = (node, value, place) =>
  merged(
    node,
    value,
    node.children.map((child) => place.draft(child, value)),
  );

export const draftAndThen: Drafter<"andThen"> = ({ inner, children: [next] }, value, place) => {
  if (next === undefined) return place.stop(DEAD_ENDS.andThen);
  if (losesOutput(inner, next)) return place.stop(DEAD_ENDS.lostOutput);
  const [second, sample] = [asPiece(next, place.draft(next, value)), sampleOf(inner)];
  // In a union, the first decoder may be all that refuses this branch.
  const isRefused = place.isChoosing && sample === undefined && readBack(unchecked(inner), second.input) === FAILED;
  if (isRefused) return flawed(second);
  if (sample === undefined || value === undefined) return second;
  return { ...second, input: mergeInputs([second.input, place.draft(anything, sample.input).input]) };
};
