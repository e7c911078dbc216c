import { ANY_INDEX, fieldName } from "../params/field-names.ts";
import { APPEND, MAX_LEVELS, stepsOf } from "../params/names.ts";
import type { Key } from "../support/values.ts";
import { keysIn, type Slot } from "./slot.ts";

/** One field, group, list or row of a form. */
export interface Place {
  readonly slot: Slot;
  readonly outer: Place | undefined;
  /** Its key in the place around it. */
  readonly key: string;
  /** As an input spells it: `items[2].qty`. That of the root is `""`. */
  readonly name: string;
  /** The same for any row: `items[].qty`. */
  readonly anyRowName: string;
  readonly isRow: boolean;
  /** The option of `params`. */
  readonly dots: boolean;
}

export function rootPlace(slot: Slot, dots: boolean): Place {
  return { slot, outer: undefined, key: "", name: "", anyRowName: "", isRow: false, dots };
}

/** Gives `undefined` for a key that no decoder reads. */
export function placeIn(outer: Place, key: string): Place | undefined {
  const named = outer.slot.named(key);
  const slot = named ?? outer.slot.item ?? outer.slot.other;
  if (slot === undefined) return undefined;
  const isRow = named === undefined && slot === outer.slot.item;
  const step = outer.slot.isNumbered && /^(0|[1-9]\d{0,14})$/.test(key) ? Number(key) : key;
  // The key "x.y" of a record is spelled `m[x.y]`, since `m.x.y` would read as two keys.
  const dots = outer.dots && !key.includes(".");
  const under = (name: string, next: Key | typeof ANY_INDEX) => fieldName(outer.outer && name, next, dots);
  const [name, anyRowName] = [under(outer.name, step), under(outer.anyRowName, isRow ? ANY_INDEX : step)];
  return { slot, outer, key, name, anyRowName, isRow, dots: outer.dots };
}

/** The place under one of a decoder's keys, which may be a nested name such as `page[size]`. */
export function placeAtKey(outer: Place, key: Key): Place | undefined {
  const keys = typeof key === "string" && outer.slot.other === undefined ? keysIn(key, outer.dots) : [`${key}`];
  return keys.reduce<Place | undefined>((place, each) => place && placeIn(place, each), outer);
}

/** The place of an input's name, in any spelling. */
export function placeNamed(root: Place, name: string): Place | undefined {
  const steps = name === "" ? [] : stepsOf(name, root.dots);
  if (steps.length > MAX_LEVELS) return undefined;
  return steps.reduce<Place | undefined>(
    (place, step) => (step === APPEND ? place : place && placeIn(place, step)),
    root,
  );
}

/** The places from the top of the form down to this one, without the root. */
export function placesTo(place: Place): Place[] {
  return place.outer ? [...placesTo(place.outer), place] : [];
}

/** Whether `name` is `outer`, or that of a field inside it. */
export function isWithin(name: string, outer: string): boolean {
  return outer === "" || (name.startsWith(outer) && /^([.[]|$)/.test(name.slice(outer.length)));
}
