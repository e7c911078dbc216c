import { addAtSteps } from "../params/insert.ts";
import { lookUp } from "../params/lookup.ts";
import type { Steps } from "../params/names.ts";
import { isIndex, rowsOf } from "../params/rows.ts";
import { Blank, type FormValue, Group, isTreeNode, Mixed, Repeated } from "../params/tree.ts";
import { type Place, placeIn, placeNamed, placesTo } from "./place.ts";

// The entries by which a page keeps, adds and removes rows. The value of each is the name of a row or a list.

export const KEEP = "emu:row";
export const ADD = "emu:add";
export const REMOVE = "emu:remove";

const stepsTo = (place: Place) => placesTo(place).map(({ key }) => key) as unknown as Steps;

function sentAt(tree: Group, place: Place): FormValue {
  const steps = stepsTo(place);
  return place.outer ? lookUp(tree, { key: place.name, steps }) : tree;
}

function keep(tree: Group, row: Place | undefined): void {
  if (!row?.isRow || sentAt(tree, row) !== undefined) return;
  addAtSteps(tree, stepsTo(row), row.slot.isGroup ? new Group() : new Blank("nothing"));
}

/** The rows of a list by key. `tags=a&tags=b` becomes `tags[0]=a&tags[1]=b`, as its rows are drawn. */
function keyedRows(tree: Group, list: Place): Group | undefined {
  const sent = sentAt(tree, list);
  if (sent instanceof Group || sent === undefined) return sent;
  if (sent instanceof Mixed) return sent.group;
  const items = !isTreeNode(sent) || sent.kind === "blank" ? [sent] : sent.kind === "list" ? rowsOf(sent) : sent.items;
  const rows = new Group();
  for (const [index, item] of (items ?? []).entries()) rows.fields.set(`${index}`, item);
  const holder = sentAt(tree, list.outer as Place);
  if (holder instanceof Group) holder.fields.set(list.key, rows);
  return rows;
}

function add(tree: Group, list: Place | undefined): void {
  // To add to a list inside a row that is not there would add that row too.
  if (!list?.slot.item || placesTo(list).some((place) => place.isRow && sentAt(tree, place) === undefined)) return;
  const indexes = [...(keyedRows(tree, list)?.fields.keys() ?? []), ...list.slot.keys].filter(isIndex);
  const next = indexes.reduce((most, index) => Math.max(most, Number(index) + 1), 0);
  if (Number.isSafeInteger(next)) keep(tree, placeIn(list, `${next}`));
}

function remove(tree: Group, row: Place | undefined): void {
  if (row?.isRow) keyedRows(tree, row.outer as Place)?.fields.delete(row.key);
}

function take(tree: Group, name: string): string[] {
  const sent = tree.fields.get(name);
  tree.fields.delete(name);
  const values = sent instanceof Repeated ? sent.items : [sent];
  return values.map((value) => (value instanceof Blank ? "" : value)).filter((value) => typeof value === "string");
}

/** Takes these entries out of the tree and does as they say, for one button at most. Says whether one was pressed. */
export function applyRowEntries(tree: Group, root: Place): boolean {
  for (const name of take(tree, KEEP)) keep(tree, placeNamed(root, name));
  const [[added], [removed]] = [take(tree, ADD), take(tree, REMOVE)];
  if (added !== undefined) add(tree, placeNamed(root, added));
  else if (removed !== undefined) remove(tree, placeNamed(root, removed));
  return (added ?? removed) !== undefined;
}
