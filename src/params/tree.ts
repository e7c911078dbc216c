import type { Failure } from "../issues/failure.ts";
import { depthFault } from "../issues/faults.ts";
import type { ParamsSettings } from "../nodes/node.ts";
import { type Fields, isPlainObject, type Key, setForeignKey } from "../support/values.ts";
import { conflictAt, tooManyEntries } from "./faults.ts";
import { APPEND, MAX_LEVELS, type Step, type Steps } from "./names.ts";
import { isUntouchedFile } from "./platform.ts";

/** A group of keys, or a list made by `[]`. */
type Branch = Fields | unknown[];

const NINE = 0x39;

function isBranch(value: unknown): value is Branch {
  return Array.isArray(value) || isPlainObject(value);
}

function childOf(parent: Branch, key: Key): unknown {
  return Object.hasOwn(parent, key) ? (parent as Fields)[key] : undefined;
}

function setChild(parent: Branch, key: Key, child: unknown): void {
  if (Array.isArray(parent)) parent.push(child);
  else setForeignKey(parent, key, child);
}

/** As in Rack, `a[][b]` joins the list's last item until that item has a `b`. */
function joins(item: unknown, steps: Steps, start: number): boolean {
  let child = item;
  for (let level = start; level < steps.length; level++) {
    const step = steps[level] as Step;
    if (step === APPEND) return level > start && Array.isArray(child);
    if (!isPlainObject(child)) return false;
    if (!Object.hasOwn(child, step)) return true;
    child = child[step];
  }
  return false;
}

function indexFor(list: unknown[], steps: Steps, start: number): number {
  return joins(list.at(-1), steps, start) ? list.length - 1 : list.length;
}

/**
 * Frameworks give the same array for `a=1&a=2` as for `a[]=1&a[]=2`. It is read as the first, so that
 * `a=&a=2` is one value in every carrier. The bound keeps a huge sparse array from being searched.
 */
function isRepetition(items: unknown[], maxEntries: number): boolean {
  return items.length > 1 && items.length <= maxEntries && !items.some(isBranch);
}

/**
 * Grows the nested value entry by entry. Every array and plain object in it is its own, never the input's.
 * A `level` counts the keys that lead to `parent`.
 */
export class Tree {
  readonly settings: ParamsSettings;
  /** The first fault. Callers stop adding once it is set. */
  failure: Failure | undefined;
  readonly #root: Fields = {};
  /** The key last taken at each level, to place a conflict. */
  readonly #trail: Key[] = [];
  #entries = 0;
  /** The arrays that hold the values of a repeated name, as opposed to lists. */
  #repeats: Set<unknown> | undefined;
  #placeholders: [Fields, string][] | undefined;

  constructor(settings: ParamsSettings) {
    this.settings = settings;
  }

  /** Adds a value under a name that is a single key. As in Rack, a value without a name is left out. */
  addAtKey(key: string, value: unknown): void {
    // Most entries are text under a new word. A key that objects inherit does not read as `undefined`.
    if (typeof value === "string" && key.charCodeAt(0) > NINE && this.#root[key] === undefined) {
      if (this.#count() && !this.#isBlank(value)) this.#root[key] = value;
    } else if (key === "") {
      this.#count();
    } else {
      this.#add(this.#root, key, value, 0);
    }
  }

  addAtSteps(steps: Steps, value: unknown): void {
    let parent: Branch | undefined = this.#root;
    let key: Key = steps[0];
    for (let level = 1; level < steps.length; level++) {
      const step = steps[level] as Step;
      parent = this.#open(parent, key, step === APPEND, level - 1);
      if (parent === undefined) return;
      key = step === APPEND ? indexFor(parent as unknown[], steps, level + 1) : step;
    }
    this.#add(parent, key, value, steps.length - 1);
    if (typeof key === "string" && steps.includes(APPEND)) this.#holdPlace(parent as Fields, key);
  }

  finish(): Fields {
    for (const [group, key] of this.#placeholders ?? []) delete group[key];
    return this.#root;
  }

  /** What a framework has nested already is copied, under the same rules and limits. */
  #add(parent: Branch, key: Key, value: unknown, level: number): void {
    if (level >= MAX_LEVELS) this.failure = depthFault(MAX_LEVELS);
    else if (Array.isArray(value)) this.#addArray(parent, key, value, level);
    else if (isPlainObject(value)) this.#addObject(parent, key, value, level);
    else if (this.#count() && !this.#isBlank(value)) this.#addValue(parent, key, value, level);
  }

  #addValue(parent: Branch, key: Key, value: unknown, level: number): void {
    const earlier = childOf(parent, key);
    if (earlier === undefined) {
      setChild(parent, key, value);
    } else if (!isBranch(earlier)) {
      const values = [earlier, value];
      this.#repeats = (this.#repeats ?? new Set()).add(values);
      setChild(parent, key, values);
    } else if (this.#repeats?.has(earlier)) {
      (earlier as unknown[]).push(value);
    } else {
      this.#conflict(key, level);
    }
  }

  #addObject(parent: Branch, key: Key, object: Fields, level: number): void {
    const names = Object.keys(object);
    const group = this.#open(parent, key, false, level);
    if (names.length === 0) this.#count();
    for (const name of names) {
      if (group === undefined || this.failure !== undefined) return;
      this.#add(group, name, object[name], level + 1);
    }
  }

  #addArray(parent: Branch, key: Key, items: unknown[], level: number): void {
    const isRepeated = typeof key === "string" && isRepetition(items, this.settings.maxEntries);
    const list = isRepeated ? undefined : (this.#open(parent, key, true, level) as unknown[] | undefined);
    if (items.length === 0) this.#count();
    for (let index = 0; index < items.length && this.failure === undefined; index++) {
      if (list === undefined) this.#add(parent, key, items[index], level);
      else this.#add(list, list.length, items[index], level + 1);
    }
  }

  /** Finds or makes the list or group under a key. Gives `undefined` if something else is there. */
  #open(parent: Branch, key: Key, wantsList: boolean, level: number): Branch | undefined {
    this.#trail[level] = key;
    const child = childOf(parent, key);
    if (child === undefined) {
      const branch = wantsList ? [] : {};
      setChild(parent, key, branch);
      return branch;
    }
    if (wantsList ? Array.isArray(child) && !this.#repeats?.has(child) : isPlainObject(child)) return child as Branch;
    this.#conflict(key, level);
    return undefined;
  }

  /** A blank `a[][b]` leaves no value, yet the next one must start a new item. */
  #holdPlace(group: Fields, key: string): void {
    if (Object.hasOwn(group, key)) return;
    setChild(group, key, undefined);
    this.#placeholders ??= [];
    this.#placeholders.push([group, key]);
  }

  #isBlank(value: unknown): boolean {
    if (typeof value === "string") return !this.settings.keepsBlank && value.trim() === "";
    return value === undefined || isUntouchedFile(value);
  }

  #count(): boolean {
    if (++this.#entries > this.settings.maxEntries) this.failure = tooManyEntries(this.settings.maxEntries);
    return this.failure === undefined;
  }

  #conflict(key: Key, level: number): void {
    this.failure = conflictAt([...this.#trail.slice(0, level), key]);
  }
}
