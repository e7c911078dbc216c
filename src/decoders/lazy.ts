import { define } from "../core/decoder.ts";
import type { Decoder, OptionalDecoder } from "../core/decoder-types.ts";
import { requireFunction } from "../core/misuse.ts";
import { type Kind, type Node, nodeOf } from "../core/node.ts";
import { descend, LEVEL } from "../core/recursion.ts";
import type { Optional, Typed } from "../core/types.ts";

export interface Lazy {
  readonly get: () => unknown;
  target: Node | undefined;
}

export function targetOf({ parts: lazy }: Node<Lazy>): Node {
  lazy.target ??= nodeOf(lazy.get(), "the result of the callback of lazy");
  return lazy.target;
}

/** A `lazy` that leads straight to another is the same level of the input, and leaves the counting to that one. */
export function weightOf(target: Node): number {
  return target.kind.name === "lazy" ? 1 : LEVEL;
}

const lazyKind: Kind<Lazy> = {
  name: "lazy",
  keepsInput: true,
  lead: targetOf,
  // Left unresolved: a union must not set off a callback for a key that it may never read.
  constants: () => undefined,
  schema: (node, writer) => writer.write(targetOf(node)),
  decode(node, input, run) {
    const target = targetOf(node);
    return descend(target, input, run, weightOf(target));
  },
};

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
  return define(lazyKind, { get: requireFunction(get, "the argument of lazy"), target: undefined });
}
