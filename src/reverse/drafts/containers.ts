import type { Node } from "../../nodes/node.ts";
import { type Field, fieldsOf, isOptional } from "../../nodes/questions.ts";
import { parseName } from "../../params/names.ts";
import type { Fields } from "../../support/values.ts";
import { hasKey, isFarHole, isMap, isObject, readKey, setForeignKey } from "../../support/values.ts";
import { blankKeyOf } from "../containers.ts";
import { sendsNothing, underOneName, withBlankKey } from "../entries.ts";
import { arrayWith } from "../merge.ts";
import { mayGiveUndefined } from "../questions.ts";
import { anything } from "../steps.ts";
import { stepTo } from "../walk.ts";
import { type Drafted, type Drafter, draftEach, flawed, joined, misfit, NOTHING, type Place } from "./drafted.ts";

/**
 * For a value that would be lost if it sent nothing, such as a row, or `false` under `checkbox.default(true)`. An unticked
 * box is then "off", and an empty list a blank, and a default is written out.
 */
export function draftPresent(node: Node, value: unknown, place: Place, step?: string): Drafted {
  let drafted = place.draft(node, value, step);
  for (const brevity of ["isTerse", "omitsDefaults"] as const) {
    const isLost = place.style[brevity] && !place.style.isShown && sendsNothing(drafted.input);
    if (isLost) drafted = place.styled({ isTerse: false, [brevity]: false }).draft(node, value, step);
  }
  return drafted;
}

function objectOf(keys: readonly string[], parts: readonly Drafted[]): Fields {
  const input: Fields = {};
  for (const [index, part] of parts.entries()) setForeignKey(input, keys[index] as string, part.input);
  return input;
}

function asGroup(input: Fields, fields: readonly Field[], { style }: Place): Fields {
  const key = style.isText ? blankKeyOf(fields, style.isTerse) : undefined;
  return key === undefined ? input : withBlankKey(input, key);
}

export function keysOutside(value: Fields, known: readonly string[]): string[] {
  const skipped = new Set(known);
  return Object.keys(value).filter((key) => !skipped.has(key));
}

/** A getter that throws costs its own key, and not the whole row. */
export function draftMember(node: Node, holder: Fields, key: string, place: Place): Drafted {
  try {
    return place.draft(node, readKey(holder, key), stepTo(key));
  } catch {
    return misfit();
  }
}

export const draftObject: Drafter<"object"> = (node, value, place) => {
  if (!isObject(value)) return misfit();
  const { keys, droppedKeys, unknownKeys } = node.parts;
  const fields = fieldsOf(node);
  const others = keysOutside(value, [...keys, ...droppedKeys]);
  const rest = node.inner ?? (unknownKeys?.name === "keep" ? anything : undefined);
  const given = fields.filter(([key]) => hasKey(value, key)).concat(rest ? others.map((key) => [key, rest]) : []);
  const parts = draftEach(given, ([key, field]) => draftMember(field, value, key, place));
  const input = objectOf(
    given.map(([key]) => key),
    place.style.isOutline ? parts.map(() => NOTHING) : parts,
  );
  const lacking = fields.filter(
    ([key, field]) => !hasKey(value, key) && !(isOptional(field) && mayGiveUndefined(field)),
  );
  return flawed(joined(asGroup(input, fields, place), parts), lacking.length + (rest ? 0 : others.length));
};

export const draftKey: Drafter<"key"> = ({ inner, parts: { key } }, value, place) => {
  const part = place.draft(inner, value);
  return { ...part, input: asGroup(objectOf([key], [part]), [[key, inner]], place) };
};

export const draftIndex: Drafter<"index"> = ({ inner, parts: index }, value, place) => {
  const part = isOptional(inner) ? place.draft(inner, value) : draftPresent(inner, value, place);
  if (part.input !== undefined) return { ...part, input: arrayWith(index, part.input) };
  return part.flaws > 0 ? part : { ...part, input: [] };
};

/** Under `m`, the key "a][b" would be read as `m[a][b]`, and "" as an item of a list. */
function isCarried(key: string, { style, path }: Place): boolean {
  return !style.isText || (key !== "" && (!/[[\]]/.test(key) || (path === "" && !parseName(key, false))));
}

export function draftEntries(entries: Iterable<[unknown, unknown]>, key: Node, item: Node, place: Place): Drafted {
  const input: Fields = {};
  const names: (string | undefined)[] = [];
  const parts = draftEach(entries, ([given, value]) => {
    const name = place.styled({ isText: true }).draft(key, given, "[]");
    const text = typeof name.input === "string" && isCarried(name.input, place) ? name.input : undefined;
    names.push(text);
    if (text === undefined) return { ...misfit(), error: name.error };
    return flawed(draftPresent(item, value, place, "[]"), name.flaws);
  });
  for (const [index, part] of parts.entries()) {
    const name = names[index];
    if (name !== undefined) setForeignKey(input, name, place.style.isOutline ? undefined : part.input);
  }
  return joined(input, parts);
}

export const draftRecord: Drafter<"record"> = ({ children: [key, item] }, value, place) => {
  if (!isObject(value)) return misfit();
  const keys = Reflect.ownKeys(value).filter((own) => Object.prototype.propertyIsEnumerable.call(value, own));
  return draftEntries(
    keys.map((own) => [own, value[own as string]]),
    key,
    item,
    place,
  );
};

export const draftMapOf: Drafter<"mapOf"> = ({ children: [key, item] }, value, place) =>
  isMap(value) ? draftEntries(value, key, item, place) : misfit();

function* indexesOf(items: readonly unknown[]): Iterable<number> {
  for (let index = 0; index < items.length && !isFarHole(items, index, items[index]); index++) yield index;
}

export function draftItems(
  items: readonly unknown[],
  nodeAt: (index: number) => Node | undefined,
  place: Place,
): Drafted {
  const parts = draftEach(indexesOf(items), (index) => {
    const node = nodeAt(index);
    return node ? draftPresent(node, items[index], place, "[]") : misfit();
  });
  return joined(
    parts.map((part) => part.input),
    parts,
  );
}

export const draftArray: Drafter<"array"> = ({ inner }, value, place) =>
  Array.isArray(value) ? draftItems(value, () => inner, place) : misfit();

export const draftTuple: Drafter<"tuple"> = ({ children, parts: { hasRest, minLength } }, value, place) => {
  if (!Array.isArray(value)) return misfit();
  const items = hasRest ? value : value.slice(0, children.length);
  const drafted = draftItems(items, (index) => children[index] ?? children.at(-1), place);
  return flawed(drafted, value.length < minLength || items.length < value.length ? 1 : 0);
};

export const draftList: Drafter<"list"> = ({ inner, parts: { separator } }, value, place) => {
  if (!Array.isArray(value)) return misfit();
  const drafted = draftItems(value, () => inner, place);
  const items = drafted.input as unknown[];
  const { isTerse, isShown } = place.style;
  if (!isTerse) return drafted;
  if (items.length === 0) return { ...drafted, input: isShown && separator === undefined ? [] : undefined };
  const isJoined =
    separator !== undefined &&
    (isShown || items.some(Boolean)) &&
    items.every((item) => item === undefined || typeof item === "string");
  if (isJoined) return { ...drafted, input: items.join(separator) };
  // A lone `a=` could be taken for no list at all.
  return items.some(Boolean) ? { ...drafted, input: underOneName(items, undefined) } : drafted;
};
