import { define } from "../core/decoder.ts";
import type { Decoder, OptionalDecoder } from "../core/decoder-types.ts";
import { requireCallback } from "../core/misuse.ts";
import { type Kind, type Node, nodeOf } from "../core/node.ts";
import { descend, LEVEL } from "../core/recursion.ts";
import type { Optional, Typed } from "../core/types.ts";

export interface Lazy {
  readonly get: () => unknown;
  target: Node | undefined;
  /** What a step to the target adds to the depth. */
  weight: number;
}

/** With `lazy(build)` inside `build`, each level would otherwise add decoders for good, as many as the input likes. */
const targets = /* @__PURE__ */ new WeakMap<Lazy["get"], Node>();

export function targetOf({ parts: lazy }: Node<Lazy>): Node {
  if (lazy.target === undefined) {
    lazy.target = targets.get(lazy.get) ?? nodeOf(lazy.get(), "the result of the callback of lazy");
    targets.set(lazy.get, lazy.target);
    // A `lazy` that leads straight to another is the same level of the input, and leaves the counting to that one.
    if (lazy.target.kind.name === "lazy") lazy.weight = 1;
  }
  return lazy.target;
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
    return descend(target, target, input, run, node.parts.weight);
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
  return define(lazyKind, {
    get: requireCallback(get, "the argument of lazy"),
    target: undefined,
    weight: LEVEL,
  });
}
