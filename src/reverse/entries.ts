import type { ParamsSettings } from "../nodes/node.ts";
import { MAX_LEVELS, parseName } from "../params/names.ts";
import type { Upload } from "../params/platform.ts";
import { isFile } from "../params/platform.ts";
import type { Fields } from "../support/values.ts";
import { isPlainObject, isReference } from "../support/values.ts";

// Spells a nested input as the names and values of a form.

export type Entry = readonly [name: string, value: string | Upload];

/** The lists whose items may go under one name. */
const repeatable = /* @__PURE__ */ new WeakSet<object>();

/** For a group, a key under which a blank changes nothing. It is how a form sends a group that is empty. */
const spareKeys = /* @__PURE__ */ new WeakMap<object, string>();

export function underOneName(items: readonly unknown[], separator: string | undefined): unknown {
  const areTexts = items.length > 0 && items.every((item) => typeof item === "string");
  const list = separator !== undefined && areTexts ? [items.join(separator)] : [...items];
  if (list.every((item) => typeof item === "string" || isFile(item))) repeatable.add(list);
  return list;
}

export function withSpareKey(group: Fields, key: string): Fields {
  spareKeys.set(group, key);
  return group;
}

/** As `fieldErrors` spells it, where that reads back. */
function nameUnder(name: string, key: string, dots: boolean): string {
  if (name === "") return key;
  if (key.includes("["))
    return (parseName(key, false) ?? [key]).reduce<string>((outer, step) => `${outer}[${step ?? ""}]`, name);
  return dots && !key.includes(".") ? `${name}.${key}` : `${name}[${key}]`;
}

function textOf(value: unknown): string | Upload {
  if (value === undefined || value === null) return "";
  if (isFile(value)) return value;
  // No form holds the others, which reading it back will show.
  return isReference(value) || typeof value === "function" ? "" : String(value);
}

/** Stops past the limits of `params`, which then refuses the form. */
export function entriesOfInput(input: unknown, { dots, maxEntries }: ParamsSettings): Entry[] {
  const entries: Entry[] = [];
  const add = (name: string, value: unknown, level: number): void => {
    const before = entries.length;
    if (before > maxEntries) return;
    if (level > MAX_LEVELS) {
      entries.push([name, ""]);
    } else if (Array.isArray(value)) {
      const isRepeated = repeatable.has(value);
      if (value.length === 0) entries.push([`${name}[]`, ""]);
      for (let index = 0; index < value.length && entries.length <= maxEntries; index++)
        add(isRepeated ? name : nameUnderIndex(name, index), value[index], level + 1);
    } else if (isPlainObject(value)) {
      for (const [key, member] of Object.entries(value))
        if (member !== undefined) add(nameUnder(name, key, dots), member, level + 1);
      const spare = entries.length === before && name !== "" && spareKeys.get(value);
      if (spare) entries.push([nameUnder(name, spare, dots), ""]);
    } else {
      entries.push([name, textOf(value)]);
    }
  };
  add("", input, 0);
  return entries.filter(([name]) => name !== "" && name !== "[]");
}

function nameUnderIndex(name: string, index: number): string {
  return name === "" ? `${index}` : `${name}[${index}]`;
}
