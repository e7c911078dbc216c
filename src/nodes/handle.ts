import { misuse, otherVersion } from "../support/misuse.ts";
import type { Lazy, Node, NodeOf } from "./node.ts";

/**
 * The key under which a decoder offers its node. It is registered, so that the ESM and CommonJS copies of the package
 * compose. A release that changes what a node or a run holds needs a new number.
 */
export const HANDLE: unique symbol = /* @__PURE__ */ Symbol.for("emu-decode.handle.2");

/** A function, since neither a deep freeze nor a read-only proxy reaches what a closure holds. */
export type Handle<Held = { readonly node: Node }> = () => Held;

export function findNode(value: unknown): Node | undefined {
  return (value as { [HANDLE]?: Handle } | undefined)?.[HANDLE]?.().node;
}

/** Reports a value that stands where a decoder of this version should. */
export function notADecoder(place: string, wanted: string, got: unknown): never {
  return !findNode(got) && Object(got)["~standard"]?.vendor === "emu"
    ? otherVersion(place)
    : misuse(place, wanted, got);
}

export function nodeOf(decoder: unknown, place: string): Node {
  return findNode(decoder) ?? notADecoder(place, "a decoder", decoder);
}

export function nodesOf(decoders: readonly unknown[], owner: string): Node[] {
  return decoders.map((decoder, index) => nodeOf(decoder, `argument ${index + 1} of ${owner}`));
}

/** With `lazy(build)` inside `build`, each level would otherwise add decoders for good, as many as the input likes. */
const targets = /* @__PURE__ */ new WeakMap<Lazy["get"], Node>();

export function targetOf({ parts: lazy }: NodeOf<"lazy">): Node {
  if (lazy.target === undefined) {
    lazy.target = targets.get(lazy.get) ?? nodeOf(lazy.get(), "the result of the callback of lazy");
    targets.set(lazy.get, lazy.target);
  }
  return lazy.target;
}
