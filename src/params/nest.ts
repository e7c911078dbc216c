import { tooBig } from "../core/bounds.ts";
import { type Failure, nest } from "../core/failure.ts";
import { depthFault, formatFault, typeFault } from "../core/faults.ts";
import { failWith, type Run } from "../core/run.ts";
import { type Fields, isObject, isPlainObject } from "../core/values.ts";
import { APPEND, MAX_LEVELS, parseName, type Step } from "./names.ts";
import { isEntryList, isUntouchedFile } from "./platform.ts";
import { BLANK, type Branch, type Group, reach, toValue } from "./tree.ts";

export interface Settings {
  readonly dots: boolean;
  readonly keepsBlank: boolean;
  readonly maxEntries: number;
}

interface Nesting {
  readonly settings: Settings;
  readonly root: Group;
  entries: number;
  /** The first fault ends the work. */
  failure: Failure | undefined;
}

const notParams = /* @__PURE__ */ typeFault("form");
const conflict = /* @__PURE__ */ formatFault(
  { format: "params" },
  "was sent in conflicting shapes: use one of name, name[] and name[key]",
);

function tooManyEntries({ maxEntries }: Settings): Failure {
  return tooBig(maxEntries, "entries", true, `must have at most ${maxEntries} entries`);
}

function isBlank(value: unknown, settings: Settings): boolean {
  if (typeof value === "string") return !settings.keepsBlank && value.trim() === "";
  return value === undefined || isUntouchedFile(value);
}

function isNested(value: unknown): value is Fields | unknown[] {
  return typeof value === "object" && (Array.isArray(value) || isPlainObject(value));
}

function count(nesting: Nesting): boolean {
  if (++nesting.entries > nesting.settings.maxEntries) nesting.failure ??= tooManyEntries(nesting.settings);
  return nesting.failure === undefined;
}

function branchAt(
  nesting: Nesting,
  root: Group,
  steps: readonly Step[],
  last: Step | undefined,
  blank = false,
): Branch | undefined {
  const reached = reach(root, steps, last, blank);
  if (!Array.isArray(reached)) return reached;
  nesting.failure = reached.reduceRight((inner: Failure, key) => nest(undefined, key, inner), conflict);
  return undefined;
}

/** Turns a value that something else has nested already into a branch, under the same rules and limits. */
function toBranch(nesting: Nesting, value: unknown, level: number): Branch {
  if (level > MAX_LEVELS) nesting.failure ??= depthFault(MAX_LEVELS);
  const children: [string, Branch][] = [];
  if (isNested(value) && nesting.failure === undefined) {
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      children.push([`${key}`, toBranch(nesting, (value as Fields)[key], level + 1)]);
      if (nesting.failure !== undefined) break;
    }
  }
  if (children.length === 0) count(nesting);
  if (!isNested(value)) return { values: [isBlank(value, nesting.settings) ? BLANK : value] };
  return Array.isArray(value) ? { items: children.map(([, child]) => child) } : { keys: new Map(children) };
}

function add(nesting: Nesting, steps: readonly Step[], value: unknown): void {
  if (steps.length > MAX_LEVELS) nesting.failure = depthFault(MAX_LEVELS);
  const added = toBranch(nesting, value, steps.length);
  if (nesting.failure !== undefined) return;
  if ("values" in added) {
    const target = branchAt(nesting, nesting.root, steps, undefined, added.values[0] === BLANK);
    (target as typeof added | undefined)?.values.push(added.values[0]);
  } else {
    graft(nesting, steps, added);
  }
}

/** Merges a nested value with whatever flat names have put, or will put, in the same place. */
function graft(nesting: Nesting, steps: readonly Step[], added: Branch): void {
  const target = branchAt(nesting, nesting.root, steps, "keys" in added ? "" : "items" in added ? APPEND : undefined);
  if (target === undefined) return;
  if ("values" in added) for (const value of added.values) (target as typeof added).values.push(value);
  if ("items" in added) for (const item of added.items) (target as typeof added).items.push(item);
  if (!("keys" in added)) return;
  for (const [key, child] of added.keys) {
    if ((target as Group).keys.has(key)) graft(nesting, [...steps, key], child);
    else (target as Group).keys.set(key, child);
  }
}

function addRecord(nesting: Nesting, record: Fields): void {
  // Hono gathers the values of `a[][b]` and of `a[][c]` apart, so they are dealt out in rounds again.
  let columns: [Step[], unknown[]][] = [];
  for (const name of Object.keys(record)) {
    const value = record[name];
    const steps = parseName(name, nesting.settings.dots);
    const isRepeated =
      Array.isArray(value) && value.length > 0 && (steps.includes(APPEND) || (value.length > 1 && !isNested(value[0])));
    if (steps.slice(0, -1).includes(APPEND)) columns.push([steps, isRepeated ? value : [value]]);
    else if (!isRepeated) add(nesting, steps, value);
    else addRepeated(nesting, steps, value);
    if (nesting.failure !== undefined) return;
  }
  for (let round = 0; columns.length > 0; round++) {
    for (const [steps, values] of columns) {
      add(nesting, steps, values[round]);
      if (nesting.failure !== undefined) return;
    }
    columns = columns.filter(([, values]) => values.length > round + 1);
  }
}

function addRepeated(nesting: Nesting, steps: readonly Step[], values: readonly unknown[]): void {
  const isFlat = values.length > nesting.settings.maxEntries || steps.includes(APPEND) || !values.some(isNested);
  if (!isFlat) add(nesting, steps, values);
  for (let index = 0; isFlat && index < values.length && nesting.failure === undefined; index++)
    add(nesting, steps, values[index]);
}

function addEntries(nesting: Nesting, entries: Iterable<[string, unknown]>): void {
  for (const [name, value] of entries) {
    add(nesting, parseName(name, nesting.settings.dots), value);
    if (nesting.failure !== undefined) return;
  }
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

/** Gives the nested object that a query string, form or record stands for, or `FAILED`. */
export function nestParams(input: unknown, settings: Settings, run: Run): unknown {
  const nesting: Nesting = { settings, root: { keys: new Map() }, entries: 0, failure: undefined };
  if (typeof input === "string") {
    if (hasMoreEntries(input, settings.maxEntries)) return failWith(run, tooManyEntries(settings));
    addEntries(nesting, new URLSearchParams(input));
  } else if (isObject(input)) {
    addRecord(nesting, input);
  } else if (isEntryList(input)) {
    addEntries(nesting, input);
  } else {
    return failWith(run, notParams(input));
  }
  return nesting.failure === undefined ? toValue(nesting.root) : failWith(run, nesting.failure);
}
