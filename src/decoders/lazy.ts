import { descend } from "../engine/recursion.ts";
import type { Run } from "../engine/run.ts";
import { decoderOf } from "../fluent/decoder.ts";
import type { Decoder, OptionalDecoder } from "../fluent/decoder-types.ts";
import type { Optional, Typed } from "../fluent/types.ts";
import { createNode } from "../nodes/create.ts";
import { targetOf } from "../nodes/handle.ts";
import type { NodeOf } from "../nodes/node.ts";
import { requireCallback } from "../support/misuse.ts";

function decodeLazy(node: NodeOf<"lazy">, input: unknown, run: Run): unknown {
  const target = targetOf(node);
  return descend(target, target, input, run);
}

export function lazyNode(get: () => unknown): NodeOf<"lazy"> {
  return createNode("lazy", decodeLazy, { get, target: undefined });
}

/**
 * Defers a decoder, so that it can refer to itself. The callback runs once, on first use. A recursive
 * decoder needs a type annotation.
 *
 * @example
 * type Tree = { children: Tree[] };
 * const tree: emu.Decoder<Tree, Tree> = emu.object({ children: emu.array(emu.lazy(() => tree)) });
 * tree.runOrThrow({ children: [{ children: [] }] }); // => { children: [{ children: [] }] }
 */
export function lazy<D extends Typed>(
  get: () => D,
): [D] extends [Optional] ? OptionalDecoder<D["~output"], D["~input"]> : Decoder<D["~output"], D["~input"]> {
  return decoderOf(lazyNode(requireCallback(get, "the argument of lazy")));
}
