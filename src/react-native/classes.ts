import { isObject, tagOf } from "../support/values.ts";

/** React Native writes these in plain JavaScript. A `File` is a `Blob` too, so it comes first. */
const UNTAGGED = [
  "Promise",
  "Response",
  "Request",
  "Headers",
  "URL",
  "URLSearchParams",
  "FormData",
  "File",
  "Blob",
] as const;

/** Goes by `instanceof`, since a release build may rename the classes. */
export function nameOf(value: unknown): string | undefined {
  if (value?.constructor === Object) return undefined;
  return UNTAGGED.find((name) => typeof globalThis[name] === "function" && value instanceof globalThis[name]);
}

type Entry = [name: string, value: unknown];

function storedEntries(carrier: unknown): readonly Entry[] | undefined {
  const tag = tagOf(carrier);
  if (tag !== "FormData" && tag !== "URLSearchParams") return undefined;
  const { _parts, _searchParams } = carrier as { _parts?: Entry[]; _searchParams?: unknown };
  // This `FormData` cannot be iterated, and its `getParts` gives a copy of each file, with headers mixed in.
  return _searchParams ? [...(carrier as Iterable<Entry>)] : _parts;
}

/** Both classes keep the 2 of `append("page", 2)` as a number until it is sent, and the value of `?debug` as `undefined`. */
export function entriesOf(carrier: unknown): Entry[] | undefined {
  return storedEntries(carrier)?.map(([name, value]) => [String(name), isObject(value) ? value : String(value ?? "")]);
}
