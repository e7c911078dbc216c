import { leafTraitsOf } from "../nodes/leaf-traits.ts";
import type { Node } from "../nodes/node.ts";
import { isOptional } from "../nodes/questions.ts";
import { traitsOf } from "../nodes/traits.ts";
import { policyOf } from "../params/policy.ts";
import { Blank, type FormValue, Group, isTreeNode, List } from "../params/tree.ts";
import type { Slot } from "./slot.ts";

// Radios that nobody answered and boxes that nobody ticked send nothing. This puts in the tree what they mean by that.

/** Required groups inside each other. Only the branches of a recursive union go on for ever. */
const MAX_LEVELS = 5;

/** Whether it is an `array` or a `setOf`, which unlike a `list` takes neither one value nor none. */
function needsArray({ item, readers }: Slot): boolean {
  const takesOne = (node: Node) =>
    node.kind === "list" || (traitsOf(node).reads === "value" && leafTraitsOf(node)?.gives !== "set");
  return item !== undefined && readers.some(({ kind }) => kind === "array") && !readers.some(takesOne);
}

/** One ticked box, or a list whose last row is gone, as the array that the slot needs. */
export function asTaken(slot: Slot | undefined, sent: FormValue): FormValue {
  if (slot === undefined || sent === undefined || sent === null || !needsArray(slot)) return sent;
  if (sent instanceof Group) return sent.fields.size === 0 ? new List() : sent;
  return isTreeNode(sent) ? sent : new List([sent]);
}

const isChoice = (node: Node): boolean => node.kind === "match" || leafTraitsOf(node)?.gives === "boolean";

/** Gives `undefined` where it is missing, and that is all. */
function meaningOfNothing(slot: Slot, level: number): FormValue {
  const { nodes, readers } = slot;
  if (nodes.length === 0 || nodes.some(isOptional)) return undefined;
  // `match("a", "b").nullable()` is `null`. Text is not: its input would have sent a blank, so no page has drawn it.
  if (nodes.some((node) => policyOf(node).blank !== "missing"))
    return readers.some(isChoice) ? new Blank("text") : undefined;
  if (needsArray(slot)) return new List();
  if (!slot.isGroup || slot.item || level >= MAX_LEVELS) return undefined;
  // Each required field is then found missing. A tuple is known by its numbers.
  const group = new Group();
  if (slot.isNumbered) group.fields.set("0", new Blank("nothing"));
  else supplyUnsent(slot, group, level + 1);
  return group;
}

export function supplyUnsent(slot: Slot, { fields }: Group, level = 0): void {
  for (const key of slot.keys) {
    // Another branch of a union would refuse the key, or keep it.
    const mindsIt = (node: Node) => node.kind === "object" && node.parts.unknownKeys && !node.parts.keys.includes(key);
    const meant =
      fields.has(key) || slot.readers.some(mindsIt) ? undefined : meaningOfNothing(slot.named(key) as Slot, level);
    if (meant !== undefined) fields.set(key, meant);
  }
}
