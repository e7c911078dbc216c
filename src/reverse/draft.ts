import type { Node } from "../nodes/node.ts";
import type { Upload } from "../params/platform.ts";
import { drafted } from "./drafts/kinds.ts";

/** Values that are written whole. */
type Whole = Date | Upload | ReadonlySet<unknown> | ((...args: never) => unknown);

/**
 * An output in which any key may be left out, at any depth.
 *
 * @example
 * const order = emu.object({ to: emu.object({ city: emu.string, zip: emu.string }), qty: emu.strToInt });
 * const begun: emu.Draft<emu.Output<typeof order>> = { to: { city: "Oslo" } };
 * `${emu.toParams(order, begun, { draft: true })}`; // => "to.city=Oslo"
 */
export type Draft<T> = T extends string | number | bigint | boolean | symbol | Whole
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<Key, Draft<Value>>
    : T extends readonly unknown[]
      ? { readonly [Index in keyof T]: Draft<T[Index]> }
      : T extends object
        ? { readonly [Key in keyof T]?: Draft<T[Key]> | undefined }
        : T;

/**
 * The nested input with which to fill in a form, for a node without its `params`: plain objects, arrays, text and files.
 * An unticked box, and all else that is left out, is `undefined`.
 */
export function draftOf(node: Node, value: unknown): unknown {
  return drafted(node, value, { isText: true, isTerse: true, omitsDefaults: false, isShown: true });
}
