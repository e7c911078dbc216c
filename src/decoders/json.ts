import { rememberedAsWhole } from "../engine/memo.ts";
import { define } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import type { Typed } from "../fluent/types.ts";
import { type Failure, leaf } from "../issues/failure.ts";
import { depthFault, formatFault, notAString } from "../issues/faults.ts";
import { FAILED, failWith, type RunLike } from "../nodes/failed.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { NodeOf } from "../nodes/node.ts";
import { isStackOverflow } from "../support/stack.ts";
import { faultPosition } from "./json-position.ts";

function notJson(text: string): Failure {
  if (text.trim() === "")
    return formatFault({ format: "json", reason: "empty" }, "expected valid JSON, got empty text");
  // The zero bytes of UTF-16 and UTF-32, or a byte order mark taken for something else.
  if (/^(?:.?\0|\ufffd|ï»¿|ÿþ|þÿ)/s.test(text)) {
    const message = "expected valid JSON, got text that was read in the wrong encoding: use UTF-8";
    return formatFault({ format: "json", reason: "encoding" }, message);
  }
  return leaf((path) => {
    const { line, column } = faultPosition(text);
    const message = `expected valid JSON, but it goes wrong at line ${line}, column ${column}`;
    return { code: "format", message, path, format: "json", reason: "syntax", line, column };
  });
}

/** Past this, the JSON parser of Hermes throws a `RangeError`. */
const HERMES_MAX_LEVELS = 511;

export function parseJson(input: string, run: RunLike): unknown {
  const text = input.startsWith("\ufeff") ? input.slice(1) : input;
  try {
    return JSON.parse(text);
  } catch (error) {
    // A full stack is no fault of the text.
    if (isStackOverflow(error)) throw error;
    return failWith(run, error instanceof RangeError ? depthFault(HERMES_MAX_LEVELS) : notJson(text));
  }
}

const decodeJson = /* @__PURE__ */ rememberedAsWhole(({ inner }: NodeOf<"json">, input, run) => {
  if (typeof input !== "string") return failWith(run, notAString(input));
  const parsed = parseJson(input, run);
  return parsed === FAILED ? FAILED : inner.decode(inner, parsed, run);
});

/**
 * Parses JSON text, which may start with a byte order mark, and decodes the result.
 *
 * @example
 * emu.json(emu.array(emu.number)).runOrThrow("[1, 2]"); // => [1, 2]
 * emu.json(emu.raw).runOrThrow("{"); // throws expected valid JSON
 */
export function json<Output>(decoder: Typed<Output>): Decoder<Output, string> {
  return define("json", decodeJson, { mediaType: "application/json" }, nodeOf(decoder, "the argument of json"));
}
