import { placed, positionOf } from "../decoders/keys.ts";
import { absence, MISSING } from "../engine/child.ts";
import type { Run } from "../engine/run.ts";
import { type Failure, nest } from "../issues/failure.ts";
import { FAILED, failWith } from "../nodes/failed.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { setForeignKey } from "../support/values.ts";
import { toData } from "./data.ts";
import { lostOrder } from "./faults.ts";
import { decodeDeclared, decodeField } from "./field.ts";
import type { Read } from "./groups.ts";
import { decodeRows } from "./list.ts";
import { isCheckboxAt, keysOf, policyOf } from "./policy.ts";
import { isIndex, keyedRows, loneRow, type Rows, rowsOf } from "./rows.ts";
import { Blank, type FormValue, Group, isBlank, List, Repeated } from "./tree.ts";

/** The items of a list or of a repeated name. Gives `undefined` for anything else, and `FAILED` if they are lost. */
function itemsOf(sent: FormValue, items: readonly Node[], run: Run): readonly FormValue[] | typeof FAILED | undefined {
  if (sent instanceof Repeated) return sent.items;
  if (sent instanceof Blank) return [sent];
  if (!(sent instanceof List)) return undefined;
  return rowsOf(sent, (steps) => items.some((item) => isCheckboxAt(item, steps))) ?? failWith(run, lostOrder);
}

function isNumbered(sent: FormValue): sent is Group {
  return sent instanceof Group && sent.fields.size > 0 && [...sent.fields.keys()].every(isIndex);
}

/** Whether a group has a key that the node reads, or the node takes any. */
export function readsKeyOf(node: Node, { fields }: Group): boolean {
  const wanted = keysOf(node);
  return wanted === "any" || [...wanted].some((key) => fields.has(key));
}

export function isFilledAtIndexesOnly({ fields }: Group): boolean {
  for (const [key, sent] of fields) if (!isIndex(key) && !isBlank(sent)) return false;
  return true;
}

/** Gives `undefined` for what the node can read as ordinary data, such as one text. */
function rowsIn(node: NodeOf<"list" | "array">, sent: FormValue, run: Run): Rows | typeof FAILED | undefined {
  if (sent instanceof Blank) return loneRow(sent);
  if (sent instanceof Group && (node.kind === "list" || isNumbered(sent))) {
    // `a[b]=1` is one row if the item reads `b`, but `a[0]=1` always numbers a row.
    if (!isFilledAtIndexesOnly(sent) && readsKeyOf(node.inner, sent)) return loneRow(sent);
    return keyedRows([...sent.fields.keys()], (key) => sent.fields.get(key));
  }
  // To `array(string)`, `a=&a=1` is one value and so no array. To `array(string.nullable())` it is two items.
  const isOneValue =
    node.kind === "array" &&
    sent instanceof Repeated &&
    !policyOf(node).keepsBlankItems &&
    !Array.isArray(toData(sent));
  const items = isOneValue ? undefined : itemsOf(sent, [node.inner], run);
  return items === FAILED ? FAILED : items && { items };
}

export const readList: Read<"list" | "array"> = (node, sent, run) => {
  const rows = rowsIn(node, sent, run);
  if (rows === undefined) return node.decode(node, toData(sent), run);
  return rows === FAILED ? FAILED : decodeRows(node, rows, run, decodeField);
};

/** What was sent at each place, and the number of places. An index is a place too, so its gaps stay. */
function placesOf(sent: FormValue, items: readonly Node[], run: Run): ArrayLike<FormValue> | typeof FAILED | undefined {
  if (!isNumbered(sent)) return itemsOf(sent, items, run);
  const places: Record<number, FormValue> & { length: number } = { length: 0 };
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
  if (places === undefined) return node.decode(node, toData(sent), run);
  if (places === FAILED) return FAILED;
  const index = positionOf(node.parts, places.length);
  const output = decodeDeclared(node.inner, places[index], run, index, undefined);
  return output === MISSING ? undefined : placed(output, index, run);
};

export const readTuple: Read<"tuple"> = (node, sent, run) => {
  const { children } = node;
  const places = placesOf(sent, children, run);
  if (places === undefined) return node.decode(node, toData(sent), run);
  if (places === FAILED) return FAILED;
  const { minLength, hasRest } = node.parts;
  let { length } = places;
  while (length > minLength && isBlank(places[length - 1])) length--;
  // `a[0]=x` lacks its second place, whereas `a[]=x` may lack either, and so is too short.
  if (sent instanceof Group) length = Math.max(length, minLength);
  // The tuple words a wrong length itself, before it looks at any item.
  if (length < minLength || (length > children.length && !hasRest))
    return node.decode(node, new Array(Math.min(length, children.length + 1)), run);
  const output: unknown[] = [];
  let failure: Failure | undefined;
  for (let index = 0; index < length; index++) {
    const child = children[index] ?? (children.at(-1) as Node);
    // One far index would stand for any number of gaps.
    if (hasRest && index >= children.length - 1 && !(index in places)) {
      return failWith(run, nest(failure, index, absence(child, index)));
    }
    const mayLack = index >= minLength && child.kind === "allow" && !child.parts.undefined && child.parts.missing;
    const value = decodeDeclared(mayLack ? child.inner : child, places[index], run, index, failure);
    output.push(value === MISSING ? undefined : value);
    if (value === FAILED) failure = nest(failure, index, run.failure);
    if (failure !== undefined && failure.count >= run.limit) break;
  }
  return failure === undefined ? output : failWith(run, failure);
};
