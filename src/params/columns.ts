import { lostOrderAt } from "./faults.ts";
import { APPEND, type Steps } from "./names.ts";
import type { Tree } from "./tree.ts";

/** All the values that a record holds for one name with `[]` in it. */
export interface Column {
  readonly steps: Steps;
  readonly values: readonly unknown[];
}

/** The keys that lead to a column's outermost list. */
function listPath({ steps }: Column): string[] {
  return steps.slice(0, steps.indexOf(APPEND)) as string[];
}

/** How many items of its outermost list a column can be trusted to fill; `NaN` if that is unknown. */
function itemCount({ steps, values }: Column): number {
  const innerList = steps.indexOf(APPEND, steps.indexOf(APPEND) + 1);
  if (innerList < 0 || values.length === 1) return values.length;
  return innerList === steps.length - 1 ? 1 : Number.NaN;
}

function addInTurn(tree: Tree, columns: readonly Column[]): void {
  for (const { steps, values } of columns) {
    for (let index = 0; index < values.length && !tree.failure; index++) tree.addAtSteps(steps, values[index]);
  }
}

function addInRounds(tree: Tree, columns: readonly Column[], rounds: number): void {
  for (let round = 0; round < rounds && !tree.failure; round++) {
    for (const { steps, values } of columns) if (!tree.failure) tree.addAtSteps(steps, values[round]);
  }
}

/**
 * A record gathers the values of `a[][b]` and of `a[][c]` apart, and so loses the order that made items of
 * them. Equally long columns are dealt out again. Others are refused: a guess could tick the wrong item's box.
 */
export function addColumns(tree: Tree, columns: readonly Column[]): void {
  const lists = new Map<string, [Column, ...Column[]]>();
  for (const column of columns) {
    const name = listPath(column).join("[");
    const list = lists.get(name);
    if (list) list.push(column);
    else lists.set(name, [column]);
  }
  for (const list of lists.values()) {
    const items = itemCount(list[0]);
    const isEven = list.every((column) => itemCount(column) === items);
    if (list.length === 1 || (isEven && items === 1)) addInTurn(tree, list);
    else if (isEven) addInRounds(tree, list, items);
    else tree.failure ??= lostOrderAt(listPath(list[0]));
  }
}
