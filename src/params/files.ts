import { defineCheck } from "../checks/check.ts";
import { guard } from "../decoders/leaf.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import type { Check } from "../fluent/types.ts";
import { counted, tooBig } from "../issues/bounds.ts";
import { leaf } from "../issues/failure.ts";
import { typeFault } from "../issues/faults.ts";
import { misuse, requireCount, requireString } from "../support/misuse.ts";
import { either } from "../support/text.ts";
import { isFile, type PlatformFile, platformName, type Upload } from "./platform.ts";

/**
 * An uploaded `File`.
 *
 * @example
 * emu.file.runOrThrow(new File(["hello"], "a.txt")).name; // => "a.txt"
 */
export const file: Decoder<PlatformFile, PlatformFile> = /* @__PURE__ */ guard(
  "file",
  isFile,
  /* @__PURE__ */ typeFault("file", platformName),
);

/**
 * A file of at most this many bytes.
 *
 * @example
 * emu.file.check(emu.maxSize(4)).runOrThrow(new File(["hello"], "a.txt")); // throws must be at most 4 bytes
 */
export function maxSize(bytes: number, message?: string): Check<{ readonly size: number }> {
  const failure = tooBig(
    requireCount(bytes, "the size of maxSize"),
    "bytes",
    true,
    `must be at most ${counted(bytes, "bytes")}`,
  );
  return defineCheck(
    { name: "maxSize", bytes },
    (value) => typeof (value as Upload | undefined)?.size === "number" && (value as Upload).size <= bytes,
    () => failure,
    message,
  );
}

/** A media type, or the ending of a file's name. */
const FILE_TYPE = /^(?:[\w*-]+\/[\w*.+-]+|\.[^\s,/]+)$/;

/** A media type without parameters such as `;charset=utf-8`. */
function essence(type: string): string {
  return (type.split(";", 1)[0] as string).trim().toLowerCase();
}

function isOfType({ name, type }: Partial<Upload>, wanted: string): boolean {
  if (wanted.startsWith(".")) return typeof name === "string" && name.toLowerCase().endsWith(wanted);
  if (typeof type !== "string") return false;
  return (
    wanted === "*/*" ||
    (wanted.endsWith("/*") ? essence(type).startsWith(wanted.slice(0, -1)) : essence(type) === wanted)
  );
}

/**
 * A file of the given type, or of one of several, as in HTML's `accept`: a media type, a family such as `"image/*"`,
 * or an ending of the name. All are the sender's claim, and say nothing sure about the content.
 *
 * @example
 * const table = emu.file.check(emu.mimeType(["text/*", ".csv"]));
 * table.run(new File([], "A.CSV", { type: "application/vnd.ms-excel" })).ok; // => true
 */
export function mimeType(types: string | readonly string[], message?: string): Check<{ readonly type: string }> {
  const expected = [types].flat().map((type) => essence(requireString(type, "a type of mimeType")));
  if (expected.length === 0 || !expected.every((type) => FILE_TYPE.test(type))) {
    misuse("argument 1 of mimeType", 'one or more media types or endings, like "image/png" or ".csv"', types);
  }
  // A second type would otherwise be taken for the message, and its files refused.
  if (FILE_TYPE.test(message ?? "")) misuse("several types of mimeType", "in one array", message);
  const wording = `expected a file of type ${either(expected)}`;
  const failure = leaf((path) => ({
    code: "format",
    message: wording,
    path,
    format: "mimeType",
    expected: [...expected],
  }));
  const test = (value: unknown): boolean => expected.some((wanted) => isOfType(Object(value), wanted));
  return defineCheck({ name: "mimeType", types: expected }, test, () => failure, message);
}
