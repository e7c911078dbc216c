import { startRun } from "../engine/run.ts";
import { FAILED } from "../nodes/failed.ts";
import { type LeafType, leafTraitsOf } from "../nodes/leaf-traits.ts";
import type { Node } from "../nodes/node.ts";
import { nextOnSameValue } from "../nodes/same-value.ts";
import { MAX_LEVELS } from "../params/names.ts";
import { ownFieldsOf, policyOf } from "../params/policy.ts";
import { equalsConstant } from "../support/equality.ts";
import { quote } from "../support/text.ts";
import { type Place, placeIn } from "./place.ts";
import type { Slot } from "./slot.ts";

/** A `lazy` may build new decoders at every level, so only so many are looked at. */
const MAX_SLOTS = 2000;

/** What reads the text for a type that no input holds. */
const READERS_OF_TEXT: { readonly [Type in LeafType]?: string } = {
  number: "strToFloat",
  integer: "strToInt",
  bigint: "strToBigInt",
  boolean: "checkbox",
  date: "strToDate",
};

/** What to write in place of a leaf that takes nothing which an input sends. */
function remedyFor(node: Node): string | undefined {
  const leaf = leafTraitsOf(node);
  if (leaf) return leaf.takes === "value" ? READERS_OF_TEXT[leaf.gives] : undefined;
  if (node.kind !== "match" || node.parts.constants.some((constant) => typeof constant === "string")) return undefined;
  const reader = node.parts.constants.map((constant) => READERS_OF_TEXT[typeof constant as LeafType]).find(Boolean);
  return reader && `${reader}.pipe(match(…))`;
}

function remedyForUnfillable(field: Node): string | undefined {
  const takesOnlyBlanks = (node: Node) =>
    leafTraitsOf(node)?.gives === "null" || leafTraitsOf(node)?.gives === "undefined";
  const ends = policyOf(field).readers.filter((node) => nextOnSameValue(node).length === 0 && !takesOnlyBlanks(node));
  const remedies = ends.map(remedyFor);
  return remedies.includes(undefined) ? undefined : remedies[0];
}

/** The input that says "none" outright, for a field that sends nothing once it is emptied. */
function noneFor(field: Node, levels = MAX_LEVELS): unknown {
  const { readers } = policyOf(field);
  if (readers.some(({ kind }) => kind === "checkbox")) return "off";
  if (readers.some(({ kind }) => kind === "list")) return [];
  const fields = levels > 0 ? readers.flatMap(ownFieldsOf) : [];
  return fields.length > 0 && fields.every(([, inside]) => noneFor(inside, levels - 1)) ? {} : undefined;
}

/** Whether a default comes back when the last box is unticked. */
function cannotBeEmptied(field: Node): boolean {
  const none = policyOf(field).readers.some(({ kind }) => kind === "default") && noneFor(field);
  if (!none) return false;
  const [unsent, emptied] = [undefined, none].map((input) => field.decode(field, input, startRun(undefined)));
  return unsent !== FAILED && unsent !== null && unsent !== undefined && !equalsConstant(unsent, emptied);
}

/** Throws for a field that no browser could fill or empty. */
export function requireFillable(root: Place): void {
  if (!root.slot.isNumbered && root.slot.keys.length === 0 && !root.slot.other)
    throw new TypeError("emu: the decoder of a form must read keys, as object({ … }) does");
  const seen = new Set<Slot>();
  const queue: [Place, number][] = [[root, 0]];
  for (const [place, level] of queue) {
    const { slot } = place;
    if (seen.has(slot) || level > MAX_LEVELS || seen.size > MAX_SLOTS) continue;
    seen.add(slot);
    const name = quote(place.anyRowName);
    for (const node of level > 0 ? slot.nodes : []) {
      const remedy = remedyForUnfillable(node);
      if (remedy) throw new TypeError(`emu: no browser can fill ${name}, as a form sends text; write ${remedy}`);
      if (!cannotBeEmptied(node)) continue;
      const advice = "drop the default, and give that value to initialState";
      throw new TypeError(`emu: no browser can empty ${name}, as it would then send nothing; ${advice}`);
    }
    for (const key of [...slot.keys, "*"]) {
      const inside = placeIn(place, key);
      if (inside) queue.push([inside, level + 1]);
    }
  }
}
