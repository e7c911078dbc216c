import type { Run } from "../engine/run.ts";
import type { ParamsSettings } from "../nodes/node.ts";
import { failWith } from "../nodes/trial.ts";
import type { Fields } from "../support/values.ts";
import { addColumns, type Column } from "./columns.ts";
import { notAForm, tooManyEntries } from "./faults.ts";
import { APPEND, parseName } from "./names.ts";
import { isEntryList, isRecord } from "./platform.ts";
import { Tree } from "./tree.ts";

function addEntries(tree: Tree, entries: Iterable<[string, unknown]>): void {
  for (const [name, value] of entries) {
    const steps = parseName(name, tree.settings.dots);
    if (steps === undefined) tree.addAtKey(name, value);
    else tree.addAtSteps(steps, value);
    if (tree.failure) return;
  }
}

function addRecord(tree: Tree, record: Fields): void {
  const columns: Column[] = [];
  for (const name of Object.keys(record)) {
    const value = record[name];
    const steps = parseName(name, tree.settings.dots);
    if (steps === undefined) tree.addAtKey(name, value);
    else if (steps.includes(APPEND)) columns.push({ steps, values: Array.isArray(value) ? value : [value] });
    else tree.addAtSteps(steps, value);
    if (columns.length > tree.settings.maxEntries) tree.failure = tooManyEntries(tree.settings.maxEntries);
    if (tree.failure) return;
  }
  if (columns.length > 0) addColumns(tree, columns);
}

/** Counts before the platform's parser has built every entry. */
function hasMoreEntries(query: string, max: number): boolean {
  if (query.length <= max) return false;
  const entry = /[^&]+/g;
  entry.lastIndex = query.startsWith("?") ? 1 : 0;
  let entries = 0;
  while (entries <= max && entry.test(query)) entries++;
  return entries > max;
}

function addQuery(tree: Tree, query: string): void {
  const { maxEntries } = tree.settings;
  if (hasMoreEntries(query, maxEntries)) tree.failure = tooManyEntries(maxEntries);
  else addEntries(tree, new URLSearchParams(query));
}

/** Gives the nested object that a query string, form or record stands for, or `FAILED`. */
export function nestParams(input: unknown, settings: ParamsSettings, run: Run): unknown {
  const tree = new Tree(settings);
  if (typeof input === "string") addQuery(tree, input);
  else if (isRecord(input)) addRecord(tree, input);
  else if (isEntryList(input)) addEntries(tree, input);
  else tree.failure = notAForm(input);
  return tree.failure ? failWith(run, tree.failure) : tree.finish();
}
