import type { Run } from "../engine/run.ts";
import { define } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import type { MergeAll } from "../fluent/merge-types.ts";
import type { Typed } from "../fluent/types.ts";
import { FAILED } from "../nodes/failed.ts";
import { nodesOf } from "../nodes/handle.ts";
import type { NodeOf } from "../nodes/node.ts";
import { misuse } from "../support/misuse.ts";
import { decodeAll } from "./combine.ts";
import type { Inputs, Outputs } from "./combine-types.ts";
import { mergeOutputs } from "./merge-outputs.ts";
import { originsOf, type ParsedTexts } from "./origins.ts";

function decodeAllOf(node: NodeOf<"allOf">, input: unknown, run: Run): unknown {
  const values = decodeAll(node, input, run);
  if (values === FAILED) return FAILED;
  const seen = node.parts(input);
  const parsed: ParsedTexts = new Map();
  const outputs = node.children.map((child, index) => ({
    value: values[index],
    origins: originsOf(child, seen, parsed),
  }));
  return outputs.reduce((first, second) => ({
    value: mergeOutputs([first, second, seen], parsed),
    origins: [...first.origins, ...second.origins],
  })).value;
}

/**
 * All the decoders on the same input, with their outputs merged at every depth. For two objects, `extend` is cheaper
 * and keeps the `shape`.
 *
 * @example
 * const kind = emu.oneOf(emu.object({ url: emu.string }), emu.object({ path: emu.string }));
 * emu.allOf(emu.object({ id: emu.strToInt }), kind).runOrThrow({ id: "1", path: "/" }); // => { id: 1, path: "/" }
 */
export function allOf<Ds extends Typed[]>(
  ...decoders: Ds
): Decoder<MergeAll<Outputs<Ds>, unknown>, MergeAll<Inputs<Ds>>> {
  if (decoders.length === 0) misuse("argument 1 of allOf", "a decoder", undefined);
  return define("allOf", decodeAllOf, (input) => input, undefined, nodesOf(decoders, "allOf"));
}
