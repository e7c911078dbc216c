import { decoderOf, optionsOf } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import type { Typed } from "../fluent/types.ts";
import { perNode } from "../nodes/cache.ts";
import { nodeOf } from "../nodes/handle.ts";
import { reversed } from "./kinds.ts";
import { AS_VALUES } from "./walk.ts";

const wayBackOf = /* @__PURE__ */ perNode((node) => reversed(node, AS_VALUES));

/**
 * The decoder from the output of a decoder to its input. Types and checks still apply. A step that has no way back,
 * such as a `map` without its second argument, is a `TypeError`.
 *
 * @example
 * const order = emu.combine({ id: emu.fromKey("orderID", emu.strToInt), city: emu.at("address", "city", emu.string) });
 * emu.reverse(order).runOrThrow({ id: 7, city: "Oslo" }); // => { orderID: "7", address: { city: "Oslo" } }
 */
export function reverse<Output, Input>(decoder: Typed<Output, Input>): Decoder<Input, Output> {
  return decoderOf(wayBackOf(nodeOf(decoder, "the argument of reverse")), optionsOf(decoder));
}
