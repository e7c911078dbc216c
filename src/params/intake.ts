import type { Failure } from "../issues/failure.ts";
import { depthFault } from "../issues/faults.ts";
import type { ParamsSettings } from "../nodes/node.ts";
import { type Fields, isPlainObject } from "../support/values.ts";
import { tooManyEntries } from "./faults.ts";
import { addAtSteps, listAt } from "./insert.ts";
import { APPEND, MAX_LEVELS, type Steps, stepsOf, withoutMark } from "./names.ts";
import { isFileList, isUntouchedFile } from "./platform.ts";
import { Blank, type FormValue, Group, List, Repeated, textOrBlank } from "./tree.ts";

function isBranch(value: unknown): boolean {
  return Array.isArray(value) || isPlainObject(value);
}

/** Takes a form in, entry by entry and within the limits. Nothing that it builds is the input's own. */
export class Intake {
  readonly root = new Group();
  /** The first fault. Callers stop adding once it is set. */
  failure: Failure | undefined;
  readonly #settings: ParamsSettings;
  #entries = 0;

  constructor(settings: ParamsSettings) {
    this.#settings = settings;
  }

  /** Returns whether to go on. As in Rack, a value without a name is left out. */
  add(sentName: string, value: unknown, isOfRecord = false): boolean {
    const name = withoutMark(sentName);
    const { dots, ignores } = this.#settings;
    if (name === "" || ignores?.(name)) return this.#count();
    const steps: Steps = this.root.isCaseless ? [name] : stepsOf(name, dots);
    if (isOfRecord && steps.includes(APPEND)) this.#addColumn(name, steps, value);
    else addAtSteps(this.root, steps, this.#take(value, steps.length - 1, name));
    return this.failure === undefined;
  }

  #addColumn(name: string, steps: Steps, gathered: unknown): void {
    const position = steps.indexOf(APPEND);
    const values = this.#takeEach(
      Array.isArray(gathered) ? gathered : [gathered],
      steps.length - 1,
      name,
      steps.at(-1) === APPEND,
    );
    if (values.length > 0)
      listAt(this.root, steps, position).columns.push({ steps: steps.slice(position + 1), values });
  }

  /** `level` counts the keys above the value. What a framework has nested already is copied, under the same limits. */
  #take(value: unknown, level: number, name: string, isItem = false): FormValue {
    if (level >= MAX_LEVELS) {
      this.failure = depthFault(MAX_LEVELS);
      return undefined;
    }
    if (typeof value === "object" && value !== null && !(value instanceof Blank)) {
      if (Array.isArray(value)) return this.#takeArray(value, level, name, isItem);
      if (isPlainObject(value)) return this.#takeObject(value, level, name);
      if (isFileList(value)) return this.#takeArray(Array.from(value), level, name, isItem);
    }
    this.#count();
    if (typeof value === "string") return this.#settings.keepsBlank ? value : textOrBlank(value);
    if (value === undefined) return new Blank("nothing");
    return isUntouchedFile(value) ? new Blank("file") : (value as FormValue);
  }

  #takeEach(items: readonly unknown[], level: number, name: string, areItems = false): FormValue[] {
    const taken: FormValue[] = [];
    if (items.length === 0) this.#count();
    for (let index = 0; index < items.length && this.failure === undefined; index++) {
      taken.push(this.#take(items[index], level, name, areItems));
    }
    return taken;
  }

  /**
   * Frameworks give the same array for `a=1&a=2` as for `a[]=1&a[]=2`. It is read as the first, so that `a=&a=2` is one
   * value in every carrier. The bound keeps a huge sparse array from being searched.
   */
  #takeArray(items: readonly unknown[], level: number, name: string, isItem: boolean): FormValue {
    const isRepeated =
      !isItem && items.length > 1 && items.length <= this.#settings.maxEntries && !items.some(isBranch);
    if (isRepeated) return new Repeated(this.#takeEach(items, level, name));
    return new List(this.#takeEach(items, level + 1, `${name}[]`, true), !isItem);
  }

  #takeObject(object: Fields, level: number, name: string): Group {
    const group = new Group();
    const { ignores } = this.#settings;
    const keys = Object.keys(object);
    if (keys.length === 0) this.#count();
    for (const key of keys) {
      if (this.failure !== undefined) break;
      const inner = ignores ? `${name}[${key}]` : name;
      if (ignores?.(inner)) this.#count();
      else group.fields.set(key, this.#take(object[key], level + 1, inner));
    }
    return group;
  }

  #count(): boolean {
    if (++this.#entries > this.#settings.maxEntries) this.failure = tooManyEntries(this.#settings.maxEntries);
    return this.failure === undefined;
  }
}
