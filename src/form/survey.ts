import type { Node } from "../nodes/node.ts";
import { isOptional } from "../nodes/questions.ts";
import { traitsOf } from "../nodes/traits.ts";
import { readsValue } from "../params/grounds.ts";
import { asSeenBy, isCheckboxAt, policyOf } from "../params/policy.ts";
import { rowKeys, rowsOf } from "../params/rows.ts";
import { isFilledAtIndexesOnly, readsKeyOf } from "../params/sequences.ts";
import { Blank, type FormValue, Group, isBlank, isTreeNode, isUnfilled, shapesIn } from "../params/tree.ts";
import type { Key } from "../support/values.ts";
import { type Place, placeIn } from "./place.ts";
import { KEEP } from "./rows.ts";
import type { IsSecret } from "./secrets.ts";
import type { Slot } from "./slot.ts";
import type { Entry } from "./state.ts";
import { asTaken, supplyUnsent } from "./unsent.ts";

/** The rows of one list. */
export interface Rows {
  readonly all: readonly Place[];
  /** By the number that the decoder knows it by, each row that counts, and its step as it was sent. */
  readonly read: readonly (readonly [row: Place, step: Key])[];
}

function textOf(sent: FormValue): string | undefined {
  if (!(sent instanceof Blank)) return typeof sent === "object" || sent === undefined ? undefined : String(sent);
  return sent.origin === "file" || sent.origin === "nothing" ? undefined : sent.text;
}

/** Whether the list would leave the row out of its output. */
function drops(list: Node, row: FormValue): boolean {
  const item = list.inner as Node;
  if (list.kind === "list" && list.parts.skipsBlank && isUnfilled(row) && !readsValue(item, row)) return true;
  const sent = asSeenBy(item, row);
  const isMissing = policyOf(item).blank === "missing" || (sent instanceof Blank && sent.origin === "nothing");
  return isBlank(sent) && isMissing && !isOptional(item) && !policyOf(item).isFlag;
}

/** The lists that read a slot, unless something else does that minds the keys of its rows. */
function onlyListsOf({ readers, keys, other }: Slot): Node[] {
  const sequences = readers.filter((node) => traitsOf(node).reads === "items");
  const isList = (node: Node) => node.kind === "array" || (node.kind === "list" && !node.parts.separator);
  return keys.length === 0 && !other && sequences.every(isList) ? sequences : [];
}

/**
 * Goes through what was sent, and notes the text and the rows that the decoder reads. It also readies the tree for
 * decoding. Rows are numbered through, so that `items[2]` is the same row to an item's decoder and to `unique`, which sees
 * the output. What sent nothing is supplied.
 */
export class Survey {
  readonly values: Entry[] = [];
  readonly rows = new Map<string, Rows>();
  readonly #isSecret: IsSecret;

  constructor(root: Place, tree: Group, isSecret: IsSecret) {
    this.#isSecret = isSecret;
    this.#visit(root, tree, false);
  }

  #visit(place: Place, sent: FormValue, isInSecret: boolean): void {
    const { slot } = place;
    const isSecret = isInSecret || this.#isSecret(place);
    if (!isTreeNode(sent) || sent.kind === "blank") {
      const text = sent instanceof Blank && sent.origin === "bare" && slot.nodes.some(isFlag) ? "on" : textOf(sent);
      if (text !== undefined && !isSecret && (slot.takesText || slot.item?.isGroup === false))
        this.values.push([place.name, text]);
    } else if (sent.kind === "mixed") {
      for (const shape of shapesIn(sent)) this.#visit(place, shape, isSecret);
    } else if (sent.kind === "group") {
      if (slot.item) this.#visitKeyedRows(place, sent, isSecret);
      else this.#visitFields(place, sent, isSecret);
    } else {
      const isBox = (steps: never) => slot.item?.nodes.some((node) => isCheckboxAt(node, steps)) === true;
      const items = sent.kind === "list" ? (rowsOf(sent, isBox as never) ?? []) : sent.items;
      const haveNames = (slot.isNumbered && slot.keys.length > 0) || items.some(needsName);
      if (haveNames) this.#visitRows(place, [...items.entries()], isSecret);
      else for (const item of items) this.#visit(place, item, isSecret);
    }
  }

  #visitFields(place: Place, group: Group, isSecret: boolean): void {
    for (const [key, sent] of group.fields) {
      const inside = placeIn(place, key);
      if (inside === undefined) continue;
      this.#visit(inside, sent, isSecret);
      if (inside.slot.item) group.fields.set(key, asTaken(inside.slot, sent));
    }
    supplyUnsent(place.slot, group);
  }

  #visitKeyedRows(list: Place, group: Group, isSecret: boolean): void {
    const { fields } = group;
    const { nodes, isGroup } = list.slot.item as Slot;
    // `a[b]=1` is the one row of a list whose item reads `b`.
    if (isGroup && !isFilledAtIndexesOnly(group) && nodes.some((node) => readsKeyOf(node, group))) {
      const row = new Group();
      for (const [key, sent] of fields) row.fields.set(key, sent);
      if (onlyListsOf(list.slot).length > 0) refill(fields, [row]);
    }
    const sent = rowKeys([...fields.keys()]).map(([key, step]): [Key, FormValue] => [step, fields.get(key)]);
    const lists = onlyListsOf(list.slot);
    const counts = (row: FormValue) => lists.length === 0 || !lists.every((node) => drops(node, row));
    this.#visitRows(list, sent, isSecret, lists.length > 0 ? counts : undefined);
    if (lists.length === 0) return;
    const rows = sent.map(([, row]) => row).filter(counts);
    refill(
      fields,
      rows.map((row) => asTaken(list.slot.item, row)),
    );
  }

  /** With `counts`, the decoder will know the rows that count by their position. Otherwise it does by their steps. */
  #visitRows(list: Place, sent: [Key, FormValue][], isSecret: boolean, counts?: (row: FormValue) => boolean): void {
    const all: Place[] = [];
    const read: [Place, Key][] = [];
    for (const [step, value] of sent) {
      const row = placeIn(list, `${step}`);
      if (row === undefined) continue;
      const before = this.values.length;
      this.#visit(row, value, isSecret);
      if (row.isRow && this.values.length === before) this.values.push([KEEP, row.name]);
      if (row.isRow) all.push(row);
      if (counts?.(value)) read.push([row, step]);
    }
    this.rows.set(list.name, { all, read });
  }
}

const isFlag = (node: Node): boolean => policyOf(node).isFlag;
/** A row with fields has no text to send under its list's name, nor has an unticked box. */
const needsName = (sent: FormValue): boolean =>
  isTreeNode(sent) && (sent.kind !== "blank" || sent.origin === "nothing");

function refill(fields: Group["fields"], rows: readonly FormValue[]): void {
  fields.clear();
  for (const [position, row] of rows.entries()) fields.set(`${position}`, row);
}
