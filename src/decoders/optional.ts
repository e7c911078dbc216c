import { decoderOf, define } from "../fluent/decoder.ts";
import type { Decoder, OptionalDecoder } from "../fluent/decoder-types.ts";
import { decodeAllow } from "../fluent/kinds/presence.ts";
import type { AsConst, Typed, Uninferred } from "../fluent/types.ts";
import { typeFault } from "../issues/faults.ts";
import { nodesInside } from "../nodes/create.ts";
import { FAILED } from "../nodes/failed.ts";
import { nodeOf } from "../nodes/handle.ts";
import { isLeafThatMayGiveUndefined, leafTraitsOf } from "../nodes/leaf-traits.ts";
import type { Node } from "../nodes/node.ts";
import { firstStepOf } from "../nodes/questions.ts";
import { traitsOf } from "../nodes/traits.ts";
import { isTransparent } from "../nodes/wrappers.ts";
import { guard } from "./leaf.ts";
import { raw } from "./primitives.ts";

/**
 * What `exactOptional` returns. In an object or a tuple, its type is without `undefined`.
 *
 * @example
 * const note: emu.ExactOptionalDecoder<string, string> = emu.exactOptional(emu.string);
 * emu.object({ note }).runOrThrow({}); // => {}
 */
export interface ExactOptionalDecoder<out Output, out Input = unknown>
  extends OptionalDecoder<Output | undefined, Input | undefined> {
  /** Exists only in types. */
  readonly "~exact": Typed<Output, Input>;
}

/**
 * Accepts a missing key, but not `undefined`.
 *
 * @example
 * const patch = emu.object({ name: emu.exactOptional(emu.string) });
 * patch.runOrThrow({}); // => {}
 * patch.runOrThrow({ name: undefined }); // throws expected a string, got undefined
 */
export function exactOptional<Output, Input>(decoder: Typed<Output, Input>): ExactOptionalDecoder<Output, Input> {
  const inner = nodeOf(decoder, "the argument of exactOptional");
  return define(
    "allow",
    decodeAllow,
    { undefined: false, null: false, missing: true },
    inner,
    undefined,
    inner.primitive,
  );
}

/**
 * Decodes `input` in place of a missing key or `undefined`. It is copied, or called, as a default is.
 *
 * @example
 * const retry = emu.object({ times: emu.integer.default(3) });
 * emu.object({ retry: emu.defaultInput(retry, {}) }).runOrThrow({}); // => { retry: { times: 3 } }
 */
export function defaultInput<Output, Input>(
  decoder: Typed<Output, Input>,
  input: Uninferred<Input | AsConst<Input> | (() => Input)>,
): OptionalDecoder<Output, Input | undefined> {
  nodeOf(decoder, "argument 1 of defaultInput");
  return raw.default(input).pipe(decoder);
}

/** Forms hand what was sent through `raw`, and so through this. */
const defined: Decoder<unknown> = /* @__PURE__ */ guard(
  "raw",
  (input) => input !== undefined && input !== FAILED,
  /* @__PURE__ */ typeFault("value"),
);

/** Whether the node is known to need its key, and neither to take nor to give `undefined`. No `lazy` is resolved. */
function isAlwaysDefined(node: Node): boolean {
  if (leafTraitsOf(node)) return !isLeafThatMayGiveUndefined(node);
  if (node.kind === "match") return !node.parts.has(undefined);
  if (node.kind === "lazy" || node.kind === "list" || (node.kind === "allow" && node.parts.missing)) return false;
  if (isTransparent(node) || node.kind === "allow" || node.kind === "union")
    return nodesInside(node).every(isAlwaysDefined);
  const { gives } = traitsOf(node);
  return (gives === "object" || gives === "array") && !firstStepOf(node);
}

/** The decoder of a key that must be there, with a value. */
export function mandatory(decoder: unknown): unknown {
  const node = nodeOf(decoder, "a key of required");
  if (node.kind !== "allow" || !node.parts.missing) {
    return isAlwaysDefined(node) ? decoder : defined.pipe(decoder as Typed).pipe(defined);
  }
  const inner = mandatory(decoderOf(node.inner)) as Decoder<unknown>;
  const unwrapped = node.parts.null ? inner.nullable() : inner;
  return node.annotations ? unwrapped.describe(node.annotations) : unwrapped;
}
