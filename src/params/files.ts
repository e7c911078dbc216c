import { defineCheck } from "../checks/check.ts";
import { guard } from "../decoders/leaf.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import type { Check } from "../fluent/types.ts";
import { counted, tooBig } from "../issues/bounds.ts";
import { formatFault, typeFault } from "../issues/faults.ts";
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
    message ?? `must be at most ${counted(bytes, "bytes")}`,
  );
  return defineCheck(
    (value) => typeof (value as Upload | undefined)?.size === "number" && (value as Upload).size <= bytes,
    () => failure,
    { name: "maxSize", bytes },
    message,
  );
}

const MEDIA_TYPE = /^[\w*-]+\/[\w*.+-]+$/;

/** A media type without parameters such as `;charset=utf-8`. */
function essence(type: string): string {
  return (type.split(";", 1)[0] as string).trim().toLowerCase();
}

/**
 * A file of the given media type, or of one of several; `"image/*"` covers a family. The type is the
 * sender's claim, and says nothing sure about the content.
 *
 * @example
 * const picture = emu.file.check(emu.mimeType(["image/*", "application/pdf"]));
 * picture.run(new File([], "a.png", { type: "image/png" })).ok; // => true
 */
export function mimeType(types: string | readonly string[], message?: string): Check<{ readonly type: string }> {
  const expected = [types].flat().map((type) => essence(requireString(type, "a type of mimeType")));
  if (expected.length === 0 || !expected.every((type) => MEDIA_TYPE.test(type))) {
    misuse("argument 1 of mimeType", 'one or more media types, like "image/png"', types);
  }
  // A second type would otherwise be taken for the message, and its files refused.
  if (MEDIA_TYPE.test(message ?? "")) misuse("several types of mimeType", "in one array", message);
  const failure = formatFault(
    { format: "mimeType", expected },
    message ?? `expected a file of type ${either(expected)}`,
  );
  const test = (value: unknown): boolean => {
    const claim = (value as Upload | undefined)?.type;
    if (typeof claim !== "string") return false;
    const type = essence(claim);
    return expected.some(
      (wanted) =>
        wanted === type || wanted === "*/*" || (wanted.endsWith("/*") && type.startsWith(wanted.slice(0, -1))),
    );
  };
  return defineCheck(test, () => failure, { name: "mimeType", types: expected }, message);
}
