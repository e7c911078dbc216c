import { tagOf } from "../core/values.ts";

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
  return (
    typeof value === "object" &&
    /^(URLSearchParams|FormData)$/.test(tagOf(value)) &&
    Symbol.iterator in (value as object)
  );
}

/** What a browser sends for a file input that was left alone. Some servers turn it into a nameless `Blob`. */
export function isUntouchedFile(value: unknown): boolean {
  if (typeof value !== "object" || !/^(File|Blob)$/.test(tagOf(value))) return false;
  return (value as Upload).size === 0 && !(value as Upload).name;
}
