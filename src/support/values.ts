import { host } from "./host.ts";

/** One step of a path: an object's key or an array's index. */
export type Key = string | number;

export type Fields = Record<Key, unknown>;

/** Built-ins that hold their content somewhere other than in keys. Iterable ones are found by that trait. */
const KEYLESS = /^(Date|RegExp|Promise|Weak\w+|\w*ArrayBuffer|DataView|FormData|Number|Boolean|BigInt|Symbol)$/;

/** The built-in name of a value. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: unknown): string {
  return host?.nameOf(value) ?? Object.prototype.toString.call(value).slice(8, -1);
}

export function isReference(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function isObject(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  return value.constructor === Object || holdsKeys(value);
}

function holdsKeys(value: object): boolean {
  if (Object.getPrototypeOf(value) === null) return true;
  const tag = tagOf(value);
  return tag === "Object" || !(Symbol.iterator in value || KEYLESS.test(tag));
}

/** An object literal of any realm, or an object with no prototype. */
export function isPlainObject(value: unknown): value is Fields {
  return isObject(value) && isRootPrototype(Object.getPrototypeOf(value));
}

function isRootPrototype(prototype: object | null): boolean {
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The time of a real `Date` from any realm, else `NaN`. */
export function timeOf(value: unknown): number {
  // Checked first, since the exception below is slow.
  if (!(value instanceof Date) && (typeof value !== "object" || tagOf(value) !== "Date")) return Number.NaN;
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    return Number.NaN;
  }
}

function isCollection(value: unknown, tag: "Map" | "Set"): boolean {
  try {
    // Only a real one, of whatever realm, or a proxy of one can answer this.
    return tagOf(value) === tag && (value as Set<unknown>).size >= 0;
  } catch {
    return false;
  }
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return isCollection(value, "Map");
}

export function isSet(value: unknown): value is Set<unknown> {
  return isCollection(value, "Set");
}

/** The name that an issue gives to a value's type. */
export function typeName(value: unknown): string {
  if (typeof value === "number" && !Number.isFinite(value)) return `${Math.abs(value)}`;
  if (typeof value !== "object") return typeof value;
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  const tag = tagOf(value);
  if (tag === "Date") return Number.isNaN(timeOf(value)) ? "invalid date" : "date";
  if (tag === "File") return "file";
  return isObject(value) ? "object" : tag;
}

/** An object of the platform that may be mistaken for its content, as after a forgotten `await response.json()`. */
export function isHostObject(value: unknown): boolean {
  const mayHaveName = Symbol.toStringTag in Object(value) || host !== undefined;
  return mayHaveName && /^(Response|Request|URL|File|Blob|ReadableStream)$/.test(tagOf(value));
}

/** As `typeName`, but calls a `Response` by its name, since "an object" would hide the mistake. */
export function hostTypeName(value: unknown): string {
  const name = typeName(value);
  return name === "object" && isHostObject(value) ? tagOf(value) : name;
}

/** Whether plain `object[key]` could find something that every object inherits. */
export function isBuiltInKey(key: Key): boolean {
  return key in Object.prototype;
}

/** Own keys and those of a class count. What only `Object.prototype` provides does not. */
export function hasKey(object: object, key: Key): boolean {
  if (!(key in object)) return false;
  if (Object.hasOwn(object, key) || !isBuiltInKey(key)) return true;
  if (key === "constructor") return false;
  const prototype = Object.getPrototypeOf(object);
  return !isRootPrototype(prototype) && hasKey(prototype, key);
}

export function readKey(object: Fields, key: Key): unknown {
  return hasKey(object, key) ? object[key] : undefined;
}

/** As `readKey`, of a value that may be no object. */
export function partOf(holder: unknown, key: Key): unknown {
  return isReference(holder) ? readKey(holder as Fields, key) : undefined;
}

/** Assigns an own key, even one named `__proto__` or one that a frozen `Object.prototype` holds. */
export function setKey(target: Fields, key: Key, value: unknown): void {
  if (!isBuiltInKey(key)) target[key] = value;
  else Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

/** From this index on, V8 stores an object's numbered keys in a table and not in an array. */
const FAR_INDEX = 2 ** 32 - 2;

/**
 * Assigns a key that the input chose. Left alone, V8 answers a lone key such as "1000" by reserving
 * an array of that length, so that a few bytes of input would hold kilobytes.
 */
export function setForeignKey(target: Fields, key: string | number, value: unknown): void {
  const index = typeof key === "number" || key.charCodeAt(0) <= 0x39 ? Number(key) : 0;
  if (index > 4 && !(index - 1 in target) && !(FAR_INDEX in target)) {
    target[FAR_INDEX] = undefined;
    delete target[FAR_INDEX];
  }
  setKey(target, key, value);
}

/** A shallow copy. A spread would undo what `setForeignKey` did, so numbered keys, which come first, go through that. */
export function copyFields(source: Fields): Fields {
  const keys = Object.keys(source);
  if (!/^\d/.test(keys[0] ?? "")) return { ...source };
  const copy: Fields = {};
  for (const key of keys) setForeignKey(copy, key, source[key]);
  return copy;
}

export function mapValues<T>(object: Record<string, T>, change: (value: T, key: string) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

/** Copies arrays, plain objects, maps, sets and dates at every depth, and shares all else, subclasses included. */
export function deepCopy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(deepCopy);
  if (value?.constructor === Map)
    return new Map([...(value as Map<unknown, unknown>)].map(([key, item]) => [key, deepCopy(item)]));
  if (value?.constructor === Set) return new Set([...(value as Set<unknown>)].map(deepCopy));
  if (value?.constructor === Date) return new Date(value as Date);
  if (!isPlainObject(value)) return value;
  const copy = mapValues(value, deepCopy);
  return Object.getPrototypeOf(value) === null ? Object.setPrototypeOf(copy, null) : copy;
}

export function isJson(value: unknown): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return Object.values(value).every(isJson);
  return value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
}

/** A sparse array can claim billions of elements in a few bytes, so from this index on a hole is an issue. */
export const FIRST_FAR_INDEX = 65_536;

export function isFarHole(array: readonly unknown[], index: number, item: unknown): boolean {
  return item === undefined && index >= FIRST_FAR_INDEX && !(index in array);
}
