import type { Run } from "../engine/run.ts";
import { define } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import type { Typed } from "../fluent/types.ts";
import { counted, exactly, tooBig, tooSmall } from "../issues/bounds.ts";
import type { Failure } from "../issues/failure.ts";
import { notAnArray } from "../issues/faults.ts";
import { failWith } from "../nodes/failed.ts";
import { nodeOf, nodesOf } from "../nodes/handle.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { ANY_NUMBER } from "../nodes/primitive.ts";
import { decodeElements } from "./arrays.ts";

/**
 * What `rest` returns.
 *
 * @example
 * const more: emu.Rest<typeof emu.number> = emu.rest(emu.number);
 * emu.tuple(more).runOrThrow([1, 2]); // => [1, 2]
 */
export interface Rest<D extends Typed> {
  readonly "~rest": D;
}

/** One side of a tuple. Most have neither optional elements nor a rest, and skip the search for those. */
export type Items<Ds extends readonly unknown[], Which extends keyof Typed> = Ds extends [
  ...infer Start,
  Rest<infer Each>,
]
  ? [...Items<Start, Which>, ...Each[Which][]]
  : Ds extends [...infer Start, { readonly "~exact": infer Last extends Typed }]
    ? [...Items<Start, Which>, Last[Which]?]
    : { [K in keyof Ds]: (Ds[K] & Typed)[Which] };

export function isFixed({ children, parts }: NodeOf<"tuple">): boolean {
  return !parts.hasRest && parts.minLength === children.length;
}

/** The failure of an array of this length, if it has one. */
function lengthFailure(node: NodeOf<"tuple">, length: number): Failure | undefined {
  const { minLength, hasRest } = node.parts;
  const maxLength = hasRest ? Number.POSITIVE_INFINITY : node.children.length;
  if (length >= minLength && length <= maxLength) return undefined;
  if (isFixed(node)) return exactly(minLength, "items", length < minLength);
  return length < minLength
    ? tooSmall(minLength, "items", true, `must have at least ${counted(minLength, "items")}`)
    : tooBig(maxLength, "items", true, `must have at most ${counted(maxLength, "items")}`);
}

function decodeTuple(node: NodeOf<"tuple">, input: unknown, run: Run): unknown {
  if (!Array.isArray(input)) return failWith(run, notAnArray(input));
  const failure = input.length === node.children.length ? undefined : lengthFailure(node, input.length);
  return failure ? failWith(run, failure) : decodeElements(node, input, run);
}

function isExactOptional(node: Node): boolean {
  return node.kind === "allow" && node.parts.missing && !node.parts.undefined;
}

/**
 * An array with a decoder for each position. It may end in `exactOptional` elements, and then in a `rest`.
 *
 * @example
 * emu.tuple(emu.string, emu.strToInt).runOrThrow(["a", "1"]); // => ["a", 1]
 * emu.tuple(emu.string, emu.exactOptional(emu.number)).runOrThrow(["a"]); // => ["a"]
 */
export function tuple<Ds extends (Typed & { readonly "~exact"?: never })[]>(
  ...elements: Ds
): Decoder<{ [K in keyof Ds]: Ds[K]["~output"] }, { [K in keyof Ds]: Ds[K]["~input"] }>;
export function tuple<Ds extends Typed[] | [...Typed[], Rest<Typed>]>(
  ...elements: Ds
): Decoder<Items<Ds, "~output">, Items<Ds, "~input">>;
export function tuple(...elements: unknown[]): Typed {
  const each = (elements.at(-1) as Partial<Rest<Typed>> | undefined)?.["~rest"];
  const placed = nodesOf(each ? elements.slice(0, -1) : elements, "tuple");
  const minLength = placed.filter((child) => !isExactOptional(child)).length;
  if (placed.slice(0, minLength).some(isExactOptional)) {
    throw new TypeError("emu: in a tuple, the exactOptional elements must come after the others");
  }
  const children = each ? [...placed, nodeOf(each, "the argument of rest")] : placed;
  const isNumeric = children.every((child) => child.primitive === ANY_NUMBER);
  return define(
    "tuple",
    decodeTuple,
    { isNumeric, skip: undefined, minLength, hasRest: Boolean(each) },
    undefined,
    children,
  );
}

/**
 * As the last argument of `tuple`: any number of further elements.
 *
 * @example
 * emu.tuple(emu.string, emu.rest(emu.strToInt)).runOrThrow(["sum", "1", "2"]); // => ["sum", 1, 2]
 */
export function rest<D extends Typed>(each: D): Rest<D> {
  nodeOf(each, "the argument of rest");
  return { "~rest": each };
}
