import { decoderOf } from "../fluent/decoder.ts";
import type { Decoder, OptionalDecoder } from "../fluent/decoder-types.ts";
import { unionOf } from "../fluent/kinds/union.ts";
import type { Optional, Typed } from "../fluent/types.ts";
import { nodesOf } from "../nodes/handle.ts";
import { misuse } from "../support/misuse.ts";

type Union<D extends Typed> = [Extract<D, Optional>] extends [never]
  ? Decoder<D["~output"], D["~input"]>
  : OptionalDecoder<D["~output"], D["~input"]>;

/**
 * The first of the decoders that succeeds. When they share a key with a constant, that tag leads
 * straight to its branch.
 *
 * @example
 * const shape = emu.oneOf(
 *   emu.object({ kind: emu.match("circle"), radius: emu.number }),
 *   emu.object({ kind: emu.match("square"), side: emu.number }),
 * );
 * shape.runOrThrow({ kind: "square" }); // throws "side" is required
 * shape.runOrThrow({ kind: "oval" }); // throws Error at .kind: expected "circle" or "square"
 */
export function oneOf<Ds extends readonly Typed[]>(...decoders: Ds): Union<Ds[number]> {
  if (decoders.length === 0) misuse("argument 1 of oneOf", "a decoder", undefined);
  if (Array.isArray(decoders[0]))
    throw new TypeError("emu: oneOf takes its decoders one by one; write oneOf(...decoders)");
  return decoderOf(unionOf(nodesOf(decoders, "oneOf")));
}
