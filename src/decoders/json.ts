import { define } from "../core/decoder.ts";
import type { Decoder } from "../core/decoder-types.ts";
import type { Failure } from "../core/failure.ts";
import { formatFault, notAString } from "../core/faults.ts";
import { type Kind, nodeOf } from "../core/node.ts";
import { failWith } from "../core/run.ts";
import type { Typed } from "../core/types.ts";

/** The parser's own message is left out, since it quotes the input. */
function notJson(text: string): Failure {
  if (text.trim() === "")
    return formatFault({ format: "json", reason: "empty" }, "expected valid JSON, got empty text");
  // The zero bytes of UTF-16 and UTF-32, or a byte order mark taken for something else.
  if (/^(?:.?\0|\ufffd|ï»¿|ÿþ|þÿ)/s.test(text)) {
    const message = "expected valid JSON, got text that was read in the wrong encoding: use UTF-8";
    return formatFault({ format: "json", reason: "encoding" }, message);
  }
  return formatFault({ format: "json", reason: "syntax" }, "expected valid JSON");
}

const jsonKind: Kind = {
  name: "json",
  schema: ({ inner }, writer) =>
    writer.side === "input" ? { type: "string", contentMediaType: "application/json" } : writer.write(inner),
  decode({ inner }, input, run) {
    if (typeof input !== "string") return failWith(run, notAString(input));
    let parsed: unknown;
    try {
      parsed = JSON.parse(input.startsWith("\ufeff") ? input.slice(1) : input);
    } catch (error) {
      // A full stack is no fault of the text.
      if (error instanceof RangeError) throw error;
      return failWith(run, notJson(input));
    }
    return inner.decode(inner, parsed, run);
  },
};

/**
 * Parses JSON text, which may start with a byte order mark, and decodes the result.
 *
 * @example
 * emu.json(emu.array(emu.number)).runOrThrow("[1, 2]"); // => [1, 2]
 * emu.json(emu.raw).runOrThrow("{"); // throws expected valid JSON
 */
export function json<Output>(decoder: Typed<Output>): Decoder<Output, string> {
  return define(jsonKind, undefined, nodeOf(decoder, "the argument of json"));
}
