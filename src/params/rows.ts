import { readFlag } from "../decoders/booleans.ts";
import type { Key } from "../support/values.ts";
import { addAtSteps, entryOf } from "./insert.ts";
import { APPEND, type Step } from "./names.ts";
import {
  type Column,
  type FormValue,
  Group,
  isBlank,
  isTreeNode,
  List,
  type ListEntry,
  Repeated,
  RowField,
} from "./tree.ts";

/** Whether the steps lead, inside a row, to a checkbox. */
export type IsBox = (steps: readonly Step[]) => boolean;

/** As in Rack, `a[][b]` joins the list's last row until that row has a `b`. */
function joins(row: FormValue, steps: readonly Step[]): boolean {
  let child = row;
  for (const [level, step] of steps.entries()) {
    if (step === APPEND) return level > 0 && (child instanceof List || child instanceof Repeated);
    if (!(child instanceof Group)) return false;
    if (!child.fields.has(step)) return true;
    child = child.fields.get(step);
  }
  return false;
}

/** Whether two values in turn are those of a hidden input and of the ticked box behind it. */
function isTick(hidden: FormValue, box: FormValue): boolean {
  const saysNo = isBlank(hidden) || (typeof hidden === "string" && readFlag(hidden) === false);
  return saysNo && typeof box === "string" && readFlag(box) === true;
}

function ticks(previous: ListEntry, { steps, value }: RowField, isBox: IsBox): boolean {
  if (!(previous instanceof RowField) || previous.steps.length !== steps.length) return false;
  return previous.steps.every((step, level) => step === steps[level]) && isTick(previous.value, value) && isBox(steps);
}

/** How many rows a column can be trusted to fill; `NaN` if that is unknown. */
function rowCount({ steps, values }: Column): number {
  const innerList = steps.indexOf(APPEND);
  if (innerList < 0 || values.length === 1) return values.length;
  return innerList === steps.length - 1 ? 1 : Number.NaN;
}

function inTurn(columns: readonly Column[]): ListEntry[] {
  return columns.flatMap(({ steps, values }) => values.map((value) => entryOf(steps, value)));
}

/**
 * A record gathers the values of `a[][b]` and of `a[][c]` apart, and so loses the order that made rows of them. Equally
 * long columns are dealt out again. Others give `undefined`: a guess could tick the wrong row's box.
 */
function deal(columns: readonly Column[]): ListEntry[] | undefined {
  const [rows = 0, ...others] = columns.map(rowCount);
  if (!others.every((count) => count === rows)) return undefined;
  if (others.length === 0 || rows === 1) return inTurn(columns);
  return Array.from({ length: rows }, (_, row) =>
    columns.map(({ steps, values }) => entryOf(steps, values[row])),
  ).flat();
}

function withoutHiddenInputs(column: Column, isBox: IsBox): Column {
  const { steps, values } = column;
  return isBox(steps) ? { steps, values: values.filter((value, index) => !isTick(value, values[index + 1])) } : column;
}

/** Rows may be made more than once, and adding to a row must not change what was sent. */
function copyOf(sent: FormValue): FormValue {
  if (!isTreeNode(sent)) return sent;
  if (sent.kind === "repeated") return new Repeated([...sent.items]);
  if (sent.kind === "list") return new List([...sent.entries], sent.isHostArray);
  if (sent.kind !== "group") return sent;
  const copy = new Group();
  for (const [key, value] of sent.fields) copy.fields.set(key, copyOf(value));
  return copy;
}

function isItem(entry: ListEntry): entry is FormValue {
  return !(entry instanceof RowField);
}

/** The items of a list, or `undefined` if the order that made them is lost. */
export function rowsOf({ entries, columns }: List, isBox: IsBox = () => false): FormValue[] | undefined {
  if (columns.length === 0 && entries.every(isItem)) return entries;
  const dealt = deal(columns.map((column) => withoutHiddenInputs(column, isBox))) ?? deal(columns);
  if (dealt === undefined) return undefined;
  const rows: FormValue[] = [];
  let previous: ListEntry;
  /** The last item but for blanks, which do not end a row. */
  let row: FormValue;
  for (const entry of [...entries, ...dealt]) {
    if (isItem(entry)) {
      rows.push(copyOf(entry));
    } else if (entry.steps[0] === APPEND) {
      rows.push(new List([entryOf(entry.steps.slice(1), entry.value)]));
    } else {
      if (!ticks(previous, entry, isBox) && !joins(row, entry.steps)) {
        row = new Group();
        rows.push(row);
      }
      addAtSteps(row as Group, entry.steps, copyOf(entry.value));
    }
    if (!isBlank(rows.at(-1))) row = rows.at(-1);
    previous = entry;
  }
  return rows;
}

export function isIndex(key: string): boolean {
  return key.length === 1 ? key >= "0" && key <= "9" : /^\d+$/.test(key);
}

function byIndex(a: string, b: string): number {
  const [first, second] = [a.replace(/^0+/, ""), b.replace(/^0+/, "")];
  return first.length - second.length || Number(first > second) - Number(first < second);
}

/** The items of a list as they were sent. */
export interface Rows {
  readonly items: readonly unknown[];
  /** The step of each in a path, unless that is its position. A lone value has none. */
  readonly steps?: readonly (Key | undefined)[] | undefined;
}

export function loneRow(sent: unknown): Rows {
  return { items: [sent], steps: [undefined] };
}

/** The keys of an object's rows, each with its step in a path: indexes first and sorted, then the others as sent. */
export function rowKeys(keys: readonly string[]): [key: string, step: Key][] {
  const indexes = keys.filter(isIndex).sort(byIndex);
  return [...indexes, ...keys.filter((key) => !isIndex(key))].map((key, position) => {
    const index = isIndex(key) ? Number(key) : Number.NaN;
    const isShared = `${index}` !== key && [-1, 1].some((side) => Number(indexes[position + side]) === index);
    return [key, Number.isSafeInteger(index) && !isShared ? index : key];
  });
}

export function keyedRows(keys: readonly string[], read: (key: string) => unknown): Rows {
  if (keys.every((key, position) => key === `${position}`)) return { items: keys.map(read) };
  const rows = rowKeys(keys);
  return { items: rows.map(([key]) => read(key)), steps: rows.map(([, step]) => step) };
}
