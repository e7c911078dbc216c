import { decodeAbsent, decodeChild, isReadable } from "../engine/child.ts";
import type { Run } from "../engine/run.ts";
import { define } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import { decodeDefault } from "../fluent/kinds/presence.ts";
import type { AcceptsMissing, Typed } from "../fluent/types.ts";
import { nest } from "../issues/failure.ts";
import { notAnArray, notAnObject } from "../issues/faults.ts";
import { FAILED, failWith } from "../nodes/failed.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { NodeOf } from "../nodes/node.ts";
import { isPrimitive } from "../nodes/primitive.ts";
import { misuse, requireString } from "../support/misuse.ts";
import { hasKey, isBuiltInKey, type Key, readKey } from "../support/values.ts";
import type { IndexInput, KeyInput, PathInput } from "./key-types.ts";

/** Gives the output, or places its failure under the key. */
export function placed(output: unknown, key: Key, run: Run): unknown {
  return output === FAILED ? failWith(run, nest(undefined, key, run.failure)) : output;
}

function decodeKey(node: NodeOf<"key">, input: unknown, run: Run): unknown {
  if (!isReadable(node, input, run)) return failWith(run, notAnObject(input));
  const {
    inner,
    parts: { key, isBuiltIn },
  } = node;
  const value = isBuiltIn ? readKey(input, key) : input[key];
  if (isPrimitive(inner.primitive, value)) return value;
  const isPresent = value !== undefined || hasKey(input, key);
  return placed(
    isPresent ? decodeChild(inner, value, run, key, undefined) : decodeAbsent(inner, run, key, undefined, input),
    key,
    run,
  );
}

/** A negative index counts from the end, and stays negative if it reaches past the start. */
export function positionOf(index: number, length: number): number {
  return index < 0 && -index <= length ? length + index : index;
}

function decodeIndex({ inner, parts }: NodeOf<"index">, input: unknown, run: Run): unknown {
  if (!Array.isArray(input)) return failWith(run, notAnArray(input));
  const index = positionOf(parts, input.length);
  const isPresent = index >= 0 && index < input.length;
  return placed(
    isPresent ? decodeChild(inner, input[index], run, index, undefined) : decodeAbsent(inner, run, index, undefined),
    index,
    run,
  );
}

/**
 * Decodes the value under one key.
 *
 * @example
 * emu.fromKey("speed", emu.strToFloat).runOrThrow({ speed: "4.5" }); // => 4.5
 * emu.fromKey("speed", emu.strToFloat).runOrThrow({}); // throws "speed" is required
 */
export function fromKey<K extends string, D extends Typed>(
  key: K,
  decoder: D,
): Decoder<D["~output"], KeyInput<K, D["~input"], AcceptsMissing<D>>> {
  const parts = { key: requireString(key, "the key of fromKey"), isBuiltIn: isBuiltInKey(key) };
  return define("key", decodeKey, parts, nodeOf(decoder, "argument 2 of fromKey"));
}

/**
 * As `fromKey`, but a missing key gives `null`. A bad value still fails.
 *
 * @example
 * emu.fromKeyOrNil("note", emu.string).runOrThrow({}); // => null
 * emu.fromKeyOrNil("note", emu.string).run({ note: 1 }).ok; // => false
 */
export function fromKeyOrNil<K extends string, D extends Typed>(
  key: K,
  decoder: D,
): Decoder<D["~output"] | null, KeyInput<K, D["~input"] | undefined, true>> {
  const inner = nodeOf(decoder, "argument 2 of fromKeyOrNil");
  const fallback = { value: null, coversOutput: false };
  return fromKey(
    key,
    define<Typed, "default">("default", decodeDefault, fallback, inner, undefined, inner.primitive),
  ) as never;
}

/**
 * Decodes one element of an array. A negative index counts from the end.
 *
 * @example
 * emu.atIndex(-1, emu.string).runOrThrow([1, "last"]); // => "last"
 */
export function atIndex<Index extends number, D extends Typed>(
  index: Index,
  decoder: D,
): Decoder<D["~output"], IndexInput<Index, D["~input"], AcceptsMissing<D>>> {
  if (!Number.isSafeInteger(index)) misuse("an index", "an integer", index);
  return define("index", decodeIndex, index + 0, nodeOf(decoder, "argument 2 of atIndex"));
}

/**
 * Decodes the value at the end of a path of keys and indexes.
 *
 * @example
 * emu.at("users", 0, "name", emu.string).runOrThrow({ users: [{ name: "Ada" }] }); // => "Ada"
 */
export function at<const Path extends readonly Key[], D extends Typed>(
  ...args: [...path: Path, decoder: D]
): Decoder<D["~output"], PathInput<Path, D["~input"], AcceptsMissing<D>>> {
  const decoder = args.at(-1) as Typed;
  nodeOf(decoder, "the last argument of at");
  const step = (inner: Typed, key: Key): Typed => (typeof key === "number" ? atIndex(key, inner) : fromKey(key, inner));
  return (args.slice(0, -1) as Key[]).reduceRight(step, decoder) as never;
}
