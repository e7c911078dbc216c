import { absence, decodeAbsent, decodeChild, MISSING } from "../engine/child.ts";
import { tryBranch } from "../engine/memo.ts";
import type { Run } from "../engine/run.ts";
import { leavesOut, type SkipOptions, skipIn } from "../engine/skip.ts";
import { define } from "../fluent/decoder.ts";
import type { OptionalDecoder } from "../fluent/decoder-types.ts";
import type { Typed } from "../fluent/types.ts";
import { type Failure, nest } from "../issues/failure.ts";
import { FAILED, failWith, isFailed } from "../nodes/failed.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { ListParts, Node, NodeOf } from "../nodes/node.ts";
import { isPrimitive } from "../nodes/primitive.ts";
import { isOptional } from "../nodes/questions.ts";
import { misuse, requireBoolean, requireString } from "../support/misuse.ts";
import { type Fields, isFarHole, isPlainObject, type Key } from "../support/values.ts";
import { decodeField } from "./field.ts";
import { readsValue } from "./grounds.ts";
import { MAX_LEVELS } from "./names.ts";
import { isFileList, isUntouchedFile } from "./platform.ts";
import { keyedRows, loneRow, type Rows } from "./rows.ts";
import { Blank, isBlank, isBlankText, isTreeNode, isUnfilled, textOrBlank } from "./tree.ts";

/** Outside `params`, only these make rows of an object's keys. Rails uses timestamps. */
const isShortIndex = (key: string): boolean => /^\d{1,15}$/.test(key);

/** The pieces of all values are numbered through. */
function split({ items, steps }: Rows, separator: string): Rows {
  const pieces = items.flatMap((sent): unknown[] => {
    if (items.length === 1 && (typeof sent === "string" ? isBlankText(sent) : isBlank(sent))) return [];
    return typeof sent === "string" ? sent.split(separator).map((piece) => textOrBlank(piece.trim())) : [sent];
  });
  return { items: pieces, steps: pieces.length === items.length ? steps : undefined };
}

/** Outside `params`, a row is ordinary data. Its depth is bounded by that of a form. */
function isUnfilledRow(row: unknown, levels = MAX_LEVELS, seen = new Set<unknown>()): boolean {
  if (!Array.isArray(row) && !isPlainObject(row)) return isUnfilled(row) || isUntouchedFile(row);
  if (seen.has(row)) return true;
  seen.add(row);
  return levels > 0 && Object.values(row).every((value) => isUnfilledRow(value, levels - 1, seen));
}

/** A row that counts as missing keeps its place if the item is optional, and is dropped otherwise. */
function decodeRow(
  item: Node,
  row: unknown,
  run: Run,
  step: Key | undefined,
  before: Failure | undefined,
  decodeItem: typeof decodeChild,
): unknown {
  // Outside `params` too, a separator leaves blanks.
  const value = (row instanceof Blank ? decodeField : decodeItem)(item, row, run, step, before);
  if (value !== MISSING || !isOptional(item)) return value;
  return step === undefined ? decodeChild(item, undefined, run, step, before) : decodeAbsent(item, run, step, before);
}

const tryRow: typeof decodeRow = (item, row, run, ...rest) =>
  tryBranch(item, row, run, () => decodeRow(item, row, run, ...rest));

export function decodeRows(node: NodeOf<"list" | "array">, sent: Rows, run: Run, decodeItem = decodeChild): unknown {
  const { inner } = node;
  const { separator, skipsBlank, skip }: Partial<ListParts> = node.parts;
  const { items, steps } = separator === undefined ? sent : split(sent, separator);
  const output: unknown[] = [];
  let failure: Failure | undefined;
  for (let index = 0, { length } = items; index < length; index++) {
    const row = items[index];
    const step = steps ? steps[index] : index;
    if (skipsBlank && isUnfilledRow(row) && !(isTreeNode(row) && readsValue(inner, row))) continue;
    if (isPrimitive(inner.primitive, row)) {
      output.push(row);
      continue;
    }
    // A far hole is no row to leave out: skipping billions of them would be a hang.
    const isHole = isFarHole(items, index, row);
    const value = isHole
      ? failWith(run, absence(inner, index))
      : (skip ? tryRow : decodeRow)(inner, row, run, step, failure, decodeItem);
    if (!isFailed(value)) {
      if (value !== MISSING) output.push(value);
      continue;
    }
    if (skip && !isHole && leavesOut(skip, nest(undefined, step, run.failure), run)) continue;
    // A union must still see that a lone value was of the wrong type altogether.
    if (step === undefined) return FAILED;
    failure = nest(failure, step, run.failure);
    if (skip || failure.count >= run.limit) break;
  }
  return failure === undefined ? output : failWith(run, failure);
}

/** As with `array`, the output is the input itself when no item changes. */
function decodeItems(node: NodeOf<"list">, items: readonly unknown[], run: Run): unknown {
  const output = decodeRows(node, { items }, run);
  if (output === FAILED || node.parts.skip || run.copies) return output;
  return (output as unknown[]).every((value, index) => Object.is(value, items[index])) ? items : output;
}

function decodeList(node: NodeOf<"list">, given: unknown, run: Run): unknown {
  if (given === undefined) return [];
  const input = typeof given === "object" && !Array.isArray(given) && isFileList(given) ? Array.from(given) : given;
  const isArray = Array.isArray(input);
  if (isArray && node.parts.separator === undefined && !node.parts.skipsBlank) return decodeItems(node, input, run);
  // Unlike a loop over the indexes, the keys skip the holes of a sparse array at no cost.
  const keys = isArray
    ? Object.keys(input).filter(isShortIndex)
    : isPlainObject(input)
      ? Object.keys(input)
      : undefined;
  const rows = keys?.every(isShortIndex) ? keyedRows(keys, (key) => (input as Fields)[key]) : loneRow(input);
  return decodeRows(node, rows, run);
}

/**
 * How `list` reads its items.
 *
 * @example
 * const options: emu.ListOptions = { separator: ",", skipBlank: true };
 * emu.list(emu.strToInt.optional(), options).runOrThrow("1, , 3"); // => [1, 3]
 */
export interface ListOptions extends SkipOptions {
  /** Also splits each value, and drops the spaces around the pieces. */
  readonly separator?: string | undefined;
  /** Leaves out the rows in which nothing was filled in. */
  readonly skipBlank?: boolean | undefined;
}

/**
 * A list as forms send one: nothing, one value, an array, a `FileList`, or an object with an index for
 * each row. Under `params`, a row may have any key.
 *
 * @example
 * const tags = emu.params(emu.fromKey("tag", emu.list(emu.string)));
 * tags.runOrThrow(""); // => []
 * tags.runOrThrow("tag=a"); // => ["a"]
 * tags.runOrThrow("tag[7]=b&tag[2]=a&tag[new]=c"); // => ["a", "b", "c"]
 */
export function list<Output, Input>(
  element: Typed<Output, Input>,
  options: ListOptions | undefined,
): OptionalDecoder<Output[], Input | Input[] | undefined>;
export function list<Output, Input>(
  element: Typed<Output, Input>,
): OptionalDecoder<Output[], Input | Input[] | undefined>;
export function list(element: Typed, options?: ListOptions): Typed {
  const { separator, skipBlank = false } = options ?? {};
  if (separator !== undefined && requireString(separator, "the option separator") === "") {
    misuse("the option separator", "one or more characters", separator);
  }
  const parts = {
    isNumeric: false,
    skip: skipIn(options),
    separator,
    skipsBlank: requireBoolean(skipBlank, "the option skipBlank"),
  };
  return define("list", decodeList, parts, nodeOf(element, "the argument of list"));
}
