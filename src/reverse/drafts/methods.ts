import { isBuiltIn } from "../../nodes/checks.ts";
import { nodesInside } from "../../nodes/create.ts";
import { FAILED } from "../../nodes/failed.ts";
import type { Conversion, Node } from "../../nodes/node.ts";
import { isOptional } from "../../nodes/questions.ts";
import { nextOnSameValue } from "../../nodes/same-value.ts";
import { DEAD_ENDS, withoutBack } from "../dead-ends.ts";
import { isSame } from "../difference.ts";
import { sendsNothing } from "../entries.ts";
import { isSteady } from "../methods.ts";
import { readBack, readOtherwise } from "../proof.ts";
import { mayGiveText } from "../questions.ts";
import { parsersOf, spellingsOf } from "../spellings.ts";
import { stringify } from "../texts.ts";
import { draftPresent } from "./containers.ts";
import { type Drafted, type Drafter, exact, flawed, misfit, NOTHING, type Place } from "./drafted.ts";
import { unchecked } from "./unchecked.ts";

export const draftInner = ({ inner }: { readonly inner: Node }, value: unknown, place: Place): Drafted =>
  place.draft(inner, value);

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

/** Of the texts that `next` reads alike, one that `first` takes: `01234` for 1234 after `regexp(/^\d{5}$/)`. */
function respelled(text: string, first: Node, next: Node, place: Place): string {
  const isTaken = (other: string) => place.choosing().draft(first, other).flaws === 0;
  if (isTaken(text)) return text;
  const others = parsersOf(next).flatMap((parser) => {
    const read = (other: string) => parser.parse(other, { failure: readOtherwise });
    return spellingsOf(text, parser).filter((other) => isSame(read(other), read(text)));
  });
  return others.find(isTaken) ?? text;
}

export const draftPipe: Drafter<"pipe"> = (node, value, place) => {
  const {
    inner,
    children: [next],
  } = node;
  // After `raw`, and so under `defaultInput`, it is the second step that reads the field.
  if (!nextOnSameValue(node).includes(inner)) {
    const drafted = draftPresent(next, value, place);
    const isOmitted = place.style.omitsDefaults && place.draft(inner, drafted.input).input === undefined;
    return isOmitted ? { ...drafted, input: undefined } : drafted;
  }
  const second = place.styled({ isText: mayGiveText(inner), isTerse: false }).draft(next, value);
  const between = typeof second.input === "string" ? respelled(second.input, inner, next, place) : second.input;
  const first = place.draft(inner, between);
  return { ...first, fit: second.fit, flaws: first.flaws + second.flaws, error: second.error ?? first.error };
};

export const draftAllow: Drafter<"allow"> = ({ inner, parts }, value, place) => {
  if (value === undefined && parts.missing) return NOTHING;
  if (value === null && parts.null) return exact(place.style.isText ? "" : null);
  return parts.missing || !isOptional(inner) ? draftPresent(inner, value, place) : place.draft(inner, value);
};

/** What sets off a `catch` where nothing will not do, as in JSON or in a row. */
function failingInput(node: Node, { style: { isText, isTerse, isShown } }: Place): unknown {
  if (isText && (isShown || (isTerse && !isOptional(node)))) return undefined;
  const inputs = isText ? ["false"] : [null, false];
  return inputs.find((input) => readBack(unchecked(node), input) === FAILED);
}

export const draftFallback: Drafter<"default" | "catch"> = (node, value, place) => {
  const fallback = node.kind === "default" ? node.parts.value : node.parts;
  const isComputed = typeof fallback === "function";
  // A `catch` hands a missing key to a decoder that takes one.
  const handsOn = node.kind === "catch" && isOptional(node.inner);
  const draftUsual = (at: Place) => (handsOn ? at.draft(node.inner, value) : draftPresent(node.inner, value, at));
  const isFallback = () => isSame(isComputed ? readBack(unchecked(node), undefined) : fallback, value);
  const mayOmit = place.style.omitsDefaults && !handsOn && !(isComputed && node.kind === "catch");
  if (mayOmit && isSteady(fallback) && isFallback()) return exact(undefined);
  if (!isComputed && !isFallback()) return draftUsual(place);
  // A fallback need not pass the decoder: `strToInt.check(min(1)).default(0)` would refuse "0".
  const drafted = draftUsual(place.choosing());
  if (drafted.flaws === 0 || drafted.error || !isFallback()) return drafted;
  return exact(node.kind === "catch" ? failingInput(node.inner, place) : undefined);
};

/** Only the branch that gets a missing key may send nothing. */
function draftBranch(union: Node, branch: Node, value: unknown, place: Place): Drafted {
  const drafted = place.draft(branch, value);
  if (place.style.isShown || drafted.flaws > 0 || !sendsNothing(drafted.input)) return drafted;
  const takesNothing = (each: Node) => readBack(unchecked(each), undefined) !== FAILED;
  if (isOptional(union) && nodesInside(union).find(takesNothing) === branch) return drafted;
  const present = draftPresent(branch, value, place);
  return present.input === undefined && value !== undefined ? flawed(present) : present;
}

function isBetter(one: Drafted, other: Drafted): boolean {
  return one.fit === other.fit ? one.flaws < other.flaws : one.fit > other.fit;
}

/** The first branch that suits the value, or else the one that comes closest. */
export const draftUnion: Drafter<"union" | "orElse"> = (node, value, place) => {
  let best: Drafted | undefined;
  for (const branch of nodesInside(node)) {
    const drafted = draftBranch(node, branch, value, place.choosing());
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
