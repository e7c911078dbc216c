import { type Fields, isObject, isPlainObject, tagOf, typeName } from "../core/values.ts";

/** A global class's instance type, if the program's `lib` or `types` declare it. emu compiles without either. */
type Global<Name extends string, Otherwise> =
  typeof globalThis extends Record<Name, abstract new (...args: never) => infer Instance> ? Instance : Otherwise;

export interface Upload {
  readonly name: string;
  readonly size: number;
  readonly type: string;
}

export type PlatformFile = Global<"File", Upload>;
export type PlatformFormData = Global<"FormData", Iterable<[string, unknown]>>;

/** Goes by name, not by `instanceof`: servers and test environments bring their own `File` classes. */
export function isFile(value: unknown): value is Upload {
  return typeof value === "object" && tagOf(value) === "File" && typeof (value as Upload).type === "string";
}

export function isEntryList(value: unknown): value is Iterable<[string, unknown]> {
  const tag = tagOf(value);
  return (tag === "URLSearchParams" || tag === "FormData") && Symbol.iterator in (value as object);
}

/** Leaves out a `URL`, a `Request` and their like, which have no keys and would pass for an empty form. */
export function isRecord(value: unknown): value is Fields {
  return isPlainObject(value) || tagOf(value) === "Object";
}

/** Calls a `Blob` or a `Request` by its name, since "an object" would hide the mistake. */
export function platformName(value: unknown): string {
  return isObject(value) && !isRecord(value) ? tagOf(value) : typeName(value);
}

/**
 * What a browser sends for a file input that was left alone. On the way, some servers turn it into a
 * `Blob`, and some turn its absent name into text.
 */
export function isUntouchedFile(value: unknown): boolean {
  const tag = tagOf(value);
  if (tag !== "File" && tag !== "Blob") return false;
  const { size, name } = value as Upload;
  return size === 0 && (!name || name === "undefined");
}
