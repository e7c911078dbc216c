import { isBuiltIn } from "../../nodes/checks.ts";
import { nodesInside } from "../../nodes/create.ts";
import { targetOf } from "../../nodes/handle.ts";
import type { Conversion, Node } from "../../nodes/node.ts";
import { DEAD_ENDS, withoutBack } from "../dead-ends.ts";
import { isSame } from "../difference.ts";
import { isSteady } from "../methods.ts";
import { mayGiveText } from "../questions.ts";
import { stringify } from "../texts.ts";
import { draftPresent } from "./containers.ts";
import { type Drafted, type Drafter, exact, flawed, misfit, NOTHING, type Place } from "./drafted.ts";

export const draftInner = ({ inner }: { readonly inner: Node }, value: unknown, place: Place): Drafted =>
  place.draft(inner, value);

export const draftLazy: Drafter<"lazy"> = (node, value, place) => {
  try {
    return place.draft(targetOf(node), value);
  } catch (error) {
    // A callback of `lazy` that throws is a fault of the program, whatever the value.
    return { ...misfit(), error: () => error };
  }
};

/** No check refuses a value. The built-in ones only tell apart branches that are otherwise alike. */
export const draftCheck: Drafter<"check"> = ({ inner, parts: checks }, value, place) => {
  const drafted = place.draft(inner, value);
  const matters = place.isChoosing && drafted.flaws === 0;
  return matters && checks.some((check) => isBuiltIn(check) && !check.test(value)) ? flawed(drafted) : drafted;
};

function gives({ method, transform }: Conversion, earlier: unknown, value: unknown): boolean {
  try {
    const result = transform(earlier);
    return isSame(method === "map" ? result : (result as { value?: unknown }).value, value);
  } catch {
    return false;
  }
}

export const draftConversion: Drafter<"map" | "mapResult"> = ({ inner, parts }, value, place) => {
  if (parts.back === undefined) return place.stop(withoutBack(parts.method));
  const earlier = parts.back(value);
  const drafted = place.draft(inner, earlier);
  // `String` as a way back also takes `null`, and the values of other branches.
  const isInDoubt = place.isChoosing || value === null || value === undefined;
  return isInDoubt && !gives(parts, earlier, value) ? { ...flawed(drafted), fit: Math.min(drafted.fit, 0) } : drafted;
};

export const draftPipe: Drafter<"pipe"> = ({ inner, children: [next] }, value, place) => {
  const second = place.styled({ isText: mayGiveText(inner), isTerse: false }).draft(next, value);
  const first = place.draft(inner, second.input);
  return { ...first, fit: second.fit, flaws: first.flaws + second.flaws, error: second.error ?? first.error };
};

export const draftAllow: Drafter<"allow"> = ({ inner, parts }, value, place) => {
  if (value === undefined && parts.missing) return NOTHING;
  if (value === null && parts.null) return exact(place.style.isText ? "" : null);
  return draftPresent(inner, value, place);
};

export const draftFallback: Drafter<"default" | "catch"> = (node, value, place) => {
  const fallback = node.kind === "default" ? node.parts.value : node.parts;
  const isKnown = typeof fallback !== "function" || (node.kind === "default" && isSteady(fallback));
  const isFallback = isKnown && isSame(typeof fallback === "function" ? fallback() : fallback, value);
  if (!isFallback) return draftPresent(node.inner, value, place);
  if (place.style.omitsDefaults) return exact(undefined);
  // `strToInt.check(min(1)).default(0)` would refuse "0".
  const drafted = draftPresent(node.inner, value, place.choosing());
  return drafted.flaws > 0 && !drafted.error ? exact(undefined) : drafted;
};

function isBetter(one: Drafted, other: Drafted): boolean {
  return one.fit === other.fit ? one.flaws < other.flaws : one.fit > other.fit;
}

/** The first branch that suits the value, or else the one that comes closest. */
export const draftUnion: Drafter<"union" | "orElse"> = (node, value, place) => {
  let best: Drafted | undefined;
  for (const branch of nodesInside(node)) {
    const drafted = draftPresent(branch, value, place.choosing());
    if (drafted.flaws === 0) return drafted;
    if (best === undefined || isBetter(drafted, best)) best = drafted;
  }
  if (node.kind === "orElse" && node.parts.pick) return place.stop(DEAD_ENDS.orElse);
  return best ?? misfit();
};

export const draftJson: Drafter<"json"> = ({ inner }, value, place) => {
  const drafted = place.styled({ isText: false, isTerse: false, omitsDefaults: false }).draft(inner, value);
  return { ...drafted, input: stringify(drafted.input) };
};
