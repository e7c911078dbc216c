import { placed, positionOf } from "../decoders/keys.ts";
import { lengthFailure } from "../decoders/tuples.ts";
import { absence, MISSING } from "../engine/child.ts";
import type { Run } from "../engine/run.ts";
import { type Failure, nest } from "../issues/failure.ts";
import { FAILED, failWith } from "../nodes/failed.ts";
import type { Node } from "../nodes/node.ts";
import { type Fields, setForeignKey } from "../support/values.ts";
import { lostOrder } from "./faults.ts";
import { decodeExpected, decodeSent } from "./field.ts";
import type { Read } from "./groups.ts";
import { decodeRows } from "./list.ts";
import { plainOf } from "./plain.ts";
import { isBoxAt, keepsPlaces, keysReadBy } from "./policy.ts";
import { isIndex, rowKeys, rowsOf } from "./rows.ts";
import { Blank, Group, isBlank, List, Repeats, type Sent } from "./tree.ts";

/** The items of a list or of a repeated name. Gives `undefined` for any other part, and `FAILED` if they are lost. */
function itemsOf(sent: Sent, items: readonly Node[], run: Run): readonly Sent[] | typeof FAILED | undefined {
  if (sent instanceof Repeats) return sent.items;
  if (sent instanceof Blank) return [sent];
  if (!(sent instanceof List)) return undefined;
  return rowsOf(sent, (steps) => items.some((item) => isBoxAt(item, steps))) ?? failWith(run, lostOrder);
}

function isNumbered(sent: Sent): sent is Group {
  return sent instanceof Group && sent.fields.size > 0 && [...sent.fields.keys()].every(isIndex);
}

/** Whether a group has a key that the node reads, or the node takes any. */
export function claims(node: Node, { fields }: Group): boolean {
  const wanted = keysReadBy(node);
  return wanted === "any" || [...wanted].some((key) => fields.has(key));
}

export function isFilledAtIndexesOnly({ fields }: Group): boolean {
  for (const [key, sent] of fields) if (!isIndex(key) && !isBlank(sent)) return false;
  return true;
}

export const readList: Read<"list" | "array"> = (node, sent, run) => {
  // To an `array`, one value beside blanks is still one value, unless the blanks hold places.
  const isOneValue =
    node.kind === "array" && sent instanceof Repeats && !keepsPlaces(node) && !Array.isArray(plainOf(sent));
  const items = isOneValue ? undefined : itemsOf(sent, [node.inner], run);
  if (items === FAILED) return FAILED;
  if (items)
    return decodeRows(node, sent instanceof Blank ? [[undefined, sent]] : [...items.entries()], run, decodeSent);
  if (sent instanceof Group && (node.kind === "list" || isNumbered(sent))) {
    const keys = [...sent.fields.keys()];
    // Indexes alone always make rows.
    if (!isFilledAtIndexesOnly(sent) && claims(node.inner, sent))
      return decodeRows(node, [[undefined, sent]], run, decodeSent);
    return decodeRows(
      node,
      rowKeys(keys).map(([key, step]) => [step, sent.fields.get(key)]),
      run,
      decodeSent,
    );
  }
  return node.decode(node, plainOf(sent), run);
};

/** What was sent at each place, and the number of places. An index is a place too, so its gaps stay. */
function placesOf(sent: Sent, items: readonly Node[], run: Run): ArrayLike<Sent> | typeof FAILED | undefined {
  if (!isNumbered(sent)) return itemsOf(sent, items, run);
  const places: Fields & { length: number } = { length: 0 };
  for (const [key, value] of sent.fields) {
    const index = Number(key);
    // Such as `a[1]` beside `a[01]`.
    if (index in places || !Number.isSafeInteger(index)) return undefined;
    setForeignKey(places, index, value);
    places.length = Math.max(places.length, index + 1);
  }
  return places;
}

export const readIndex: Read<"index"> = (node, sent, run) => {
  const places = placesOf(sent, [node.inner], run);
  if (places === undefined) return node.decode(node, plainOf(sent), run);
  if (places === FAILED) return FAILED;
  const index = positionOf(node.parts, places.length);
  const output = decodeExpected(node.inner, places[index], run, index, undefined);
  return output === MISSING ? undefined : placed(output, index, run);
};

export const readTuple: Read<"tuple"> = (node, sent, run) => {
  const { children } = node;
  const places = placesOf(sent, children, run);
  if (places === undefined) return node.decode(node, plainOf(sent), run);
  if (places === FAILED) return FAILED;
  const { minLength, hasRest } = node.parts;
  let { length } = places;
  while (length > minLength && isBlank(places[length - 1])) length--;
  // Without indexes, a value that was not sent leaves it open which place is the empty one.
  if (sent instanceof Group) length = Math.max(length, minLength);
  const wrongLength = lengthFailure(node, length);
  if (wrongLength) return failWith(run, wrongLength);
  const output: unknown[] = [];
  let failure: Failure | undefined;
  for (let index = 0; index < length; index++) {
    const child = children[index] ?? (children.at(-1) as Node);
    // One far index would stand for any number of gaps.
    if (hasRest && index >= children.length - 1 && !(index in places)) {
      return failWith(run, nest(failure, index, absence(child, index)));
    }
    const mayLack = index >= minLength && child.kind === "allow" && !child.parts.undefined && child.parts.missing;
    const value = decodeExpected(mayLack ? child.inner : child, places[index], run, index, failure);
    output.push(value === MISSING ? undefined : value);
    if (value === FAILED) failure = nest(failure, index, run.failure);
    if (failure !== undefined && failure.count >= run.limit) break;
  }
  return failure === undefined ? output : failWith(run, failure);
};
