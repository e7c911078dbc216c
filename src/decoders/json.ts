import { define } from "../core/decoder.ts";
import type { Decoder } from "../core/decoder-types.ts";
import { formatFault, notAString } from "../core/faults.ts";
import { type Kind, nodeOf } from "../core/node.ts";
import { failWith } from "../core/run.ts";
import type { Typed } from "../core/types.ts";

const notJson = /* @__PURE__ */ formatFault({ format: "json" }, "expected valid JSON");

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
      // The parser's own message is left out, since it quotes the input.
      if (error instanceof RangeError) throw error;
      return failWith(run, notJson);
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
