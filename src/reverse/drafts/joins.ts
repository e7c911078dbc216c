import type { Node } from "../../nodes/node.ts";
import { fieldsOf } from "../../nodes/questions.ts";
import { copyFields, hasKey, isObject } from "../../support/values.ts";
import { DEAD_ENDS } from "../dead-ends.ts";
import { losesOutput } from "../joins.ts";
import { mergeInputs } from "../merge.ts";
import { sampleOf } from "../questions.ts";
import { anything } from "../steps.ts";
import { draftMember, keysOutside } from "./containers.ts";
import { type Drafted, type Drafter, draftEach, flawed, joined, misfit } from "./drafted.ts";

// A join reads one input with several decoders, so their drafts are merged.

function merged(parts: readonly Drafted[]): Drafted {
  return joined(mergeInputs(parts.map((part) => part.input)), parts);
}

export const draftCombine: Drafter<"combine"> = ({ children, parts: { keys } }, value, place) => {
  if (!isObject(value)) return misfit();
  const given = [...keys.entries()].filter(([, key]) => hasKey(value, key));
  const drafted = merged(draftEach(given, ([index, key]) => draftMember(children[index] as Node, value, key, place)));
  const flaws = keys.length - given.length + keysOutside(value, keys).length;
  return flawed({ ...drafted, input: drafted.input ?? {} }, flaws);
};

export const draftAssign: Drafter<"assign"> = ({ inner, children: [next], parts: { key } }, value, place) => {
  if (!isObject(value)) return misfit();
  if (!hasKey(value, key)) return flawed(place.draft(inner, value));
  const rest = copyFields(value);
  if (!fieldsOf(inner).some(([read]) => read === key)) delete rest[key];
  if (next) return merged([draftMember(next, value, key, place), place.draft(inner, rest)]);
  return value[key] === undefined ? place.draft(inner, rest) : place.stop(DEAD_ENDS.assign);
};

export const draftAllOf: Drafter<"allOf"> = ({ children }, value, place) =>
  merged(children.map((child) => place.draft(child, value)));

export const draftAndThen: Drafter<"andThen"> = ({ inner, children: [next] }, value, place) => {
  if (next === undefined) return place.stop(DEAD_ENDS.andThen);
  if (losesOutput(inner, next)) return place.stop(DEAD_ENDS.lostOutput);
  const [second, sample] = [place.draft(next, value), sampleOf(inner)];
  if (sample === undefined || value === undefined) return second;
  return { ...second, input: mergeInputs([second.input, place.draft(anything, sample.input).input]) };
};
