import type { Node, ParamsSettings } from "../nodes/node.ts";
import { MAX_LEVELS, stepsOf } from "../params/names.ts";
import type { PlatformFile } from "../params/platform.ts";
import { isReference } from "../support/values.ts";
import type { DraftStyle } from "./drafts/drafted.ts";
import { outlineOf } from "./drafts/joins.ts";
import { drafted } from "./drafts/kinds.ts";
import { type Entry, entriesOfInput } from "./entries.ts";

/** Values that are written whole. */
type Whole = Date | PlatformFile | ReadonlySet<unknown> | ((...args: never) => unknown);

/**
 * An output in which any key may be left out, or be `null` as in a database, at any depth.
 *
 * @example
 * const order = emu.object({ to: emu.object({ city: emu.string, zip: emu.string }), qty: emu.strToInt });
 * const begun: emu.Draft<emu.Infer<typeof order>> = { to: { city: "Oslo" } };
 * `${emu.toParams(order, begun, { draft: true })}`; // => "to.city=Oslo"
 */
export type Draft<T> = T extends string | number | bigint | boolean | symbol | Whole
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<Key, Draft<Value>>
    : T extends readonly unknown[]
      ? { readonly [Index in keyof T]: Draft<T[Index]> }
      : T extends object
        ? { readonly [Key in keyof T]?: Draft<T[Key]> | null | undefined }
        : T;

const SENT: DraftStyle = { isText: true, isTerse: true, omitsDefaults: false, isShown: false };

/**
 * The nested input with which to fill in a form, for a node without its `params`: plain objects, arrays, text and files.
 * An unticked box, and all else that is left out, is `undefined`.
 */
export function draftOf(node: Node, value: unknown): unknown {
  return drafted(node, value, { ...SENT, isShown: true });
}

/** As `draftOf`, but so that it reads back: `false` is "off" where nothing would mean `true`. */
export function draftToSend(node: Node, value: unknown, omitsDefaults: boolean, isChange = false): unknown {
  const input = drafted(node, value, { ...SENT, omitsDefaults, isChange });
  // The whole value may be a default, which still replaces the keys of a base.
  return omitsDefaults && input === undefined && isReference(value) ? outlineOf(node) : input;
}

/** The keys of the input that stand for those of the value: `{ per_page: undefined }` for `{ size: 20 }`. */
export function keysOf(node: Node, value: unknown): unknown {
  return drafted(node, value, { ...SENT, isChange: true, isOutline: true });
}

/** A name with too many levels would have `params` refuse the whole form. */
export function entriesOfDraft(input: unknown, settings: ParamsSettings): Entry[] {
  return entriesOfInput(input, settings).filter(([name]) => stepsOf(name, settings.dots).length <= MAX_LEVELS);
}
