import type { ParamsSettings } from "../nodes/node.ts";
import { ANY_INDEX, fieldName } from "../params/field-names.ts";
import { MAX_LEVELS } from "../params/names.ts";
import type { Upload } from "../params/platform.ts";
import { isFile } from "../params/platform.ts";
import type { Fields } from "../support/values.ts";
import { isPlainObject, isReference } from "../support/values.ts";

// Spells a nested input as the names and values of a form.

export type Entry = readonly [name: string, value: string | Upload];

/** The lists whose items may go under one name. */
const repeatable = /* @__PURE__ */ new WeakSet<object>();

/** The key under which to send a blank for a group that is empty, or `null` if it needs none. See `asGroup`. */
const blankKeys = /* @__PURE__ */ new WeakMap<object, string | null>();

export function underOneName(items: readonly unknown[], separator: string | undefined): unknown {
  const areTexts = items.length > 0 && items.every((item) => typeof item === "string");
  const list = separator !== undefined && areTexts ? [items.join(separator)] : [...items];
  if (list.every((item) => typeof item === "string" || isFile(item))) repeatable.add(list);
  return list;
}

export function withBlankKey(group: Fields, key: string | null): Fields {
  blankKeys.set(group, key);
  return group;
}

/** For a group that was merged from `parts`. If one of them needs no blank, neither does the whole. */
export function withBlankKeyOf(parts: readonly Fields[], group: Fields): Fields {
  const keys = parts.map((part) => blankKeys.get(part)).filter((key) => key !== undefined);
  return keys[0] === undefined ? group : withBlankKey(group, keys.includes(null) ? null : keys[0]);
}

/** Whether the input makes no entry, as `{ box: undefined }` does. */
export function sendsNothing(input: unknown): boolean {
  return isPlainObject(input) ? !blankKeys.get(input) && Object.values(input).every(sendsNothing) : input === undefined;
}

function textOf(value: unknown): string | Upload {
  if (value === undefined || value === null) return "";
  if (isFile(value)) return value;
  // No form holds the others, which reading it back will show.
  return isReference(value) || typeof value === "function" ? "" : String(value);
}

/** The key "x.y" of a record is sent as `m[x.y]`, since `m.x.y` would read as two keys. */
export function nameOfKey(outer: string | undefined, key: string, dots: boolean): string {
  return fieldName(outer, key, dots && !/[.[]/.test(key));
}

/** Stops past the limits of `params`, which then refuses the form. */
export function entriesOfInput(input: unknown, { dots, maxEntries }: ParamsSettings): Entry[] {
  const entries: Entry[] = [];
  const send = (name: string | undefined, value: unknown) => name && entries.push([name, textOf(value)]);
  const add = (name: string | undefined, value: unknown, level: number): void => {
    const before = entries.length;
    if (before > maxEntries) return;
    if (level > MAX_LEVELS) {
      send(name, "");
    } else if (Array.isArray(value)) {
      const isRepeated = repeatable.has(value);
      if (value.length === 0 && name) send(fieldName(name, ANY_INDEX, dots), "");
      for (let index = 0; index < value.length && entries.length <= maxEntries; index++)
        add(isRepeated ? name : fieldName(name, index, dots), value[index], level + 1);
    } else if (isPlainObject(value)) {
      for (const [key, member] of Object.entries(value))
        if (member !== undefined) add(nameOfKey(name, key, dots), member, level + 1);
      const blankKey = entries.length === before && name && blankKeys.get(value);
      if (blankKey) send(nameOfKey(name, blankKey, dots), "");
    } else {
      send(name, value);
    }
  };
  add(undefined, input, 0);
  return entries;
}
