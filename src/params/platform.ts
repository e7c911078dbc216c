import { type Fields, isObject, isPlainObject, tagOf, typeName } from "../support/values.ts";

/** A global class's instance type, if the program's `lib` or `types` declare it. emu compiles without either. */
type Global<Name extends string, Otherwise> =
  typeof globalThis extends Record<Name, abstract new (...args: never) => infer Instance> ? Instance : Otherwise;

export type Upload = {
  readonly name: string;
  readonly size: number;
  readonly type: string;
};

export type PlatformFile = Global<"File", Upload>;
export type PlatformSearchParams = Global<"URLSearchParams", Iterable<[string, string]>>;
export type PlatformUrl = Global<"URL", { readonly href: string; readonly search: string }>;

export type PlatformFormData = Global<"FormData", Iterable<[string, unknown]>>;

/** A clone made from the prototype alone has the right name, and throws when it is used. */
function works(use: () => unknown): boolean {
  try {
    use();
    return true;
  } catch {
    return false;
  }
}

/** Servers and test environments bring their own classes, which go by name. SvelteKit's uploads have only the prototype. */
function isBlob(value: unknown): value is Upload {
  const tag = tagOf(value);
  const mayBe =
    tag === "Object" ? typeof Blob === "function" && value instanceof Blob : tag === "File" || tag === "Blob";
  return mayBe && works(() => (value as Upload).size);
}

/** On Bun a `File` calls itself a `Blob`, so it is the name that tells them apart. */
export function isFile(value: unknown): value is Upload {
  return isBlob(value) && typeof value.name === "string";
}

function iterates(value: unknown): boolean {
  return works(() => (value as Iterable<unknown>)[Symbol.iterator]().next());
}

export function isEntryList(value: unknown): value is Iterable<[string, unknown]> {
  if (value?.constructor === Object) return false;
  const tag = tagOf(value);
  return (tag === "URLSearchParams" || tag === "FormData") && iterates(value);
}

export function isHeaders(value: unknown): value is Iterable<[string, string]> {
  return tagOf(value) === "Headers" && iterates(value);
}

export function isUrl(value: unknown): value is { readonly search: string } {
  return tagOf(value) === "URL" && works(() => (value as { search: string }).search.length);
}

export function isFileList(value: unknown): value is ArrayLike<unknown> {
  return tagOf(value) === "FileList" && works(() => (value as ArrayLike<unknown>).length);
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
  return isBlob(value) && value.size === 0 && (!value.name || value.name === "undefined");
}
